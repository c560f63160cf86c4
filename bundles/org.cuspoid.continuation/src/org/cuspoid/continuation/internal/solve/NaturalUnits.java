package org.cuspoid.continuation.internal.solve;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.Path;
import org.cuspoid.singularity.provisional.L2;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Reduction;

/** Reads the units of a {@link Metric} off the Taylor series of the gradient at a start. */
public record NaturalUnits(double[] widths, int[] free) {
  /** Returns the metric, with an amplitude of at most that of a state with the given maximum. */
  public Metric metric(Energy plain, Position start, double maxNorm) throws NoConvergence {
    if (!Vectors.isFinite(start.gradient(plain))) {
      throw new NoConvergence(Cause.NOT_FINITE);
    }
    Optional<double[]> weights = fieldWeights(plain, start);
    Energy energy = weights.map(plain::weighted).orElse(plain);
    Position typical = withBoundaryValues(energy, start);
    L2 l2 = new L2(energy, start.parameters());
    double amplitude = Math.min(amplitude(l2, typical), maxNorm * Math.sqrt(l2.volume()));
    Metric metric = new Metric(energy, weights, amplitude, 0, widths);
    double norm = metric.stateNorm(typical.state(), typical);
    DoubleSummaryStatistics values = Arrays.stream(typical.state()).summaryStatistics();
    boolean level =
        energy.size() >= energy.fieldStarts().length
            && Tolerances.LEAST_OFFSET * (values.getMax() - values.getMin())
                <= Math.abs(values.getAverage())
            && norm > Tolerances.LEAST_OFFSET * amplitude;
    return level ? new Metric(energy, weights, amplitude, norm, widths) : metric;
  }

  /** The amplitude at which the nonlinearity along the softest mode rivals the linear term. */
  private double amplitude(L2 l2, Position position) {
    double[] mode = Bordering.softest(l2.energy(), position);
    double[] strength;
    try {
      strength = strengths(l2.energy(), position.along(mode), Tolerances.HIGHEST_POWER);
    } catch (NotSmoothException atKink) {
      strength = strengths(l2.energy(), position.along(mode), 1);
    }
    int lowest = 1;
    while (lowest < strength.length - 1 && strength[lowest] == 0) {
      lowest++;
    }
    double amplitude = Double.POSITIVE_INFINITY;
    for (int k = lowest + 1; k < strength.length; k++) {
      amplitude = Math.min(amplitude, Math.pow(strength[lowest] / strength[k], 1.0 / (k - lowest)));
    }
    // Failing that the problem is linear, and its start may solve it already.
    double linear = Math.max(strength[0] / strength[1], l2.norm(position.state()));
    return DoubleStream.of(amplitude, linear)
        .filter(each -> each > 0 && Double.isFinite(each))
        .findFirst()
        .orElse(Math.sqrt(l2.volume()));
  }

  private double[] strengths(Energy energy, Path path, int order) {
    double[] mode = path.state()[1];
    double[] strength = new double[order + 1];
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

  /** Without weights, one field's eigenvalues and steps can drown in another's rounding. */
  private Optional<double[]> fieldWeights(Energy energy, Position position) {
    int[] starts = energy.fieldStarts();
    double[] stiffness = new double[starts.length - 1];
    if (free.length == 0
        || stiffness.length < 2
        || starts.length > Tolerances.MOST_WEIGHTED_FIELDS) {
      return Optional.empty();
    }
    try {
      for (int field = 0; field < stiffness.length; field++) {
        double[] probe = new double[energy.size()];
        Arrays.fill(probe, starts[field], starts[field + 1], 1);
        stiffness[field] = stiffness(energy, position.along(probe));
      }
    } catch (NotSmoothException atKink) {
      return Optional.empty();
    }
    double[] weights = Vectors.times(1 / Arrays.stream(stiffness).min().orElseThrow(), stiffness);
    return Optional.of(weights)
        .filter(w -> Vectors.isFinite(w) && Vectors.maxNorm(w) > Tolerances.LEAST_STIFFNESS_RATIO);
  }

  /**
   * Force over displacement, under the force that the parameters can exert. Higher powers count,
   * since the linear term alone vanishes at the very points that are sought.
   */
  private double stiffness(Energy energy, Path path) {
    double[] probe = path.state()[1];
    double[][] series = energy.gradientSeries(path, Tolerances.HIGHEST_FIELD_POWER);
    double[][][] byParameter = energy.parameterSeries(path, 1, free);
    double force = 0;
    double stiffness = Vectors.absoluteDot(probe, series[1]);
    for (int j = 0; j < free.length; j++) {
      force += widths[free[j]] * Vectors.absoluteDot(probe, byParameter[j][0]);
      stiffness += widths[free[j]] * Vectors.absoluteDot(probe, byParameter[j][1]);
    }
    for (int k = 2; k < series.length; k++) {
      double power = Vectors.absoluteDot(probe, series[k]);
      stiffness = Math.max(stiffness, Math.pow(power, 1.0 / k) * Math.pow(force, 1 - 1.0 / k));
    }
    double terms = Vectors.absoluteDot(probe, energy.magnitudeSeries(path, 1)[1]);
    return stiffness > Tolerances.CANCELLED_STIFFNESS * terms ? stiffness : 0;
  }

  /** The default guess, zero, says nothing of the units where the boundary values are not zero. */
  private static Position withBoundaryValues(Energy energy, Position start) {
    if (Vectors.absoluteSum(start.state()) > 0
        || energy.maxNorm(start.state(), start.parameters()) == 0) {
      return start;
    }
    try {
      double[] force = start.gradient(energy);
      double[] state = new Reduction(energy, start).respond(force).variation();
      Position filled = new Position(state, start.parameters());
      return Vectors.isFinite(filled.gradient(energy)) ? filled : start;
    } catch (SolverException singular) {
      return start;
    }
  }
}
