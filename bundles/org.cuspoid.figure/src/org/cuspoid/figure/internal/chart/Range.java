package org.cuspoid.figure.internal.chart;

/** An interval. */
public record Range(double low, double high) {
  /** Holds nothing, so that a first {@link #including} starts from it. */
  public static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  private static final double RESOLVED = 1e-12;

  /** Returns the least interval that holds the values. */
  public static Range of(double... values) {
    return EMPTY.including(values);
  }

  /** Returns the least interval that holds this one and the values. */
  public Range including(double... values) {
    double least = low;
    double greatest = high;
    for (double value : values) {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
    return new Range(least, greatest);
  }

  /** Returns the length. */
  public double span() {
    return high - low;
  }

  /** Returns the value at a fraction of the way from low to high. */
  public double at(double fraction) {
    return low + fraction * span();
  }

  /** Returns how far a value lies along the way from low to high. */
  public double fraction(double value) {
    return (value - low) / span();
  }

  /** Narrows these fractions of a step between two values to those at which it is within bounds. */
  public Range whereInside(double from, double to, Range bounds) {
    if (from == to) {
      return from < bounds.low || from > bounds.high ? EMPTY : this;
    }
    double first = (bounds.low - from) / (to - from);
    double second = (bounds.high - from) / (to - from);
    return new Range(
        Math.max(low, Math.min(first, second)), Math.min(high, Math.max(first, second)));
  }

  /** Tells whether the ends differ by more than rounding. */
  public boolean isResolved() {
    return span() > RESOLVED * Math.max(Math.abs(low), Math.abs(high)) && span() > 1e-290;
  }

  /** Returns this interval with a margin at both ends; an empty or flat one is given a length. */
  public Range padded(double margin) {
    if (low > high) {
      return new Range(0, 1);
    }
    double flat = Math.abs(low) < 1e-290 ? 1 : 0.1 * Math.abs(low);
    double pad = isResolved() ? margin * span() : flat;
    return new Range(low - pad, high + pad);
  }
}
