package org.cuspoid.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.cuspoid.model.Issue;
import org.cuspoid.model.study.Equation;
import org.cuspoid.ui.internal.Icon;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.core.databinding.Binding;
import org.eclipse.core.databinding.UpdateValueStrategy;
import org.eclipse.core.databinding.conversion.IConverter;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.validation.ValidationStatus;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;

/** The control of one attribute, chosen by the attribute's type and bound to the model. */
public final class Field {
  /** The key under which a control names the attribute that it edits. */
  public static final String ATTRIBUTE = "org.cuspoid.ui.attribute";

  /** The key under which a control names the element that it edits. */
  public static final String ELEMENT = "org.cuspoid.ui.element";

  private final Forms forms;
  private final EObject element;
  private final EAttribute attribute;
  private final Control control;
  private final Binding binding;
  private Optional<Issue> issue = Optional.empty();

  Field(Forms forms, Composite parent, EObject element, EAttribute attribute) {
    this.forms = forms;
    this.element = element;
    this.attribute = attribute;
    control = createControl(parent);

    control.setData(ATTRIBUTE, attribute);
    control.setData(ELEMENT, element);
    binding = bind();
  }

  /** Has the field show in a note what is wrong with it, after a prefix that names it. */
  void reportTo(Note note, String prefix) {
    ControlDecoration badge =
        new ControlDecoration(control, SWT.LEFT | SWT.TOP, outer().getParent());
    badge.setImage(
        FieldDecorationRegistry.getDefault()
            .getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
            .getImage());
    Runnable refresh = () -> show(note, prefix, badge);
    refresh.run();
    binding.getValidationStatus().addChangeListener(event -> refresh.run());
    forms.display(
        control,
        element,
        Optional.of(attribute),
        found -> {
          issue = found;
          refresh.run();
        });
    control.addListener(
        SWT.Dispose, event -> forms.workingCopy().setUnreadInput(this, Optional.empty()));
  }

  private void show(Note note, String prefix, ControlDecoration badge) {
    if (control.isDisposed()) {
      return;
    }
    IStatus typed = binding.getValidationStatus().getValue();
    Optional<String> unread = typed.isOK() ? Optional.empty() : Optional.of(typed.getMessage());
    forms
        .workingCopy()
        .setUnreadInput(this, unread.map(text -> Captions.of(attribute) + ": " + text));
    Optional<String> message =
        unread.or(() -> issue.map(this::describe)).map(text -> Captions.capitalised(prefix + text));
    note.show(this, message);
    message.ifPresentOrElse(text -> badge.show(), badge::hide);
    if (control instanceof FormulaText formula) {
      formula.underline(issue.map(Issue::formulaColumn).orElse(0));
    }
  }

  private String describe(Issue found) {
    // The validator's mend for this speaks of XML.
    if (attribute.isRequired() && !element.eIsSet(attribute)) {
      return "fill this in. " + Captions.help(attribute);
    }
    return (found.formulaColumn() == 0 ? "" : "column " + found.formulaColumn() + ": ")
        + found.message();
  }

  private Control outer() {
    return control.getParent().getData(ATTRIBUTE) == attribute ? control.getParent() : control;
  }

  private Control createControl(Composite parent) {
    EDataType type = attribute.getEAttributeType();
    if (type instanceof EEnum choices) {
      Combo combo = new Combo(parent, SWT.READ_ONLY);
      choices.getELiterals().forEach(choice -> combo.add(choice.getLiteral()));
      // Scrolling the page must not change the study.
      combo.addListener(SWT.MouseWheel, event -> event.doit = false);
      GridDataFactory.swtDefaults().applyTo(combo);
      return combo;
    }
    if (type.getInstanceClass() == boolean.class) {
      return forms.toolkit().createButton(parent, "", SWT.CHECK);
    }
    if (Metamodel.isFormula(attribute)) {
      return new FormulaText(
          parent, element instanceof Equation ? 2 : 1, () -> Suggestions.names(element));
    }
    return Suggestions.source(forms.workingCopy(), element, attribute)
        .map(source -> textWithMenu(parent, source))
        .orElseGet(() -> text(parent));
  }

  private Text text(Composite parent) {
    Text text = Theme.onPaper(new Text(parent, SWT.BORDER));
    text.setMessage(Objects.requireNonNullElse(attribute.getDefaultValueLiteral(), ""));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(36, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  private Text textWithMenu(Composite parent, Supplier<List<String>> source) {
    Composite pair = forms.toolkit().createComposite(parent);
    pair.setData(ATTRIBUTE, attribute);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(pair);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(pair);
    Text text = text(pair);
    Menu menu = Ui.menu(text, manager -> fill(manager, text, source.get()));
    pair.setMenu(menu);
    Buttons.icon(forms.toolkit(), pair, Icon.DOWN, "Choose", () -> Ui.dropDown(menu, text));
    return text;
  }

  private void fill(IMenuManager menu, Text text, List<String> choices) {
    for (String choice : choices) {
      List<String> words = new ArrayList<>(List.of(text.getText().strip().split("\\s+")));
      boolean chosen = words.remove(choice);
      if (!chosen) {
        words.add(choice);
      }
      String next = attribute.isMany() ? String.join(" ", words).strip() : choice;
      Action action = Ui.action(Ui.menuText(choice), () -> text.setText(next));
      action.setChecked(chosen);
      menu.add(action);
    }
    if (choices.isEmpty()) {
      menu.add(Ui.remark("Nothing to choose from"));
    }
  }

  private Binding bind() {
    IObservableValue<String> model =
        AttributeText.observe(forms.workingCopy().domain(), element, attribute);
    UpdateValueStrategy<String, String> checked = new UpdateValueStrategy<>();
    checked.setAfterGetValidator(
        text ->
            AttributeText.objection(attribute, text)
                .map(ValidationStatus::error)
                .orElse(ValidationStatus.ok()));
    Binding bound =
        switch (control) {
          case Button box ->
              forms
                  .bindings()
                  .bindValue(
                      WidgetProperties.buttonSelection().observe(box),
                      model,
                      UpdateValueStrategy.create(IConverter.create((Boolean on) -> on.toString())),
                      UpdateValueStrategy.create(
                          IConverter.create((String text) -> Boolean.valueOf(text))));
          case Combo combo ->
              forms.bindings().bindValue(WidgetProperties.comboSelection().observe(combo), model);
          default ->
              forms
                  .bindings()
                  .bindValue(
                      WidgetProperties.text(SWT.Modify).observe(control), model, checked, null);
        };
    control.addListener(SWT.Dispose, event -> model.dispose());
    return bound;
  }
}
