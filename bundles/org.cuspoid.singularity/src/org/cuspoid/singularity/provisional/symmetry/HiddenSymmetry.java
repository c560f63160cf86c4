package org.cuspoid.singularity.provisional.symmetry;

import java.util.Arrays;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.internal.Tolerances;
import org.cuspoid.singularity.provisional.Linearised;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Uncertainty;

/**
 * Infers from eigenvalues what a {@link Symmetry} does not declare, such as the rotations of a
 * meshed disk. A small eigenvalue is not enough: a nearly insulated body has one all along its
 * curve, and folds where that crosses zero. It must also stay put, and nothing may drive its mode.
 *
 * @param free the parameters that vary along the curve
 * @param size the norm of the state, or of a typical small one
 * @param spectrum the eigenpairs nearest zero
 */
public record HiddenSymmetry(
    Energy energy, Position position, int[] free, double size, Spectrum spectrum) {
  /** What a mode was at the curve's point before. */
  public enum Past {
    STIFF,
    NEUTRAL,
    HELD
  }

  /**
   * An eigenpair that {@link #isSoft}.
   *
   * @param alignment the cosine of its angle to the curve
   */
  public record SoftMode(double value, double[] vector, double alignment, Past past) {}

  /** Tells whether solutions beside a kernel of this dimension may come in a continuous family. */
  public static boolean mayRotate(int kernelDimension) {
    return kernelDimension > 1;
  }

  /**
   * Tells whether two branches are of one family, by the eigenvalues that their kernel splits into.
   */
  public static boolean areOneFamily(double[] values, double[] others) {
    double[] unit = Vectors.times(1 / Vectors.norm(values), values);
    return mayRotate(values.length)
        && Arrays.stream(unit).anyMatch(value -> Math.abs(value) < Tolerances.FAMILY_EIGENVALUE)
        && Vectors.norm(Vectors.plus(unit, -1 / Vectors.norm(others), others))
            < Tolerances.FAMILY_SPREAD;
  }

  /** Tells whether an eigenvalue is small enough to be a symmetry's. */
  public boolean isSoft(double value) {
    return spectrum.values().length == 1
        || Math.abs(value) <= Tolerances.LARGEST_BREAKING * Vectors.maxNorm(spectrum.values());
  }

  /** Tells whether the state is to be held still along a mode, as the curve goes on. */
  public boolean needsPhaseCondition(SoftMode mode) {
    return isIdle(mode) && (isImperfection(mode) || Math.abs(mode.value()) <= noise(mode.vector()));
  }

  /**
   * Tells whether a mode is neutral along the curve with this tangent.
   *
   * @param bend the rate at which the slope changes, which gives away a mere dip to zero
   */
  public boolean isNeutral(SoftMode mode, double slope, double bend, Position tangent) {
    double noise = noise(mode.vector());
    double flat =
        Tolerances.SLOPE_ERROR * slopeTerms(mode.vector(), tangent)
            + noise / Tolerances.SLOPE_ERROR;
    double margin = Tolerances.NEUTRAL_MARGIN;
    return Math.abs(mode.value()) <= noise && Math.abs(slope) <= flat
        || isImperfection(mode)
            && isIdle(mode)
            && Math.abs(slope) <= margin * flat
            && bend <= margin * margin * flat;
  }

  /** A discretisation breaks a continuous symmetry a little, and more as the solution sharpens. */
  private boolean isImperfection(SoftMode mode) {
    double share = Math.abs(mode.value()) / Vectors.maxNorm(spectrum.values());
    double imperfection = energy.symmetry().imperfection();
    return spectrum.values().length > 1
        && switch (mode.past()) {
          case STIFF -> share < imperfection;
          case NEUTRAL -> imperfection > 0;
          case HELD -> imperfection > 0 || share < Tolerances.LARGEST_BREAKING_WHILE_HELD;
        };
  }

  /** Tells whether a mode is driven by nothing, and is not where the curve goes. */
  private boolean isIdle(SoftMode mode) {
    double[] v = mode.vector();
    return Math.abs(mode.alignment()) <= Tolerances.LARGEST_ALIGNMENT
        && Arrays.stream(energy.parameterSeries(position.atRest(), 0, free))
            .allMatch(
                f ->
                    Math.abs(Vectors.dot(v, f[0]))
                        <= Tolerances.SLOPE_ERROR * Vectors.absoluteDot(v, f[0]));
  }

  /** What rounding makes of an eigenvalue, and the residual of that of a symmetry. */
  private double noise(double[] vector) {
    double[] terms = energy.magnitudeSeries(position.along(vector), 1)[1];
    double residual = Vectors.norm(position.gradient(energy));
    return Tolerances.NEUTRAL_MARGIN
        * (Uncertainty.ROUNDING * Vectors.absoluteDot(vector, terms)
            + Vectors.norm(vector) * residual / size);
  }

  /** The size of the terms that make an eigenvalue's slope in a direction. */
  private double slopeTerms(double[] vector, Position direction) {
    Linearised quotient = Linearised.rayleighQuotient(energy, position, vector, free);
    double[] rates = Arrays.stream(free).mapToDouble(j -> direction.parameters()[j]).toArray();
    return Vectors.absoluteDot(quotient.byState(), direction.state())
        + Vectors.absoluteDot(quotient.byParameter(), rates);
  }
}
