package org.cuspoid.figure.internal.chart;

/** Colour scales that keep their order for colour-blind readers. */
public enum ColourMap {
  /** Viridis, by van der Walt and Smith, for values of one sign. */
  SEQUENTIAL(
      0x440154, 0x482878, 0x3e4989, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6ece58, 0xb5de2b,
      0xfde725),
  /** ColorBrewer's RdBu, by Brewer, from blue through white at zero to red. */
  DIVERGING(0x2166ac, 0x67a9cf, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xef8a62, 0xb2182b);

  private final int[] stops;

  ColourMap(int... stops) {
    this.stops = stops;
  }

  /** Returns the colour, as 0xRRGGBB, at a fraction of the scale; beyond its ends, theirs. */
  public int rgb(double fraction) {
    double place = Math.max(0, Math.min(1, fraction)) * (stops.length - 1);
    int below = Math.min((int) place, stops.length - 2);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (stops[below] >> shift) & 0xff;
      int to = (stops[below + 1] >> shift) & 0xff;
      rgb |= (int) (from + (place - below) * (to - from) + 0.5) << shift;
    }
    return rgb;
  }
}
