package org.cuspoid.study.internal.steps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.trace.Numbers;
import org.cuspoid.continuation.internal.trace.Region;
import org.cuspoid.continuation.internal.trace.Region.Stop;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.model.study.CurveStep;
import org.cuspoid.model.study.Guess;
import org.cuspoid.model.study.Lagrangian;
import org.cuspoid.model.study.Parameter;
import org.cuspoid.model.study.Potential;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Reduction;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult.Status;

/** What one step works with: the problem's settings, its start, and where its findings go. */
record Context(
    org.cuspoid.model.study.Problem model,
    List<String> names,
    Resolutions resolutions,
    Start start,
    Recorder recorder,
    StepObserver observer) {

  /** The most by which a level that holds two modes may split their common eigenvalue. */
  private static final double SPLIT = 1e-5;

  int[] indices(List<String> parameters) {
    return parameters.stream().mapToInt(names::indexOf).toArray();
  }

  /** Returns the start at a resolution. */
  Position startOn(Discretisation discretisation) {
    double[] state =
        start
            .state()
            .map(discretisation::state)
            .orElseGet(() -> discretisation.state(guesses(), start.parameters()));
    return new Position(state, start.parameters());
  }

  /** Prepares a resolution, with the scales that the problem has at the start. */
  Site site(Discretisation discretisation, int[] free, double maxNorm) throws NoConvergence {
    Position position = startOn(discretisation);
    try {
      if (!Vectors.isFinite(discretisation.energy().gradientSeries(position.atRest(), 0)[0])) {
        throw new NoConvergence("the formula is not finite at the starting state");
      }
      Optional<double[]> weights =
          free.length == 0
              ? Optional.empty()
              : FieldWeights.of(discretisation, position, widths(), free);
      Energy energy = weights.map(discretisation::energy).orElseGet(discretisation::energy);
      Position typical = withBoundaryValues(energy, position);
      Scales scales = Scales.natural(energy, typical, widths(), free).cappedAt(maxNorm, typical);
      Newton newton =
          new Newton(
              model.getDomain() == null ? scales : scales.about(typical), observer::isCancelled);
      double slack = resolutions.isContinuous() ? SPLIT : resolutions.isMesh() ? Newton.CLUSTER : 0;
      return new Site(discretisation, newton.withSlack(slack), weights);
    } catch (SolverException | NotSmoothException cause) {
      throw new NoConvergence(cause.getMessage());
    }
  }

  /** The default guess, zero, says nothing of the scales where the boundary values are not zero. */
  private static Position withBoundaryValues(Energy energy, Position start) {
    if (Vectors.absoluteSum(start.state()) > 0
        || energy.maxNorm(start.state(), start.parameters()) == 0) {
      return start;
    }
    try {
      var reduction =
          new Reduction(
              energy, start, energy.hessian(start.state(), start.parameters()), new double[0][]);
      double[] state = reduction.respond(energy.gradientSeries(start.atRest(), 0)[0]).variation();
      Position filled = new Position(state, start.parameters());
      return Vectors.isFinite(energy.gradientSeries(filled.atRest(), 0)[0]) ? filled : start;
    } catch (SolverException singular) {
      return start;
    }
  }

  Region region(CurveStep step) {
    double[] lower = new double[names.size()];
    double[] upper = new double[names.size()];
    for (int j = 0; j < lower.length; j++) {
      Parameter parameter = model.getParameters().get(j);
      boolean bounded = step.getVary().contains(parameter.getName());
      lower[j] = bounded && parameter.isSetMin() ? parameter.getMin() : Double.NEGATIVE_INFINITY;
      upper[j] = bounded && parameter.isSetMax() ? parameter.getMax() : Double.POSITIVE_INFINITY;
    }
    List<Stop> stops =
        step.getStops().stream()
            .flatMap(
                at ->
                    at.getValues().stream()
                        .map(value -> new Stop(names.indexOf(at.getParameter()), value)))
            .toList();
    double maxNorm = step.isSetMaxU() ? step.getMaxU() : Double.POSITIVE_INFINITY;
    return new Region(lower, upper, maxNorm, step.getMaxSteps(), Region.LONGEST_STEP, stops);
  }

  /** Returns the parameters as in "l1 = 6.8, l2 = 0". */
  String describe(double[] parameters) {
    return names.isEmpty()
        ? "the guess"
        : IntStream.range(0, names.size())
            .mapToObj(j -> names.get(j) + " = " + Numbers.brief(parameters[j]))
            .collect(Collectors.joining(", "));
  }

  /** Returns the failure of Newton's method to reach something from the start. */
  StepFailure failure(String sought, NoConvergence cause, String advice) {
    return new StepFailure(
        "Newton's method did not converge to %s from %s: %s. %s"
            .formatted(sought, describe(start.parameters()), cause.getMessage(), advice));
  }

  /** Records a point and tells the observer. */
  PointResult report(Finding finding) {
    PointResult point = recorder.add(finding);
    finding.site().discretisation().notices().forEach(recorder::note);
    if (finding.site().weights().isPresent()) {
      recorder.note(
          "The unknowns differ widely in scale, so eigenvalues and tests refer to a norm that weighs them alike; leading derivatives do not.");
    }
    observer.progress(
        point.type().commonName()
            + " at "
            + describe(point.parameters())
            + (point.grid().isEmpty() ? "" : " on " + point.grid()));
    advanced(true);
    return point;
  }

  void advanced(boolean milestone) {
    observer.advanced(() -> recorder.result(Status.RUNNING), milestone);
  }

  /**
   * A parameter's unit is its range; without one its size, unless that is zero but for rounding.
   */
  private double[] widths() {
    double[] widths = new double[names.size()];
    for (int j = 0; j < widths.length; j++) {
      Parameter parameter = model.getParameters().get(j);
      double size = Math.max(Math.abs(parameter.getValue()), Math.abs(start.parameters()[j]));
      if (parameter.isSetMin() && parameter.isSetMax() && parameter.getMax() > parameter.getMin()) {
        widths[j] = parameter.getMax() - parameter.getMin();
      } else {
        widths[j] = parameter.getValue() == 0 && size < 1e-10 ? 1 : size;
      }
    }
    return widths;
  }

  private Map<String, String> guesses() {
    List<String> fields =
        switch (model.getEquation()) {
          case Potential potential -> potential.getUnknowns();
          case Lagrangian lagrangian when !lagrangian.getFields().isEmpty() ->
              lagrangian.getFields();
          default -> List.of("u");
        };
    Map<String, String> guesses = new HashMap<>();
    for (Guess guess : model.getGuesses()) {
      (guess.getField() == null ? fields : List.of(guess.getField()))
          .forEach(field -> guesses.put(field, guess.getFormula()));
    }
    return guesses;
  }
}
