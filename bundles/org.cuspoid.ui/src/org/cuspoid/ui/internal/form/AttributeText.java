package org.cuspoid.ui.internal.form;

import java.util.Optional;
import org.cuspoid.model.internal.Values;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.StudyPackage;
import org.cuspoid.ui.internal.workingcopy.Keystroke;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.emf.databinding.EObjectObservableValue;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;

/**
 * An attribute as the text of a field. Lists are words between spaces, and no text leaves the
 * attribute unset, so that its default applies.
 */
final class AttributeText extends EObjectObservableValue {
  private final EditingDomain domain;
  private final EAttribute attribute;
  private final Optional<Renaming> renaming;

  private AttributeText(EditingDomain domain, EObject owner, EAttribute attribute) {
    super(owner, attribute);
    this.domain = domain;
    this.attribute = attribute;
    renaming =
        attribute == StudyPackage.Literals.STEP__ID
            ? Optional.of(new Renaming((Step) owner))
            : Optional.empty();
  }

  @SuppressWarnings("unchecked") // EMF's observables have no type parameter.
  static IObservableValue<String> observe(
      EditingDomain domain, EObject owner, EAttribute attribute) {
    return new AttributeText(domain, owner, attribute);
  }

  /** Returns why the text is no value of the attribute, if it is not. */
  static Optional<String> objection(EAttribute attribute, String text) {
    try {
      parse(attribute, text);
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of(e.getMessage());
    }
  }

  @Override
  public Object getValueType() {
    return String.class;
  }

  @Override
  protected Object doGetValue() {
    return isChoice() || eObject.eIsSet(attribute) ? Values.format(eObject.eGet(attribute)) : "";
  }

  @Override
  protected void doSetValue(Object text) {
    Optional<Object> value = parse(attribute, (String) text);
    if (!value.map(Values::format).orElse("").equals(doGetValue())) {
      Keystroke command =
          new Keystroke("Edit " + Captions.of(attribute), isChoice() ? new Object() : this);
      command.append(
          new SetCommand(domain, eObject, attribute, value.orElse(SetCommand.UNSET_VALUE)));
      renaming.ifPresent(
          others -> others.follow(domain, (String) value.orElse("")).forEach(command::append));
      if (attribute == StudyPackage.Literals.STEP__FROM && ((Step) eObject).getPlace() != null) {
        command.append(
            new SetCommand(
                domain, eObject, StudyPackage.Literals.STEP__PLACE, SetCommand.UNSET_VALUE));
      }
      domain.getCommandStack().execute(command);
    }
  }

  private boolean isChoice() {
    return attribute.getEAttributeType() instanceof EEnum
        || attribute.getEAttributeType().getInstanceClass() == boolean.class;
  }

  private static Optional<Object> parse(EAttribute attribute, String text) {
    return Values.strip(text).isEmpty()
        ? Optional.empty()
        : Optional.of(Values.parse(attribute, text));
  }
}
