package org.cuspoid.figure.internal.chart;

import java.util.Optional;

/**
 * A line through points in their given order.
 *
 * @param name its entry in the legend, shared by all series of that name; empty for none
 * @param source the samples of a curve that its points are
 */
public record Series(
    String name, double[] x, double[] y, Colour colour, Stroke stroke, Optional<Source> source) {
  /** How a line is drawn. */
  public enum Stroke {
    SOLID,
    DASHED,
    /** A thin solid line that is no data: a zero line, an edge of a box. */
    GUIDE
  }

  /** Says that point i of a series is sample {@code first + i} of the curve with this id. */
  public record Source(String curve, int first) {}

  /** Returns a line that stands for no curve of a result. */
  public static Series line(String name, double[] x, double[] y, Colour colour, Stroke stroke) {
    return new Series(name, x, y, colour, stroke, Optional.empty());
  }

  /** Returns a straight guide line. */
  public static Series guide(double x0, double y0, double x1, double y1, Colour colour) {
    return line("", new double[] {x0, x1}, new double[] {y0, y1}, colour, Stroke.GUIDE);
  }
}
