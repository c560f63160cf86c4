package org.cuspoid.figure.internal.chart;

/** The palette of Okabe and Ito, which colour-blind readers can tell apart, with neutral tones. */
public enum Colour {
  /** The colour of text: a dark theme replaces it with its own foreground. */
  INK(0x1a1a1a),
  GREY(0x808080),
  /** For grid lines: a dark theme replaces it with a tone near its own background. */
  FAINT(0xdedede),
  BLUE(0x0072b2),
  VERMILION(0xd55e00),
  GREEN(0x009e73),
  PURPLE(0xcc79a7),
  ORANGE(0xe69f00),
  SKY(0x56b4e9);

  private final int rgb;

  Colour(int rgb) {
    this.rgb = rgb;
  }

  /** Returns the colour for the n-th of several like things, counted from 0. */
  public static Colour nth(int n) {
    int first = BLUE.ordinal();
    return values()[first + Math.floorMod(n, values().length - first)];
  }

  /** Returns the colour as 0xRRGGBB. */
  public int rgb() {
    return rgb;
  }
}
