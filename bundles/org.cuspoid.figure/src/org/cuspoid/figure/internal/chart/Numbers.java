package org.cuspoid.figure.internal.chart;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as a reader likes them, in any locale. */
public final class Numbers {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Numbers() {}

  /** Returns a value rounded to significant digits, such as 0.125 or −3.1×10⁻⁷. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return isScientific(exact, digits) ? scientific(exact) : plain(exact);
  }

  /** Like {@link #rounded}, but keeps trailing zeros unless the shorter number is the exact one. */
  public static String significant(double value, int digits) {
    String shortest = rounded(value, digits);
    if (!Double.isFinite(value)) {
      return shortest;
    }
    BigDecimal padded = new BigDecimal(value, new MathContext(digits));
    return padded.doubleValue() == value || isScientific(padded, digits) ? shortest : plain(padded);
  }

  /** Returns an integer in raised digits. */
  public static String superscript(int value) {
    StringBuilder text = new StringBuilder();
    for (char digit : Integer.toString(value).toCharArray()) {
      text.append(digit == '-' ? '⁻' : SUPERSCRIPTS.charAt(digit - '0'));
    }
    return text.toString();
  }

  private static boolean isScientific(BigDecimal value, int digits) {
    return exponent(value) < -4 || exponent(value) >= Math.max(5, digits);
  }

  static int exponent(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
  }

  static String plain(BigDecimal value) {
    return value.toPlainString().replace('-', '−');
  }

  static String scientific(BigDecimal value) {
    if (value.signum() == 0) {
      return "0";
    }
    int exponent = exponent(value);
    String mantissa = plain(value.movePointLeft(exponent).stripTrailingZeros());
    return (mantissa.equals("1") ? "" : mantissa + "×") + "10" + superscript(exponent);
  }
}
