package org.cuspoid.figure.internal.chart;

/**
 * An axis and the range to show on it, which is never empty. Data may lie outside the range.
 *
 * @param range positive on a logarithmic axis, as are all its data
 */
public record Axis(String label, Range range, Scale scale) {
  private static final double MARGIN = 0.05;

  /** How values are spaced. */
  public enum Scale {
    LINEAR,
    LOG
  }

  /** Returns a linear axis with exactly this range. */
  public static Axis exactly(String label, Range range) {
    return new Axis(label, range.padded(0), Scale.LINEAR);
  }

  /** Returns a linear axis with a margin around the data. */
  public static Axis around(String label, Range data) {
    return new Axis(label, data.padded(MARGIN), Scale.LINEAR);
  }

  /** Returns a logarithmic axis with a margin around the positive data. */
  public static Axis logAround(String label, Range data) {
    Range logs = data.span() < 0 ? data : Range.of(Math.log10(data.low()), Math.log10(data.high()));
    Range padded = logs.padded(MARGIN);
    return new Axis(
        label, new Range(Math.pow(10, padded.low()), Math.pow(10, padded.high())), Scale.LOG);
  }

  /** Returns this axis zoomed or panned to another range. */
  public Axis showing(Range shown) {
    return new Axis(label, shown.padded(0), scale);
  }

  /** Returns where a value lies: 0 at the low end, 1 at the high end. */
  public double fraction(double value) {
    return scale == Scale.LINEAR
        ? range.fraction(value)
        : Math.log(value / range.low()) / Math.log(range.high() / range.low());
  }
}
