package org.cuspoid.figure.internal.render;

import org.cuspoid.figure.internal.chart.Colour;

/** Something to draw on, in units of about one screen pixel from its top left corner. */
public interface Canvas {
  /** Which point of a text lies at its place; vertically it is always centred. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    /** The middle of a text that reads upwards. */
    UPWARDS
  }

  /**
   * Draws a line through the points. The gaps of a dashed line take the background's colour, so
   * that two dashed lines on top of each other never look solid.
   */
  void line(double[] x, double[] y, Colour colour, double width, boolean dashed);

  /** Draws a polygon: filled with a rim of the background's colour, or else the other way round. */
  void polygon(double[] x, double[] y, Colour colour, boolean filled);

  /** Draws one line of text, with a font size in units. */
  void text(double x, double y, String text, double size, Anchor anchor);

  /** Stretches rows of 0xAARRGGBB pixels, of at most 256 colours, over a box. */
  void image(Box box, int[] pixels, int columns);

  /** Returns how many pixels of an image are worth computing per unit. */
  double resolution();

  /** Says which point the next polygon stands for, which a canvas may show as a tooltip. */
  default void identify(String point) {
    // Most canvases show nothing but the picture.
  }
}
