package org.cuspoid.ui.internal.form;

import java.util.List;
import java.util.stream.Stream;
import org.cuspoid.model.internal.References;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Study;
import org.cuspoid.model.study.StudyPackage;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;

/** Keeps the steps that start from a step attached to it while its name is being typed. */
final class Renaming {
  private final Step step;

  /** The name that the references hold, which the step may have left for a blank or a taken one. */
  private String referenced;

  Renaming(Step step) {
    this.step = step;
  }

  /** Returns the changes to other steps that go with a new name. */
  List<Command> follow(EditingDomain domain, String name) {
    if (isUsable(step.getId())) {
      referenced = step.getId();
    }
    if (referenced == null || !isUsable(name)) {
      return List.of();
    }
    return steps()
        .filter(
            other ->
                other.getFrom() != null && (other.getFrom() + "/").startsWith(referenced + "/"))
        .<Command>map(
            other ->
                new SetCommand(
                    domain,
                    other,
                    StudyPackage.Literals.STEP__FROM,
                    name + other.getFrom().substring(referenced.length())))
        .toList();
  }

  private boolean isUsable(String name) {
    return name != null
        && !name.isEmpty()
        && !name.contains("/")
        && steps().noneMatch(other -> other != step && name.equals(other.getId()));
  }

  private Stream<Step> steps() {
    return References.steps((Study) EcoreUtil.getRootContainer(step));
  }
}
