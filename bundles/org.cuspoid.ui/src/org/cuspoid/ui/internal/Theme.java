package org.cuspoid.ui.internal;

import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Colours that stay readable in light and dark themes, all derived from the paper colour. */
public final class Theme {
  private static final String PAPER = "org.cuspoid.ui.paper";

  /** Read once: a new theme takes a restart, and until then old paper must not get new ink. */
  private static Color paper;

  private Theme() {}

  /** Returns the background of charts, which the dark style sheet overrides. */
  public static Color paper() {
    if (paper == null) {
      paper =
          new Color(
              PlatformUI.getWorkbench()
                  .getThemeManager()
                  .getCurrentTheme()
                  .getColorRegistry()
                  .getRGB(PAPER));
    }
    return paper;
  }

  /** Tells whether light ink is needed. */
  public static boolean isDark() {
    return paper().getRed() + paper().getGreen() + paper().getBlue() < 384;
  }

  /** Returns the colour of text and axes. */
  public static Color ink() {
    return pick(0x1f2328, 0xe6e8eb);
  }

  /** Returns the colour of help text. */
  public static Color muted() {
    return pick(0x5f6770, 0xb9c0c8);
  }

  /** Returns the style of the less important part of a label. */
  public static StyledString.Styler mutedText() {
    return new StyledString.Styler() {
      @Override
      public void applyStyles(TextStyle style) {
        style.foreground = muted();
      }
    };
  }

  /** Returns the colour of grid lines. */
  public static Color faint() {
    return pick(0xe4e7eb, 0x3c4046);
  }

  /** Returns the colour of the selection and of names in the source. */
  public static Color accent() {
    return pick(0x17629e, 0x7fc0f5);
  }

  /** Returns the colour of attribute values in the source. */
  public static Color literal() {
    return pick(0x0b6e4a, 0x8fdcb4);
  }

  /** Returns the colour of error messages. */
  public static Color error() {
    return pick(0xbb2124, 0xffa198);
  }

  /** Returns the colour of warnings. */
  public static Color warning() {
    return pick(0x8f5200, 0xffc66d);
  }

  /** Returns the background of a notice. */
  public static Color notice() {
    return pick(0xfff3d6, 0x57461f);
  }

  /** Returns the colour with the value 0xRRGGBB. */
  public static Color color(int rgb) {
    return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /**
   * Keeps the workbench's style sheets from overwriting colours that carry meaning. The children of
   * such a widget need this too, since the style sheets fail when they inherit from it.
   */
  public static <T extends Widget> T unstyled(T widget) {
    widget.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
    return widget;
  }

  /** Gives a control ink on paper, whatever the style sheets say. */
  public static <T extends Control> T onPaper(T control) {
    control.setBackground(paper());
    control.setForeground(ink());
    return unstyled(control);
  }

  private static Color pick(int light, int dark) {
    return color(isDark() ? dark : light);
  }
}
