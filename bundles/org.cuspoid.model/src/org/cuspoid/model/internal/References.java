package org.cuspoid.model.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuspoid.model.StepReference;
import org.cuspoid.model.study.SavedPlace;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Study;
import org.cuspoid.model.study.Sweep;

/** What the steps of a study, which need not be valid, say of where they start. */
public final class References {
  private References() {}

  /** Returns all steps in the order of the file, those inside sweeps too. */
  public static Stream<Step> steps(Study study) {
    return study.getWorkflow() == null ? Stream.empty() : flatten(study.getWorkflow().getSteps());
  }

  /** Returns the step with an id. */
  public static Optional<Step> step(Study study, String id) {
    return steps(study).filter(step -> id.equals(step.getId())).findFirst();
  }

  /** Returns what a step starts from, if it says so in good form. */
  public static Optional<StepReference> from(Step step) {
    return Optional.ofNullable(step.getFrom()).flatMap(StepReference::parse);
  }

  /** Returns a step's place, unless its reference has since been edited to another number. */
  public static Optional<SavedPlace> place(Step step) {
    return from(step)
        .flatMap(StepReference::number)
        .flatMap(
            number ->
                Optional.ofNullable(step.getPlace())
                    .filter(place -> number.equals(place.getNumber())));
  }

  /** Tells whether a step starts from another in its own sweep, and so elsewhere in each case. */
  public static boolean startsInsideSweep(Step step) {
    return step.eContainer() instanceof Sweep sweep && startsInside(sweep, step);
  }

  /** Tells whether a step, or a copy of one, starts from a step of a sweep. */
  public static boolean startsInside(Sweep sweep, Step step) {
    return from(step)
        .filter(
            from -> sweep.getSteps().stream().anyMatch(other -> from.step().equals(other.getId())))
        .isPresent();
  }

  private static Stream<Step> flatten(List<Step> steps) {
    return steps.stream()
        .flatMap(
            step ->
                Stream.concat(
                    Stream.of(step),
                    step instanceof Sweep sweep ? flatten(sweep.getSteps()) : Stream.empty()));
  }
}
