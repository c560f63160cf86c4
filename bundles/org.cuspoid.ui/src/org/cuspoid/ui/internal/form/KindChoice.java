package org.cuspoid.ui.internal.form;

import java.util.List;
import java.util.Optional;
import org.cuspoid.model.study.StudyPackage;
import org.cuspoid.ui.internal.workingcopy.WorkingCopy;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** One element of several possible kinds, such as a box, a ball or a mesh, with its form. */
final class KindChoice extends ReferenceEditor {
  private Control focus;

  KindChoice(Forms forms, Composite parent, EObject owner, EReference reference) {
    super(forms, parent, owner, reference);
  }

  @Override
  void fill() {
    Optional<EObject> current = Metamodel.children(owner, reference).stream().findFirst();
    List<EClass> kinds = Metamodel.kinds(reference);
    Composite choices = forms.grid(area, kinds.size() + 1);
    focus = choices;
    for (EClass kind : kinds) {
      addChoice(choices, Captions.of(kind), Optional.of(kind), current);
    }
    if (!reference.isRequired()) {
      boolean automatic = reference == StudyPackage.Literals.PROBLEM__RESOLUTION;
      addChoice(choices, automatic ? "Automatic" : "None", Optional.empty(), current);
    }
    forms.report(
        new Note(area, current.isEmpty() ? Captions.help(reference) : ""),
        owner,
        Optional.of(reference));
    current.ifPresent(element -> forms.addElement(area, element));
  }

  @Override
  void focus() {
    focus.setFocus();
  }

  private void addChoice(
      Composite parent, String caption, Optional<EClass> kind, Optional<EObject> current) {
    Button button = forms.toolkit().createButton(parent, caption, SWT.RADIO);
    kind.map(Captions::help).ifPresent(button::setToolTipText);
    if (kind.equals(current.map(EObject::eClass))) {
      button.setSelection(true);
      focus = button;
    }
    button.addListener(
        SWT.Selection,
        event -> {
          Optional<EClass> now =
              Metamodel.children(owner, reference).stream().findFirst().map(EObject::eClass);
          if (button.getSelection() && !kind.equals(now)) {
            WorkingCopy workingCopy = forms.workingCopy();
            workingCopy.execute(
                "Change " + Captions.of(reference),
                Defaults.replace(workingCopy.domain(), owner, reference, kind));
          }
        });
  }
}
