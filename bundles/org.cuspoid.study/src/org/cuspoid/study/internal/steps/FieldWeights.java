package org.cuspoid.study.internal.steps;

import java.util.Arrays;
import java.util.Optional;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.Path;
import org.cuspoid.singularity.provisional.Position;

/**
 * Weights for the norm of each field, or each unknown of a potential, that undo a great difference
 * in their units. Without them one field's eigenvalues and steps drown in the other's rounding.
 */
final class FieldWeights {
  /** Fields whose stiffnesses differ by less keep the plain L² norm. */
  private static final double WORTHWHILE_RATIO = 300;

  private static final int HIGHEST_POWER = 4;
  private static final int MOST_FIELDS = 200;

  private FieldWeights() {}

  /** Returns weights in proportion to the stiffnesses, if those are far apart. */
  static Optional<double[]> of(
      Discretisation discretisation, Position position, double[] widths, int[] free) {
    int[] starts = discretisation.fieldStarts();
    if (starts.length < 3 || starts.length > MOST_FIELDS) {
      return Optional.empty();
    }
    Energy energy = discretisation.energy();
    double[] stiffness = new double[starts.length - 1];
    try {
      for (int field = 0; field < stiffness.length; field++) {
        double[] probe = new double[energy.size()];
        Arrays.fill(probe, starts[field], starts[field + 1], 1);
        stiffness[field] = stiffness(energy, position.along(probe), widths, free);
      }
    } catch (NotSmoothException atKink) {
      return Optional.empty();
    }
    var range = Arrays.stream(stiffness).summaryStatistics();
    double ratio = range.getMax() / range.getMin();
    return Double.isFinite(ratio) && ratio > WORTHWHILE_RATIO
        ? Optional.of(Vectors.times(1 / range.getMin(), stiffness))
        : Optional.empty();
  }

  /**
   * Force over displacement, under the force that the parameters can exert. Higher powers count,
   * since the linear term alone vanishes at the very points that are sought.
   */
  private static double stiffness(Energy energy, Path path, double[] widths, int[] free) {
    double[] probe = path.state()[1];
    double[][] series = energy.gradientSeries(path, HIGHEST_POWER);
    double[][][] byParameter = energy.parameterSeries(path, 1, free);
    double force = 0;
    double stiffness = Vectors.absoluteDot(probe, series[1]);
    for (int j = 0; j < free.length; j++) {
      force += widths[free[j]] * Vectors.absoluteDot(probe, byParameter[j][0]);
      stiffness += widths[free[j]] * Vectors.absoluteDot(probe, byParameter[j][1]);
    }
    for (int k = 2; k <= HIGHEST_POWER; k++) {
      double power = Vectors.absoluteDot(probe, series[k]);
      stiffness = Math.max(stiffness, Math.pow(power, 1.0 / k) * Math.pow(force, 1 - 1.0 / k));
    }
    // A stiffness that is all but cancelled here is a singular point, not a small unit.
    return stiffness > 1e-6 * Vectors.absoluteDot(probe, energy.magnitudeSeries(path, 1)[1])
        ? stiffness
        : 0;
  }
}
