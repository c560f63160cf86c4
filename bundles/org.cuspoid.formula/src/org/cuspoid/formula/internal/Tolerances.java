package org.cuspoid.formula.internal;

/** The thresholds of this bundle, each with its reason. */
public final class Tolerances {
  // The two sides of a kink are rounded differently, so they agree only to this share.
  public static final double KINK_AGREEMENT = 1e-10;
  // Sums such as 1/3 + 2/3 are rounded, so orders this near are equal, and factors cancel.
  public static final double ASYMPTOTE_ROUNDING = 1e-12;
  // A logarithm of t grows more slowly than t to this power, as t falls to zero.
  public static final double LOGARITHM_ORDER = -1e-6;
  // Each squaring doubles the rounding error, so larger whole exponents stay powers.
  public static final int LARGEST_MULTIPLIED_EXPONENT = 1 << 20;
  // Shared sums can unfold to exponentially many terms, so the rest are left as sums.
  public static final int MOST_TERMS = 1000;

  private Tolerances() {}
}
