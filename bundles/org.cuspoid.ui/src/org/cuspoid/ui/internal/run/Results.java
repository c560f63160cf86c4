package org.cuspoid.ui.internal.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuspoid.figure.internal.plots.Findings;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.model.study.Problem;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;

/**
 * The result of a study, with the look-ups that the views need.
 *
 * @param findings its curves, and each of its points once
 */
public record Results(StudyResult study, Findings findings) {
  /** Prepares a result for showing. */
  public static Results of(StudyResult study) {
    return new Results(study, Findings.of(study));
  }

  /** Returns the names of the parameters. */
  public List<String> parameters() {
    return study.parameters();
  }

  /** Returns the problem as it was when the results were made. */
  public Problem problem() {
    return StudyDocument.read(study.provenance().study()).study().getProblem();
  }

  /** Returns the step with an id, or the one that a reference such as search/p3 leads into. */
  public Optional<StepResult> step(String reference) {
    String id = reference.split("/", 2)[0];
    return study.steps().stream().filter(step -> step.id().equals(id)).findFirst();
  }

  /** Returns the points of every step, repeated and rejected ones too. */
  public Stream<PointResult> everyPoint() {
    return study.steps().stream().flatMap(step -> step.points().stream());
  }

  /** Returns how the run ended, in a few words. */
  String outcome() {
    boolean failed =
        study.steps().stream().anyMatch(step -> step.status() == StepResult.Status.FAILED);
    return isUnfinished()
        ? "stopped; what was found is kept"
        : failed ? "a step failed" : "all steps are done";
  }

  /** Tells whether the run that made this was stopped before its end. */
  public boolean isUnfinished() {
    return study.steps().stream()
        .anyMatch(
            step ->
                step.status() == StepResult.Status.CANCELLED
                    || step.status() == StepResult.Status.RUNNING);
  }

  /** Returns a point such as search/p3, a sample such as search/c2@17, or a step's chief find. */
  public Optional<Place> find(String reference) {
    if (!reference.contains("/")) {
      return step(reference)
          .flatMap(step -> highlight(step.points().reversed().stream(), step.curves()));
    }
    int at = reference.lastIndexOf('@');
    if (at < 0) {
      Stream<PointResult> swept =
          study.sweeps().stream()
              .flatMap(sweep -> sweep.cases().stream())
              .flatMap(run -> run.points().stream());
      return Stream.concat(everyPoint(), swept)
          .filter(point -> point.id().equals(reference))
          .findFirst()
          .map(this::place);
    }
    int index = Integer.parseInt(reference.substring(at + 1));
    return findings.curves().stream()
        .filter(
            curve ->
                curve.id().equals(reference.substring(0, at)) && index < curve.samples().size())
        .findFirst()
        .map(curve -> place(new Place.OnCurve(curve, index)));
  }

  /** Tells whether a point is one level of a refinement. */
  public static boolean isLevel(PointResult point, Convergence.Rung level) {
    return level.grid().equals(point.grid())
        && Arrays.equals(level.parameters(), point.parameters());
  }

  /** Returns the refinement that a place is one level of. */
  public Optional<Convergence> convergence(Place place) {
    return study.steps().stream()
        .flatMap(step -> step.convergence().stream())
        .filter(
            found ->
                found.point().equals(place.reference())
                    || found.rungs().stream()
                        .anyMatch(
                            level ->
                                place.point().filter(point -> isLevel(point, level)).isPresent()))
        .findFirst();
  }

  /** Returns what to show before the user selects: the first point of the highest order. */
  Optional<Place> highlight() {
    return highlight(everyPoint(), findings.curves());
  }

  private Optional<Place> highlight(Stream<PointResult> points, List<CurveResult> curves) {
    return points
        .max(Comparator.comparingInt(point -> point.type().order()))
        .map(this::place)
        .or(() -> curves.stream().findFirst().flatMap(curve -> find(curve.id() + "@0")));
  }

  private Place place(Place.OnCurve position) {
    Optional<PointResult> point =
        position
            .sample()
            .point()
            .flatMap(id -> everyPoint().filter(candidate -> candidate.id().equals(id)).findFirst());
    return new Place(point, Optional.of(position));
  }

  /** A point that several curves pass belongs first to the one along which it was found. */
  private Place place(PointResult point) {
    Findings alone = new Findings(parameters(), List.of(), List.of(point));
    for (CurveResult curve : findings.curves()) {
      for (int index = 0; index < curve.samples().size(); index++) {
        if (alone.pointAt(curve.samples().get(index)).isPresent()) {
          return new Place(Optional.of(point), Optional.of(new Place.OnCurve(curve, index)));
        }
      }
    }
    return new Place(Optional.of(point), Optional.empty());
  }
}
