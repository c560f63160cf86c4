package org.cuspoid.figure.internal.render;

import org.cuspoid.figure.internal.chart.Axis;
import org.cuspoid.figure.internal.chart.Colour;
import org.cuspoid.figure.internal.chart.Ticks;
import org.cuspoid.figure.internal.chart.Ticks.Tick;
import org.cuspoid.figure.internal.render.Canvas.Anchor;

/** The box of a plot with its two axes, whose labels never touch. */
record Frame(Box plot, Axis x, Axis y, Ticks ticksX, Ticks ticksY) {
  static final double TICK_ROOM = 7;

  private static final double BELOW = TICK_ROOM + 2 * Painter.LINE_HEIGHT;

  private static final double LEAST = 10;

  /** Returns the largest frame in an area; with this ratio of width to height unless it is NaN. */
  static Frame within(Box area, Axis x, Axis y, double aspect) {
    Box plot = area;
    double overhang = widest(Ticks.of(x, 9)) / 2 - 4;
    Ticks ticksY = null;
    // The ticks depend on the plot's height, which can depend on the room left beside them.
    for (int pass = 0; pass < 2; pass++) {
      ticksY = Ticks.of(y, (int) Math.min(9, plot.height() / 32));
      double left = Painter.LINE_HEIGHT + widest(ticksY) + TICK_ROOM;
      double width = area.width() - left - (Double.isNaN(aspect) ? overhang : 0);
      double height = Math.max(LEAST, area.height() - BELOW);
      plot = new Box(area.left() + left, area.top(), Math.max(LEAST, width), height);
      plot = Double.isNaN(aspect) ? plot : plot.fitted(aspect);
    }
    int count = (int) Math.min(9, plot.width() / 34);
    Ticks ticksX = Ticks.of(x, count);
    while (count > 3 && isCrowded(ticksX, x, plot.width())) {
      ticksX = Ticks.of(x, --count);
    }
    return new Frame(plot, x, y, ticksX, ticksY);
  }

  static double widest(Ticks ticks) {
    double widest = 0;
    for (Tick tick : ticks.ticks()) {
      widest = Math.max(widest, Box.widthOf(tick.label(), Painter.FONT));
    }
    return widest;
  }

  static void stroke(Canvas canvas, double x0, double y0, double x1, double y1, Colour colour) {
    canvas.line(new double[] {x0, x1}, new double[] {y0, y1}, colour, 0.8, false);
  }

  static void outline(Canvas canvas, Box box) {
    double[] x = {box.left(), box.right(), box.right(), box.left(), box.left()};
    double[] y = {box.top(), box.top(), box.bottom(), box.bottom(), box.top()};
    canvas.line(x, y, Colour.INK, 0.8, false);
  }

  void paintGrid(Canvas canvas) {
    for (Tick tick : ticksX.ticks()) {
      if (!tick.label().isEmpty()) {
        stroke(canvas, across(tick), plot.top(), across(tick), plot.bottom(), Colour.FAINT);
      }
    }
    for (Tick tick : ticksY.ticks()) {
      if (!tick.label().isEmpty()) {
        stroke(canvas, plot.left(), down(tick), plot.right(), down(tick), Colour.FAINT);
      }
    }
  }

  void paint(Canvas canvas) {
    outline(canvas, plot);
    double row = plot.bottom() + TICK_ROOM + Painter.FONT / 2;
    double free = Double.NEGATIVE_INFINITY;
    for (Tick tick : ticksX.ticks()) {
      stroke(
          canvas,
          across(tick),
          plot.bottom(),
          across(tick),
          plot.bottom() + length(tick),
          Colour.INK);
      double half = Box.widthOf(tick.label(), Painter.FONT) / 2;
      if (half > 0 && across(tick) - half > free) {
        canvas.text(across(tick), row, tick.label(), Painter.FONT, Anchor.MIDDLE);
        free = across(tick) + half + 2;
      }
    }
    free = Double.POSITIVE_INFINITY;
    for (Tick tick : ticksY.ticks()) {
      stroke(canvas, plot.left() - length(tick), down(tick), plot.left(), down(tick), Colour.INK);
      if (!tick.label().isEmpty() && down(tick) < free) {
        canvas.text(plot.left() - TICK_ROOM, down(tick), tick.label(), Painter.FONT, Anchor.END);
        free = down(tick) - Painter.FONT - 2;
      }
    }
    double centre = plot.left() + plot.width() / 2;
    canvas.text(centre, row + Painter.LINE_HEIGHT, ticksX.title(), Painter.FONT, Anchor.MIDDLE);
    double column = plot.left() - TICK_ROOM - widest(ticksY) - Painter.LINE_HEIGHT / 2 - 2;
    canvas.text(
        column, plot.top() + plot.height() / 2, ticksY.title(), Painter.FONT, Anchor.UPWARDS);
  }

  private double across(Tick tick) {
    return plot.left() + plot.width() * x.fraction(tick.value());
  }

  private double down(Tick tick) {
    return plot.bottom() - plot.height() * y.fraction(tick.value());
  }

  private static double length(Tick tick) {
    return tick.label().isEmpty() ? 2 : 4;
  }

  private static boolean isCrowded(Ticks ticks, Axis axis, double width) {
    double free = Double.NEGATIVE_INFINITY;
    for (Tick tick : ticks.ticks()) {
      double half = Box.widthOf(tick.label(), Painter.FONT) / 2;
      double place = width * axis.fraction(tick.value());
      if (half > 0 && place - half < free) {
        return true;
      }
      free = half > 0 ? place + half + Painter.FONT : free;
    }
    return false;
  }
}
