package org.cuspoid.ui.internal.form;

import java.util.Optional;
import java.util.stream.Collectors;
import org.cuspoid.model.internal.References;
import org.cuspoid.model.internal.Values;
import org.cuspoid.model.study.SavedPlace;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.StudyPackage;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.ui.internal.Icon;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.workingcopy.WorkingCopy;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Shows the place that a step starts at, if it has one. It can be forgotten, but not edited. */
final class PlaceSummary extends ReferenceEditor {
  private final Step step;

  PlaceSummary(Forms forms, Composite parent, Step step) {
    super(forms, parent, step, StudyPackage.Literals.STEP__PLACE);
    this.step = step;
  }

  @Override
  void fill() {
    Ui.include(area, step.getPlace() != null);
    if (step.getPlace() == null) {
      return;
    }
    Label heading = forms.toolkit().createLabel(area, Captions.of(reference));
    heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    GridDataFactory.swtDefaults().indent(0, 6).applyTo(heading);
    String text =
        References.place(step)
            .map(PlaceSummary::describe)
            .orElse("It belongs to another number than the one above, and is not used.");
    Label summary = forms.toolkit().createLabel(area, Ui.literal(text), SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(summary);
    forms.report(new Note(area, Captions.help(reference)), owner, Optional.of(reference));
    Buttons.link(
        forms.toolkit(),
        area,
        Icon.REMOVE,
        "Forget the place, and go by the present number",
        this::forget);
  }

  @Override
  void focus() {
    area.getParent().setFocus();
  }

  private void forget() {
    WorkingCopy copy = forms.workingCopy();
    copy.execute(
        "Forget Place", new SetCommand(copy.domain(), owner, reference, SetCommand.UNSET_VALUE));
  }

  private static String describe(SavedPlace place) {
    String name =
        Optional.ofNullable(place.getType())
            .flatMap(Singularity::parse)
            .map(Singularity::commonName)
            .orElse("point");
    String values =
        place.getValues().stream()
            .map(near -> near.getParameter() + " = " + Values.format(near.getValue()))
            .collect(Collectors.joining(", "));
    return "The "
        + name
        + (place.getHeld() == null ? "" : " on a curve")
        + (values.isEmpty() ? "" : " at " + values);
  }
}
