package org.cuspoid.formula.internal.series;

import org.cuspoid.formula.internal.Tolerances;

/**
 * A quantity as t falls to zero: value + factor t^order + o(t^order). This is enough to tell which
 * of the factors of 0 · ∞ wins. A negative order means that no limit is known.
 */
record Asymptote(double value, double factor, double order) {
  static final Asymptote ZERO = exactly(0);
  static final Asymptote UNDEFINED = exactly(Double.NaN);

  static Asymptote exactly(double value) {
    return new Asymptote(value, 0, Double.POSITIVE_INFINITY);
  }

  static Asymptote of(double value, double factor, double order) {
    if (Math.abs(order) <= Tolerances.ASYMPTOTE_ROUNDING) {
      return new Asymptote(value + factor, 0, 0);
    }
    return new Asymptote(value, factor, order);
  }

  boolean isDefined() {
    return Double.isFinite(value) && Double.isFinite(factor);
  }

  boolean hasLimit() {
    return isDefined() && order >= 0;
  }

  boolean vanishes() {
    return hasLimit() && value == 0;
  }

  boolean isExact() {
    return order == Double.POSITIVE_INFINITY;
  }

  /** Returns the sign for small t; 0 if the leading term is not known. */
  double sign() {
    return Math.signum(isLedByValue() ? value : factor);
  }

  Asymptote plus(Asymptote other) {
    if (!isDefined() || !other.isDefined()) {
      return UNDEFINED;
    }
    if (Math.abs(order - other.order) <= Tolerances.ASYMPTOTE_ROUNDING) {
      double sum = factor + other.factor;
      return of(
          value + other.value,
          Math.abs(sum) <= Tolerances.ASYMPTOTE_ROUNDING * Math.abs(factor) ? 0 : sum,
          order);
    }
    Asymptote larger = order < other.order ? this : other;
    return of(value + other.value, larger.factor, larger.order);
  }

  Asymptote times(double number) {
    return number == 0 && isDefined() ? ZERO : of(number * value, number * factor, order);
  }

  Asymptote times(Asymptote other) {
    if (isExact() || other.isExact()) {
      return isExact() ? other.times(value) : times(other.value);
    }
    return other
        .times(value)
        .plus(remainder().times(other.value))
        .plus(of(0, factor * other.factor, order + other.order));
  }

  /** Returns what is left without the value. */
  Asymptote remainder() {
    return new Asymptote(0, factor, order);
  }

  Asymptote power(double exponent) {
    if (!isDefined() || exponent == 0) {
      return isDefined() ? exactly(1) : UNDEFINED;
    }
    if (isLedByValue()) {
      double power = Math.pow(value, exponent);
      return exactly(power).plus(remainder().times(exponent * power / value));
    }
    if (factor == 0 && exponent < 0) {
      return of(0, 0, Double.NEGATIVE_INFINITY);
    }
    return of(0, Math.pow(factor, exponent), order * exponent);
  }

  /** Returns a bound on the product with a power of log t. */
  Asymptote timesLogarithms() {
    return isLedByValue()
        ? of(0, 0, Tolerances.LOGARITHM_ORDER)
        : of(value, 0 * factor, order + Tolerances.LOGARITHM_ORDER);
  }

  private boolean isLedByValue() {
    return value != 0 && order >= 0;
  }
}
