package org.cuspoid.continuation.internal.solve;

import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Position;

/**
 * Finds poles of the formula inside a move. A few nodes of little weight can pass one while the
 * state as a whole hardly moves.
 */
public final class Poles {
  private Poles() {}

  /** Tells whether the gradient is unbounded at some node, on the line between two positions. */
  public static boolean lieBetween(Energy energy, Position start, Position end) {
    double[][] series;
    try {
      series = energy.gradientSeries(start.along(end.minus(start)), 5);
    } catch (NotSmoothException atKink) {
      return false;
    }
    for (int i = 0; i < series[0].length; i++) {
      // The coefficients of (1 − q s)^γ have (k + 1) c[k + 1] / c[k] = (k − γ) q (Domb and Sykes).
      double second = 3 * series[3][i] / series[2][i];
      double third = 4 * series[4][i] / series[3][i];
      double fourth = 5 * series[5][i] / series[4][i];
      double q = fourth - third;
      if (q >= 1
          && Math.abs(third - second - q) < Tolerances.POLE_FIT * q
          && 3 - third / q < -Tolerances.LEAST_POLE_ORDER) {
        return true;
      }
    }
    return false;
  }
}
