package org.cuspoid.figure.internal.render;

import org.cuspoid.figure.internal.chart.Marker;

/** The outlines of markers, sized to look equally heavy; the star, being rare, is larger. */
final class Shapes {
  private Shapes() {}

  static void paint(Canvas canvas, Marker.Symbol symbol, double x, double y, double scale) {
    Outline outline =
        switch (symbol.shape()) {
          case NONE, CIRCLE -> new Outline(20, 4.2, 4.2, 0);
          case SQUARE -> new Outline(4, 5.4, 5.4, Math.PI / 4);
          case TRIANGLE -> new Outline(3, 6.6, 6.6, 0);
          case INVERTED_TRIANGLE -> new Outline(3, 6.6, 6.6, Math.PI);
          case DIAMOND -> new Outline(4, 6.4, 6.4, 0);
          case STAR -> new Outline(10, 8.6, 3.9, 0);
          case CROSS -> new Outline(8, 7.6, 2.9, Math.PI / 4);
        };
    double[] across = new double[outline.corners()];
    double[] down = new double[across.length];
    for (int i = 0; i < across.length; i++) {
      double angle = outline.turn() + 2 * Math.PI * i / across.length;
      double radius = scale * (i % 2 == 0 ? outline.outer() : outline.inner());
      across[i] = x + radius * Math.sin(angle);
      down[i] = y - radius * Math.cos(angle);
    }
    canvas.polygon(across, down, symbol.colour(), symbol.filled());
  }

  /** Corners at equal angles, alternately at two radii, the first a turn clockwise of the top. */
  private record Outline(int corners, double outer, double inner, double turn) {}
}
