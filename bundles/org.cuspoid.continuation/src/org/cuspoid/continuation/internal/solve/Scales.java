package org.cuspoid.continuation.internal.solve;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.Path;
import org.cuspoid.singularity.provisional.Gauged;
import org.cuspoid.singularity.provisional.L2;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Uncertainty;

/**
 * The units in which distances are measured, so that nothing depends on the user's units or on the
 * grid: a width for each parameter, and an L² amplitude for the state.
 *
 * @param offset the norm of a level that the state varies about, such as a temperature in kelvin
 */
public record Scales(Energy energy, double amplitude, double offset, double[] widths) {
  private static final int HIGHEST_POWER = 6;
  private static final double DWARFED = 30;

  /**
   * Takes for the amplitude the one at which the nonlinearity along the softest mode competes with
   * the linear term, as the free parameters sweep their widths.
   */
  public static Scales natural(Energy energy, Position position, double[] widths, int[] free) {
    double[] mode = Frame.nearestZero(energy, position, DefiningSystem.SOLUTION).active()[0];
    double[] strength;
    try {
      strength = strengths(energy, position.along(mode), widths, free, HIGHEST_POWER);
    } catch (NotSmoothException atKink) {
      strength = strengths(energy, position.along(mode), widths, free, 1);
    }
    int lowest = 1;
    while (lowest < HIGHEST_POWER && strength[lowest] == 0) {
      lowest++;
    }
    double amplitude = Double.POSITIVE_INFINITY;
    for (int k = lowest + 1; k <= HIGHEST_POWER; k++) {
      amplitude = Math.min(amplitude, Math.pow(strength[lowest] / strength[k], 1.0 / (k - lowest)));
    }
    if (!isUsable(amplitude)) {
      // The problem is linear, and its start may solve it already.
      amplitude =
          Math.max(
              strength[0] / strength[1],
              new L2(energy, position.parameters()).norm(position.state()));
    }
    if (!isUsable(amplitude)) {
      amplitude = Math.sqrt(new L2(energy, position.parameters()).volume());
    }
    return new Scales(energy, amplitude, 0, widths);
  }

  private static double[] strengths(
      Energy energy, Path path, double[] widths, int[] free, int order) {
    double[] mode = path.state()[1];
    double[] strength = new double[HIGHEST_POWER + 1];
    double[][] series = energy.gradientSeries(path, order);
    double[][][] byParameter = energy.parameterSeries(path, order, free);
    for (int k = 0; k <= order; k++) {
      // Odd powers of a mode can cancel by symmetry, which says nothing of their size.
      strength[k] =
          k == 1 ? Math.abs(Vectors.dot(mode, series[k])) : Vectors.absoluteDot(mode, series[k]);
      for (int j = 0; j < free.length; j++) {
        strength[k] += widths[free[j]] * Math.abs(Vectors.dot(mode, byParameter[j][k]));
      }
    }
    return strength;
  }

  private static boolean isUsable(double amplitude) {
    return amplitude > 0 && Double.isFinite(amplitude);
  }

  /** Returns the scales at a position: a state larger than the amplitude is its own unit. */
  public Scales at(Position position) {
    double norm = Math.abs(stateNorm(position.state(), position) - offset);
    return norm > amplitude ? new Scales(energy, norm, offset, widths) : this;
  }

  /**
   * Returns these scales for states that vary about a start, if that is level and dwarfs the
   * amplitude.
   */
  public Scales about(Position start) {
    double norm = stateNorm(start.state(), start);
    DoubleSummaryStatistics values = Arrays.stream(start.state()).summaryStatistics();
    boolean level = DWARFED * (values.getMax() - values.getMin()) <= Math.abs(values.getAverage());
    return level && norm > DWARFED * amplitude ? new Scales(energy, amplitude, norm, widths) : this;
  }

  /** Returns these scales with an amplitude of at most that of a state with this maximum. */
  public Scales cappedAt(double maxNorm, Position position) {
    double cap = maxNorm * Math.sqrt(new L2(energy, position.parameters()).volume());
    return new Scales(energy, Math.min(amplitude, cap), offset, widths);
  }

  /** Returns the same scales for another resolution of the problem. */
  public Scales on(Energy other) {
    return new Scales(other, amplitude, offset, widths);
  }

  /** Returns the norm of a state or variation on the domain of a position. */
  public double stateNorm(double[] state, Position where) {
    return Math.sqrt(Vectors.dot(state, gauge(state, where)));
  }

  private double[] gauge(double[] x, Position where) {
    return energy instanceof Gauged gauged ? gauged.gauge(x) : energy.mass(x, where.parameters());
  }

  /** Returns the scaled inner product of two directions at a position. */
  public double dot(Position a, Position b, Position where) {
    double sum = Vectors.dot(a.state(), gauge(b.state(), where)) / amplitude / amplitude;
    for (int j = 0; j < widths.length; j++) {
      sum += a.parameters()[j] / widths[j] * (b.parameters()[j] / widths[j]);
    }
    return sum;
  }

  /** Returns the scaled length of a direction at a position. */
  public double norm(Position direction, Position where) {
    return Math.sqrt(dot(direction, direction, where));
  }

  /** Returns the scaled distance between two positions. */
  public double distance(Position a, Position b) {
    return norm(b.minus(a), a);
  }

  /** Returns the unit direction along one parameter. */
  public Position alongParameter(int index) {
    return new Position(
        new double[energy.size()],
        Vectors.times(widths[index], Vectors.axis(widths.length, index)));
  }

  /** Returns the direction that moves the state by one amplitude along a unit mode. */
  public Position alongMode(double[] mode) {
    return new Position(Vectors.times(stride(mode), mode), new double[widths.length]);
  }

  /** Returns the multiple of a mode of unit L² norm that is one amplitude long. */
  public double stride(double[] mode) {
    return energy instanceof Gauged gauged
        ? amplitude / Math.sqrt(Vectors.dot(mode, gauged.gauge(mode)))
        : amplitude;
  }

  /** Returns the uncertainty of a position that is known to within a scaled distance. */
  public Uncertainty uncertainty(double distance, int[] free, Position position, double[] mode) {
    double[] parameters = new double[widths.length];
    for (int j : free) {
      parameters[j] = distance * widths[j];
    }
    return new Uncertainty(distance * stride(mode), parameters)
        .plus(Uncertainty.ofRounding(energy, position));
  }
}
