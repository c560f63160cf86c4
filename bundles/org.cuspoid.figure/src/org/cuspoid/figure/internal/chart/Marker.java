package org.cuspoid.figure.internal.chart;

import java.util.Optional;

/**
 * A symbol at one place. Where labels compete for room, later markers matter more.
 *
 * @param label the short text beside it, such as A3; may be empty
 * @param point the id of the located point that it stands for
 */
public record Marker(double x, double y, String label, Symbol symbol, Optional<String> point) {
  /** The outlines of symbols. */
  public enum Shape {
    /** No symbol: the label is centred on the place. */
    NONE,
    CIRCLE,
    SQUARE,
    TRIANGLE,
    INVERTED_TRIANGLE,
    DIAMOND,
    STAR,
    CROSS
  }

  /**
   * The look of one kind of marker.
   *
   * @param name its entry in the legend; empty for none
   * @param filled false for a point that is in doubt
   */
  public record Symbol(String name, Shape shape, Colour colour, boolean filled) {}

  /** Returns bare text, centred on a place. */
  public static Marker text(double x, double y, String text, Colour colour) {
    return new Marker(x, y, text, new Symbol("", Shape.NONE, colour, false), Optional.empty());
  }

  /** Returns this marker at another place. */
  public Marker at(double newX, double newY) {
    return new Marker(newX, newY, label, symbol, point);
  }
}
