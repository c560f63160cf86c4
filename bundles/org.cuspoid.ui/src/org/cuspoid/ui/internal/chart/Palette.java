package org.cuspoid.ui.internal.chart;

import org.cuspoid.figure.internal.chart.Colour;
import org.cuspoid.ui.internal.Theme;
import org.eclipse.swt.graphics.Color;

/** The colours of figures on screen. */
final class Palette {
  private static final double DARK_THEME_TINT = 0.25;

  private Palette() {}

  /** Returns the colour; on dark paper, a lighter one of the same hue. */
  static Color of(Colour colour) {
    if (colour == Colour.INK) {
      return Theme.ink();
    }
    if (colour == Colour.FAINT) {
      return Theme.faint();
    }
    Color plain = Theme.color(colour.rgb());
    return Theme.isDark()
        ? new Color(tint(plain.getRed()), tint(plain.getGreen()), tint(plain.getBlue()))
        : plain;
  }

  private static int tint(int channel) {
    return (int) (channel + DARK_THEME_TINT * (255 - channel));
  }
}
