package org.cuspoid.study.internal.places;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.model.StepReference;
import org.cuspoid.multilevel.provisional.place.Passage;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;

/** Finds what a reference names in the results as they are numbered now. */
final class Selectors {
  private Selectors() {}

  static Origin resolve(StepReference reference, StepResult source, List<String> names)
      throws NoOrigin {
    String selector = reference.selector().orElse("");
    if (selector.contains("@")) {
      return sample(source, selector, names);
    }
    Optional<PointResult> point =
        selector.isEmpty()
            ? highest(source)
            : source.points().stream().filter(p -> matches(p, selector)).findFirst();
    return new Origin.AtPoint(point.orElseThrow(() -> missing(source, selector)));
  }

  /** The first of the highest order; of a refinement, the finest. */
  private static Optional<PointResult> highest(StepResult source) {
    Set<String> finest =
        source.convergence().stream().map(Convergence::point).collect(Collectors.toSet());
    return source.points().stream()
        .max(
            Comparator.comparingInt((PointResult point) -> point.type().order())
                .thenComparing(point -> finest.contains(point.id())));
  }

  private static boolean matches(PointResult point, String selector) {
    String label = point.type().label();
    return point.id().endsWith("/" + selector)
        || label.equals(selector)
        || selector.equals("D4") && label.startsWith(selector);
  }

  private static NoOrigin missing(StepResult source, String selector) {
    List<String> found =
        source.points().stream().map(point -> point.type().label()).distinct().toList();
    return new NoOrigin(
        WorkflowKind.NO_SUCH_POINT.with(
            selector.isEmpty() ? "in " + source.id() : source.id() + "/" + selector,
            found.isEmpty() ? "none" : found));
  }

  private static Origin sample(StepResult source, String selector, List<String> names)
      throws NoOrigin {
    String[] parts = selector.split("@");
    int index = Integer.parseInt(parts[1]);
    CurveResult curve =
        source.curves().stream()
            .filter(each -> each.id().endsWith("/" + parts[0]) && index < each.samples().size())
            .findFirst()
            .orElseThrow(
                () -> new NoOrigin(WorkflowKind.NO_SUCH_SAMPLE.with(source.id() + "/" + selector)));
    CurveSample sample = curve.samples().get(index);
    for (PointResult point : source.points()) {
      if (sample.point().equals(Optional.of(point.id()))) {
        return new Origin.AtPoint(point);
      }
    }
    Snapshot state =
        sample
            .state()
            .orElseThrow(() -> new NoOrigin(WorkflowKind.STATES_NOT_KEPT.with(curve.id())));
    int held =
        Passage.fastest(
            curve.samples().stream().map(CurveSample::parameters).toList(),
            index,
            curve.vary().stream().mapToInt(names::indexOf));
    return new Origin.OnCurve(curve, sample.parameters(), state, held);
  }
}
