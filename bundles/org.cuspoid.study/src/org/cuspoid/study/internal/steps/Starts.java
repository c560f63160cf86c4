package org.cuspoid.study.internal.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cuspoid.model.study.Assignment;
import org.cuspoid.model.study.Step;
import org.cuspoid.multilevel.provisional.Start;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.study.internal.places.Origin;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;

/** Turns what a step starts from into its start. */
final class Starts {
  private final List<String> names;
  private final List<StepResult> earlier;

  Starts(List<String> names, List<StepResult> earlier) {
    this.names = names;
    this.earlier = earlier;
  }

  Start of(Step step, Optional<Origin> origin, double[] defaults) {
    Start start = origin.map(this::at).orElse(Start.guess(defaults));
    double[] parameters = start.parameters().clone();
    for (Assignment set : step.getAssignments()) {
      parameters[names.indexOf(set.getParameter())] = set.getValue();
    }
    return Arrays.equals(parameters, start.parameters())
        ? start
        : Start.at(parameters, start.state().orElse(null), start.level());
  }

  /** Returns the samples before and after a point on a curve of solutions, if it lies on one. */
  private Optional<List<CurveSample>> neighboursOf(PointResult point) {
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

  private Start at(Origin origin) {
    return switch (origin) {
      case Origin.AtPoint(PointResult point) -> at(point);
      case Origin.OnCurve sample -> at(sample);
    };
  }

  private Start at(PointResult point) {
    Start start =
        Start.at(point.parameters(), point.state(), point.grid())
            .solving(
                point.type(),
                point.kernelDimension(),
                point.branchPoint(),
                indices(point.vary()).toArray());
    return neighboursOf(point)
        .map(pair -> start.between(at(pair.getFirst()), at(pair.getLast())))
        .orElse(start);
  }

  private static Start at(CurveSample neighbour) {
    return Start.at(neighbour.parameters(), neighbour.state().orElseThrow(), "");
  }

  private Start at(Origin.OnCurve sample) {
    CurveResult curve = sample.curve();
    int kernel = DefiningSystem.of(curve.type()).kernel();
    int[] free = indices(curve.vary()).filter(j -> j != sample.held()).toArray();
    return Start.at(sample.parameters(), sample.state(), curve.grid())
        .solving(curve.type(), kernel, curve.branchPoints(), free);
  }

  private IntStream indices(List<String> vary) {
    return vary.stream().mapToInt(names::indexOf);
  }
}
