package org.cuspoid.continuation.provisional;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cuspoid.singularity.provisional.Position;

/**
 * Where curves may go, and where along them solutions are wanted.
 *
 * @param lower each parameter's lower bound, infinite if it has none
 * @param maxNorm the largest max |u|, infinite if there is no limit
 * @param maxSteps for each direction of each curve
 * @param longestStep in the scaled norm, at most {@link Tolerances#LONGEST_STEP}
 * @param neighbourhood curves end before they leave it
 */
public record Region(
    double[] lower,
    double[] upper,
    double maxNorm,
    int maxSteps,
    double longestStep,
    List<Stop> stops,
    Predicate<Position> neighbourhood) {
  /** The number of steps that a curve may take unless another is asked for. */
  public static final int DEFAULT_STEPS = 2000;

  /** A value of one parameter. */
  public record Stop(int parameter, double value) {}

  /** Creates a box of parameters. */
  public Region(double[] lower, double[] upper, double maxNorm, int maxSteps, List<Stop> stops) {
    this(lower, upper, maxNorm, maxSteps, Tolerances.LONGEST_STEP, stops, position -> true);
  }

  /** Returns the upper bounds of so many parameters that have none. */
  public static double[] noBounds(int count) {
    return DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(count).toArray();
  }

  /** Tells whether a position is inside, or on the boundary to within rounding. */
  public boolean contains(Position position, Metric metric) {
    return IntStream.range(0, lower.length).allMatch(j -> passed(position, j, metric).isEmpty())
        && metric.energy().maxNorm(position.state(), position.parameters())
            <= maxNorm * (1 + Tolerances.ON_MAX_U);
  }

  /** Returns the bound of a parameter that a position has passed, if it has. */
  public Optional<Stop> passed(Position position, int parameter, Metric metric) {
    double value = position.parameters()[parameter];
    double nearest = Math.clamp(value, lower[parameter], upper[parameter]);
    return Math.abs(value - nearest) > Tolerances.ON_BOUND * metric.widths()[parameter]
        ? Optional.of(new Stop(parameter, nearest))
        : Optional.empty();
  }
}
