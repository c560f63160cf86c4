package org.cuspoid.linalg.internal.transform;

/**
 * The discrete Fourier transform of many complex sequences at once: row j holds entry j of each.
 * Working across the sequences makes every inner loop a vector loop, and reordering is only an
 * exchange of rows.
 */
interface Fourier {
  /** How many sequences a row holds. */
  int WIDTH = 64;

  /** Returns the transform of this length. */
  static Fourier of(int length) {
    return MixedRadix.suits(length) ? new MixedRadix(length) : new Bluestein(length);
  }

  /** Returns how many rows to pass; those past the length must be zero. */
  int rows();

  /** Replaces z by the sums of zⱼ exp(−2πi jk / length). */
  void transform(double[][] real, double[][] imaginary);
}
