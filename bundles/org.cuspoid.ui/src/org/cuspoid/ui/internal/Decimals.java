package org.cuspoid.ui.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers that can be copied into other programs, the same in every locale. */
public final class Decimals {
  private Decimals() {}

  /** Returns the shortest text that reads back as the same number. */
  public static String exact(double value) {
    return Double.isFinite(value)
        ? plain(BigDecimal.valueOf(value).stripTrailingZeros())
        : Double.toString(value);
  }

  /** Returns the number to at most so many significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? plain(new BigDecimal(value, new MathContext(digits)).stripTrailingZeros())
        : Double.toString(value);
  }

  /** Returns the number with exactly so many significant digits, so that a column lines up. */
  public static String padded(double value, int digits) {
    BigDecimal number = new BigDecimal(value, new MathContext(digits));
    // An exact value such as 0.5 was given, not computed, and reads better short.
    return number.doubleValue() == value ? rounded(value, digits) : plain(number);
  }

  private static String plain(BigDecimal number) {
    int exponent = number.precision() - number.scale() - 1;
    return exponent >= -4 && exponent < 7
        ? number.toPlainString()
        : number.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }
}
