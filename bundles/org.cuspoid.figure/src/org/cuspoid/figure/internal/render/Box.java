package org.cuspoid.figure.internal.render;

/** A rectangle on a canvas. */
public record Box(double left, double top, double width, double height) {
  private static final String NARROW = " .,:;'|()[]/iljtfr⁽⁾⁻⁰¹²³⁴⁵⁶⁷⁸⁹";

  static Box around(double x, double y, double width, double height) {
    return new Box(x - width / 2, y - height / 2, width, height);
  }

  /** Estimates a text's width in common sans-serif fonts, generously, without loading one. */
  static double widthOf(String text, double size) {
    double width = 0;
    for (char c : text.toCharArray()) {
      boolean wide = c == 'm' || c == 'w' || c == '−' || c == '×' || c >= 0x2e80;
      width += NARROW.indexOf(c) >= 0 ? 0.38 : wide ? 0.9 : Character.isUpperCase(c) ? 0.72 : 0.64;
    }
    return width * size;
  }

  /** Returns the right edge. */
  public double right() {
    return left + width;
  }

  /** Returns the bottom edge. */
  public double bottom() {
    return top + height;
  }

  boolean overlaps(Box other) {
    return left < other.right()
        && other.left < right()
        && top < other.bottom()
        && other.top < bottom();
  }

  boolean contains(Box other) {
    return left <= other.left
        && other.right() <= right()
        && top <= other.top
        && other.bottom() <= bottom();
  }

  Box grown(double margin) {
    return new Box(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
  }

  /** Returns the largest centred box inside this one with a ratio of width to height. */
  Box fitted(double aspect) {
    double fitted = Math.min(width, height * aspect);
    return around(left + width / 2, top + height / 2, fitted, fitted / aspect);
  }
}
