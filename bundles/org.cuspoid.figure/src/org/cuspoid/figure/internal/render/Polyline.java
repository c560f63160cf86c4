package org.cuspoid.figure.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuspoid.figure.internal.chart.Range;

/** A line on a canvas, clipped to a box and rid of points too close to tell apart. */
public record Polyline(double[] x, double[] y) {
  private static final double NEAREST = 0.5;
  private static final double REVERSAL = -0.95;

  /**
   * Returns the visible pieces of a line. They also part where it turns straight back, as mirror
   * images do in a norm, so that dashes are not drawn into their own gaps.
   */
  public static List<Polyline> visible(double[] x, double[] y, Box box) {
    List<Polyline> pieces = new ArrayList<>();
    Polyline piece = new Polyline(new double[x.length + 1], new double[x.length + 1]);
    int count = 0;
    int from = 0;
    Range across = new Range(box.left(), box.right());
    Range down = new Range(box.top(), box.bottom());
    for (int to = 1; to < x.length; to++) {
      double dx = x[to] - x[from];
      double dy = y[to] - y[from];
      if (Math.abs(dx) + Math.abs(dy) < NEAREST && to < x.length - 1) {
        continue;
      }
      Range part =
          new Range(0, 1).whereInside(x[from], x[to], across).whereInside(y[from], y[to], down);
      if (part.low() > 0 || part.span() < 0 || piece.reverses(count, dx, dy)) {
        piece.addTo(pieces, count);
        count = 0;
      }
      for (int end = count == 0 ? 0 : 1; end < 2 && part.span() >= 0; end++) {
        double fraction = end == 0 ? part.low() : part.high();
        piece.x[count] = x[from] + fraction * dx;
        piece.y[count++] = y[from] + fraction * dy;
      }
      from = to;
    }
    piece.addTo(pieces, count);
    return pieces;
  }

  private boolean reverses(int count, double dx, double dy) {
    if (count < 2) {
      return false;
    }
    double lastX = x[count - 1] - x[count - 2];
    double lastY = y[count - 1] - y[count - 2];
    double lengths = Math.sqrt((lastX * lastX + lastY * lastY) * (dx * dx + dy * dy));
    return lastX * dx + lastY * dy < REVERSAL * lengths;
  }

  private void addTo(List<Polyline> pieces, int count) {
    if (count > 1) {
      pieces.add(new Polyline(Arrays.copyOf(x, count), Arrays.copyOf(y, count)));
    }
  }
}
