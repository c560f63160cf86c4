package org.cuspoid.figure.internal.chart;

import java.util.OptionalDouble;

/**
 * A field over a plane domain, with a colour bar. Draw it with equal scales on x and y.
 *
 * @param bar the axis of the colour bar
 */
public record HeatMap(
    String title, String caption, Axis x, Axis y, Axis bar, ColourMap colours, Surface surface)
    implements Figure {
  /** With the outline and the transparent pixel, they fill a palette of 256. */
  private static final int SHADES = 254;

  /**
   * Returns the picture of the axes' ranges as 0xAARRGGBB, row by row from the top left. Pixels
   * outside the domain are 0, all others opaque.
   */
  public int[] raster(int width, int height) {
    double[] values = surface.sample(x.range(), y.range(), width, height);
    int[] pixels = new int[values.length];
    int[] shades = new int[SHADES];
    for (int i = 0; i < SHADES; i++) {
      shades[i] = 0xff000000 | colours.rgb((i + 0.5) / SHADES);
    }
    double low = bar.range().low();
    double perUnit = SHADES / bar.range().span();
    for (int i = 0; i < pixels.length; i++) {
      int shade = Math.max(0, Math.min(SHADES - 1, (int) ((values[i] - low) * perUnit)));
      pixels[i] = Double.isNaN(values[i]) ? 0 : shades[shade];
    }
    if (surface instanceof TriangleSurface) {
      outline(pixels, width);
    }
    return pixels;
  }

  /** Darkens the rim of the domain, which a field near zero would leave invisible. */
  private static void outline(int[] pixels, int width) {
    for (int i = 0; i < pixels.length; i++) {
      if (i % width > 0) {
        markRim(pixels, i, i - 1);
      }
      if (i >= width) {
        markRim(pixels, i, i - width);
      }
    }
  }

  private static void markRim(int[] pixels, int a, int b) {
    if ((pixels[a] == 0) != (pixels[b] == 0)) {
      pixels[pixels[a] == 0 ? b : a] = 0xff000000 | Colour.GREY.rgb();
    }
  }

  /** Returns the value at a place inside the domain. */
  public OptionalDouble valueAt(double atX, double atY) {
    double dx = 1e-9 * x.range().span();
    double dy = 1e-9 * y.range().span();
    double value =
        surface.sample(new Range(atX - dx, atX + dx), new Range(atY - dy, atY + dy), 1, 1)[0];
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Returns this map zoomed or panned to other ranges. */
  public HeatMap showing(Range newX, Range newY) {
    return new HeatMap(title, caption, x.showing(newX), y.showing(newY), bar, colours, surface);
  }
}
