package org.cuspoid.singularity;

import org.cuspoid.singularity.internal.Tolerances;

/**
 * One test of the detection algorithm, beside the noise that it was judged against.
 *
 * @param index the order k of a derivative r⁽ᵏ⁾(0), or the rank of an eigenvalue by its distance
 *     from zero (the nearest is 1); otherwise 0
 * @param noise the error that rounding, the point's position and the discretisation can explain
 */
public record TestValue(Quantity quantity, int index, double value, double noise) {

  /** What a test measures. */
  public enum Quantity {
    GRADIENT,
    EIGENVALUE,
    DERIVATIVE,
    DISCRIMINANT
  }

  /** Tells whether the value cannot be told from zero. */
  public boolean vanishes() {
    return Math.abs(value) <= noise;
  }

  /** Tells whether the value is so near the noise that the verdict could have gone otherwise. */
  public boolean isClose() {
    return Math.abs(value) > Tolerances.CLEARLY_BELOW_NOISE * noise
        && Math.abs(value) < Tolerances.CLEARLY_ABOVE_NOISE * noise;
  }

  /** Returns a short name for tables. */
  public String label() {
    return switch (quantity) {
      case GRADIENT -> "gradient";
      case EIGENVALUE -> "eigenvalue " + index;
      case DERIVATIVE -> "r^(" + index + ")";
      case DISCRIMINANT -> "discriminant";
    };
  }
}
