package org.cuspoid.ui.internal.chart;

import org.cuspoid.figure.internal.chart.Axis;
import org.cuspoid.figure.internal.chart.Range;

/** The map between a figure's coordinates and the pixels of the plot area. */
record Viewport(Axis x, Axis y, int width, int height) {
  /** Closer than this, neighbouring pixels would no longer differ in enough digits. */
  private static final double NARROWEST = 1e-10;

  private static final double WIDEST = 1e100;

  double right(double value) {
    return x.fraction(value) * width;
  }

  double down(double value) {
    return (1 - y.fraction(value)) * height;
  }

  double valueX(double pixel) {
    return at(x, pixel / width);
  }

  double valueY(double pixel) {
    return at(y, 1 - pixel / height);
  }

  boolean contains(double right, double down) {
    return right >= -1 && right <= width + 1 && down >= -1 && down <= height + 1;
  }

  /** Returns the viewport that a rectangle of pixels would fill, if doubles can resolve it. */
  Viewport showing(double left, double top, double right, double bottom) {
    Range across = new Range(valueX(left), valueX(right));
    Range upright = new Range(valueY(bottom), valueY(top));
    return isUsable(across, x) && isUsable(upright, y)
        ? new Viewport(x.showing(across), y.showing(upright), width, height)
        : this;
  }

  private static boolean isUsable(Range range, Axis axis) {
    double size = Math.max(Math.abs(range.low()), Math.abs(range.high()));
    return range.span() > NARROWEST * size
        && size < WIDEST
        && size > 1 / WIDEST
        && (axis.scale() == Axis.Scale.LINEAR || range.low() > 1 / WIDEST);
  }

  private static double at(Axis axis, double fraction) {
    Range range = axis.range();
    return axis.scale() == Axis.Scale.LINEAR
        ? range.at(fraction)
        : range.low() * Math.pow(range.high() / range.low(), fraction);
  }
}
