package org.cuspoid.continuation.internal.trace;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for messages. */
public final class Numbers {
  private Numbers() {}

  /** Returns a number to at most six digits. */
  public static String brief(double value) {
    return rounded(value, 6);
  }

  /** Returns a number to at most so many digits, with no trailing zeros. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size >= 1e-4 && size < 1e7
        ? rounded.toPlainString()
        : rounded.toString().replace('E', 'e');
  }
}
