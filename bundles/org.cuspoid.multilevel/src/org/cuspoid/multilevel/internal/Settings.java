package org.cuspoid.multilevel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cuspoid.continuation.provisional.Region;
import org.cuspoid.continuation.provisional.Region.Stop;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.multilevel.provisional.Analysis;
import org.cuspoid.multilevel.provisional.Start;

/** What an {@link Analysis} was told. */
public record Settings(
    List<Parameter> parameters,
    Map<String, String> guess,
    Start start,
    double tolerance,
    double maxNorm,
    int maxSteps,
    List<Stop> stops) {
  /** A parameter's own value, and its bounds, which may be infinite. */
  public record Parameter(double value, double min, double max) {
    /** Tells whether the bounds give it a unit. */
    public boolean hasRange() {
      return max > min && Double.isFinite(max - min);
    }
  }

  /**
   * A parameter's unit is its range; without one its size, unless that is zero but for rounding.
   */
  double[] widths() {
    double[] widths = new double[parameters.size()];
    for (int j = 0; j < widths.length; j++) {
      Parameter own = parameters.get(j);
      double size = Math.max(Math.abs(own.value()), Math.abs(start.parameters()[j]));
      widths[j] =
          own.hasRange()
              ? own.max() - own.min()
              : own.value() == 0 && size < Tolerances.ZERO_PARAMETER ? 1 : size;
    }
    return widths;
  }

  Region region(int... varied) {
    double[] upper = new double[parameters.size()];
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    double[] lower = Vectors.times(-1, upper);
    for (int j : varied) {
      lower[j] = parameters.get(j).min();
      upper[j] = parameters.get(j).max();
    }
    return new Region(lower, upper, maxNorm, maxSteps, List.copyOf(stops));
  }
}
