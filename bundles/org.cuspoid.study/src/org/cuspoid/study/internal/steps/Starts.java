package org.cuspoid.study.internal.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.model.study.Assignment;
import org.cuspoid.model.study.Step;
import org.cuspoid.singularity.Singularity;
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
    Start start =
        origin
            .map(this::at)
            .orElse(
                new Start(
                    defaults,
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty()));
    double[] parameters = start.parameters().clone();
    for (Assignment set : step.getAssignments()) {
      parameters[names.indexOf(set.getParameter())] = set.getValue();
    }
    return Arrays.equals(parameters, start.parameters())
        ? start
        : new Start(parameters, start.state(), start.grid(), Optional.empty(), Optional.empty());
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

  private Start at(Origin origin) {
    return switch (origin) {
      case Origin.AtPoint(PointResult point) -> at(point);
      case Origin.OnCurve sample -> at(sample);
    };
  }

  private Start at(PointResult point) {
    Target target =
        target(point.type(), point.kernelDimension(), point.branchPoint(), point.vary());
    return new Start(
        point.parameters(),
        Optional.of(point.state()),
        Optional.of(point.grid()),
        Optional.of(target).filter(any -> !point.type().equals(Singularity.NOT_CRITICAL)),
        Optional.of(point));
  }

  private Start at(Origin.OnCurve sample) {
    CurveResult curve = sample.curve();
    int kernel =
        curve.type().family() == Singularity.Family.A ? Math.min(1, curve.type().order() - 1) : 2;
    Target along = target(curve.type(), kernel, curve.branchPoints(), curve.vary());
    return new Start(
        sample.parameters(),
        Optional.of(sample.state()),
        Optional.of(curve.grid()),
        Optional.of(along.holding(sample.held())),
        Optional.empty());
  }

  private Target target(Singularity type, int kernel, boolean branches, List<String> vary) {
    int[] free = vary.stream().mapToInt(names::indexOf).toArray();
    DefiningSystem system =
        kernel > 1
            ? DefiningSystem.withKernel(kernel)
            : DefiningSystem.cuspoid(kernel == 0 ? 1 : Math.max(2, type.order()));
    return new Target(branches && free.length > 0 ? system.branching(free[0]) : system, free);
  }
}
