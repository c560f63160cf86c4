package org.cuspoid.multilevel.internal;

import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.Path;
import org.cuspoid.singularity.provisional.Position;

/**
 * Measures what a level's nodes miss of coefficients that vary in space. A narrow feature can lie
 * between the nodes of several levels, which then agree on a wrong answer. So the forces on a mode
 * are integrated once more at the finest level, which takes no solve.
 */
final class Aliasing {
  private static final int ORDER = 2;

  /**
   * The Taylor coefficients of the force on a mode, and of its slopes in the parameters.
   *
   * @param size that of the terms that were summed to make them all
   */
  private record Forces(double[] values, double size, double rounding) {}

  private Aliasing() {}

  /** Returns the relative error of a level's quadrature at a position; 0 if nothing varies. */
  static double of(Level level, Position position, double[][] modes, int[] free) {
    if (modes.length == 0 || !level.levels().settings.problem.variesInSpace()) {
      return 0;
    }
    Level finest = level.at(level.levels().finest());
    Position direction = level.metric().at(position).alongMode(modes[0]);
    double[] there = finest.from(level).variation(direction.state(), position);
    try {
      Forces own = forces(level, position.along(direction.state()), free);
      Forces fine = forces(finest, finest.from(level).position(position).along(there), free);
      double missed = Vectors.absoluteSum(Vectors.plus(fine.values(), -1, own.values()));
      double error = (missed - own.rounding() - fine.rounding()) / own.size();
      return error > 0 ? Math.min(1, error) : 0;
    } catch (NotSmoothException atKink) {
      return 0;
    }
  }

  private static Forces forces(Level level, Path path, int[] free) {
    double[] mode = path.state()[1];
    double[][] series = level.metric().energy().gradientSeries(path, ORDER);
    double[][] magnitudes = level.metric().energy().magnitudeSeries(path, ORDER);
    double[][][] byParameter = level.metric().energy().parameterSeries(path, ORDER, free);
    double[] values = new double[(ORDER + 1) * (free.length + 1)];
    double size = 0;
    double rounding = 0;
    for (int k = 0, next = 0; k <= ORDER; k++) {
      values[next++] = Vectors.dot(mode, series[k]);
      size += Vectors.absoluteDot(mode, series[k]);
      rounding += Vectors.EPSILON * Vectors.absoluteDot(mode, magnitudes[k]);
      for (int j = 0; j < free.length; j++) {
        double weight = Math.abs(path.parameters()[0][free[j]]);
        values[next++] = weight * Vectors.dot(mode, byParameter[j][k]);
        size += weight * Vectors.absoluteDot(mode, byParameter[j][k]);
      }
    }
    return new Forces(values, size, rounding);
  }
}
