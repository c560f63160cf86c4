package org.cuspoid.study.internal.steps;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cuspoid.model.StepReference;
import org.cuspoid.model.study.Assignment;
import org.cuspoid.model.study.Step;
import org.cuspoid.multilevel.provisional.Start;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;

/** Resolves the from attribute of a step. */
final class Starts {
  private final List<String> names;
  private final List<StepResult> earlier;

  Starts(List<String> names, List<StepResult> earlier) {
    this.names = names;
    this.earlier = earlier;
  }

  Start of(Step step, double[] defaults) throws StepFailure {
    Start start =
        step.getFrom() == null
            ? Start.guess(defaults)
            : resolve(StepReference.parse(step.getFrom()).orElseThrow());
    double[] parameters = start.parameters().clone();
    for (Assignment set : step.getAssignments()) {
      parameters[names.indexOf(set.getParameter())] = set.getValue();
    }
    return Arrays.equals(parameters, start.parameters())
        ? start
        : Start.at(parameters, start.state().orElse(null), start.level());
  }

  /** Returns the samples before and after a point on a curve of solutions, if it lies on one. */
  Optional<List<CurveSample>> neighboursOf(PointResult point) {
    for (CurveResult curve : earlier.stream().flatMap(step -> step.curves().stream()).toList()) {
      List<CurveSample> samples = curve.samples();
      for (int i = 0; i < samples.size() && curve.type().equals(Singularity.REGULAR); i++) {
        if (samples.get(i).point().equals(Optional.of(point.id())) && samples.size() > 1) {
          var pair =
              List.of(
                  samples.get(Math.max(0, i - 1)),
                  samples.get(Math.min(samples.size() - 1, i + 1)));
          return Optional.of(pair)
              .filter(both -> both.stream().allMatch(s -> s.state().isPresent()));
        }
      }
    }
    return Optional.empty();
  }

  private Start resolve(StepReference reference) throws StepFailure {
    StepResult source =
        earlier.stream()
            .filter(each -> each.id().equals(reference.step()))
            .findFirst()
            .orElseThrow(
                () ->
                    new StepFailure(
                        "The step " + reference.step() + " has no result to start from."));
    String selector = reference.selector().orElse("");
    if (selector.contains("@")) {
      return sample(source, selector);
    }
    Optional<PointResult> point =
        selector.isEmpty()
            ? highest(source)
            : source.points().stream().filter(p -> matches(p, selector)).findFirst();
    return point.map(this::at).orElseThrow(() -> missing(source, selector));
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

  private static StepFailure missing(StepResult source, String selector) {
    String found =
        source.points().stream()
            .map(point -> point.type().label())
            .distinct()
            .collect(Collectors.joining(", "));
    return new StepFailure(
        "The step %s found no point %sto start from (it found %s). Widen its ranges, or start from another point."
            .formatted(
                source.id(),
                selector.isEmpty() ? "" : selector + " ",
                found.isEmpty() ? "none" : found));
  }

  private Start at(PointResult point) {
    Start s =
        Start.at(point.parameters(), point.state(), point.grid())
            .solving(
                point.type(),
                point.kernelDimension(),
                point.branchPoint(),
                point.vary().stream().mapToInt(names::indexOf).toArray());
    return neighboursOf(point)
        .map(
            p ->
                s.between(
                    Start.at(p.getFirst().parameters(), p.getFirst().state().get(), ""),
                    Start.at(p.getLast().parameters(), p.getLast().state().get(), "")))
        .orElse(s);
  }

  private Start sample(StepResult source, String selector) throws StepFailure {
    String[] parts = selector.split("@");
    int index = Integer.parseInt(parts[1]);
    CurveResult curve =
        source.curves().stream()
            .filter(each -> each.id().endsWith("/" + parts[0]) && index < each.samples().size())
            .findFirst()
            .orElseThrow(
                () ->
                    new StepFailure(
                        "The step %s has no sample %s. Pick a point of one of its present curves."
                            .formatted(source.id(), selector)));
    CurveSample sample = curve.samples().get(index);
    Optional<PointResult> point =
        source.points().stream()
            .filter(each -> sample.point().equals(Optional.of(each.id())))
            .findFirst();
    if (point.isPresent()) {
      return at(point.get());
    }
    if (sample.state().isEmpty()) {
      throw new StepFailure(
          "The states along "
              + curve.id()
              + " were too large to keep. Start from a located point.");
    }
    int kernel =
        curve.type().family() == Singularity.Family.A ? Math.min(1, curve.type().order() - 1) : 2;
    int[] free = curve.vary().stream().mapToInt(names::indexOf).toArray();
    int held = fastest(curve, index, free);
    return Start.at(sample.parameters(), sample.state().get(), curve.grid())
        .solving(
            curve.type(),
            kernel,
            curve.branchPoints(),
            Arrays.stream(free).filter(j -> j != held).toArray());
  }

  /** The parameter that changes most, for its range on the curve, names a sample best. */
  private static int fastest(CurveResult curve, int index, int[] free) {
    List<CurveSample> samples = curve.samples();
    double[] before = samples.get(Math.max(0, index - 1)).parameters();
    double[] after = samples.get(Math.min(samples.size() - 1, index + 1)).parameters();
    ToDoubleFunction<Integer> speed =
        j -> {
          var range = samples.stream().mapToDouble(s -> s.parameters()[j]).summaryStatistics();
          return Math.abs(after[j] - before[j])
              / (range.getMax() - range.getMin() + Double.MIN_NORMAL);
        };
    return Arrays.stream(free).boxed().max(Comparator.comparingDouble(speed)).orElseThrow();
  }
}
