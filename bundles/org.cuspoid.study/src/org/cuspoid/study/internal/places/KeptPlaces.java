package org.cuspoid.study.internal.places;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cuspoid.model.StepReference;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.model.internal.Migration;
import org.cuspoid.model.internal.References;
import org.cuspoid.model.study.SavedPlace;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Study;
import org.cuspoid.study.result.Provenance;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Gives places to the steps of a study that start from a number alone. Each method changes the
 * study, and brings it to the format that has places if it adds one. Ids that are returned are
 * those of the steps that got one.
 */
public final class KeptPlaces {
  private KeptPlaces() {}

  /** Tells whether some step starts from a number alone. */
  public static boolean areLacking(Study study) {
    return !lacking(study).isEmpty();
  }

  /** Adds the places that the results have kept, and then those that they number, stale or not. */
  public static void adopt(Study study, StudyResult results) {
    restore(study, results.provenance());
    record(study, results.steps(), results.parameters());
  }

  /** Adds the places that an earlier run kept for references that have not been edited since. */
  public static List<String> restore(Study study, Provenance earlier) {
    if (earlier.keptPlaces().isEmpty()) {
      return List.of();
    }
    List<Step> kept =
        References.steps(StudyDocument.read(earlier.study()).study())
            .filter(
                old ->
                    earlier.keptPlaces().contains(old.getId()) && References.place(old).isPresent())
            .toList();
    return fill(
        study,
        step ->
            kept.stream()
                .filter(old -> isContinued(old, step, study))
                .findFirst()
                .map(old -> EcoreUtil.copy(old.getPlace())));
  }

  /**
   * Adds the places that the numbers have in finished results, whose parameters have these names.
   */
  public static List<String> record(Study study, List<StepResult> results, List<String> names) {
    return fill(study, step -> numbered(References.from(step).orElseThrow(), results, names));
  }

  /** A step, or its source, counts as renamed if the study no longer has the old name. */
  private static boolean isContinued(Step old, Step step, Study study) {
    StepReference was = References.from(old).orElseThrow();
    StepReference now = References.from(step).orElseThrow();
    return was.selector().equals(now.selector())
        && (was.step().equals(now.step()) || References.step(study, was.step()).isEmpty())
        && (old.getId().equals(step.getId()) || References.step(study, old.getId()).isEmpty());
  }

  private static Optional<SavedPlace> numbered(
      StepReference from, List<StepResult> results, List<String> names) {
    for (StepResult source : results) {
      if (source.id().equals(from.step()) && source.status() == StepResult.Status.DONE) {
        try {
          return Optional.of(
              Places.save(
                  Selectors.resolve(from, source, names), from.number().orElseThrow(), names));
        } catch (NoOrigin toldWhenTheStepRuns) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> fill(Study study, Function<Step, Optional<SavedPlace>> places) {
    List<String> ids = new ArrayList<>();
    for (Step step : lacking(study)) {
      Optional<SavedPlace> place = places.apply(step);
      if (place.isPresent()) {
        Migration.upgrade(study);
        step.setPlace(place.get());
        ids.add(step.getId());
      }
    }
    return ids;
  }

  /** A step that starts inside its sweep gets its places when it is a step of each case. */
  private static List<Step> lacking(Study study) {
    return References.steps(study)
        .filter(step -> References.from(step).flatMap(StepReference::number).isPresent())
        .filter(step -> References.place(step).isEmpty() && !References.startsInsideSweep(step))
        .toList();
  }
}
