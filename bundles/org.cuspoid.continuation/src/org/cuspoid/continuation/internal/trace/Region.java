package org.cuspoid.continuation.internal.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.provisional.Position;

/**
 * Where curves may go, and where along them solutions are wanted.
 *
 * @param lower each parameter's lower bound, infinite if it has none
 * @param maxNorm the largest max |u|, infinite if there is no limit
 * @param maxSteps for each direction of each curve
 * @param longestStep in the scaled norm, at most {@link #LONGEST_STEP}
 */
public record Region(
    double[] lower,
    double[] upper,
    double maxNorm,
    int maxSteps,
    double longestStep,
    List<Stop> stops) {
  /** A value of one parameter. */
  public record Stop(int parameter, double value) {}

  /** The longest step of any curve, in the scaled norm. */
  public static final double LONGEST_STEP = 0.1;

  /** Rounding may put a point on a bound this far beyond it, relative to the range. */
  static final double ON_BOUND = 1e-11;

  /** Returns all of parameter space, for a curve that its watcher ends. */
  public static Region unbounded(int parameters, double longestStep) {
    double[] upper = new double[parameters];
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    return new Region(
        Vectors.times(-1, upper), upper, Double.POSITIVE_INFINITY, 2000, longestStep, List.of());
  }

  /** Tells whether a position is inside, or on the boundary to within rounding. */
  public boolean contains(Position position, Scales scales) {
    return IntStream.range(0, lower.length).allMatch(j -> passed(position, j, scales).isEmpty())
        && scales.energy().maxNorm(position.state(), position.parameters()) <= maxNorm * (1 + 1e-9);
  }

  /** Returns the bound of a parameter that a position has passed, if it has. */
  Optional<Stop> passed(Position position, int parameter, Scales scales) {
    double value = position.parameters()[parameter];
    double nearest = Math.clamp(value, lower[parameter], upper[parameter]);
    return Math.abs(value - nearest) > ON_BOUND * scales.widths()[parameter]
        ? Optional.of(new Stop(parameter, nearest))
        : Optional.empty();
  }
}
