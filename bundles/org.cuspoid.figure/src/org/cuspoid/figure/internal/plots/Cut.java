package org.cuspoid.figure.internal.plots;

import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.figure.internal.chart.HeatMap;
import org.cuspoid.figure.internal.chart.Range;

/**
 * The plane on which a three-dimensional field is shown.
 *
 * @param axis the axis across it: 0 for x, 1 for y, 2 for z
 * @param fraction where it lies in the domain's extent along that axis, from 0 to 1
 */
public record Cut(int axis, double fraction) {
  /** The horizontal plane through the middle. */
  public static final Cut MIDDLE = new Cut(2, 0.5);

  /**
   * Returns the middle plane, unless a field is small there, as an odd mode is: then the horizontal
   * plane through its largest value.
   */
  public static Cut telling(Snapshot snapshot) {
    if (FieldPlots.dimension(snapshot) < 3) {
      return MIDDLE;
    }
    double[] values = snapshot.values()[0];
    Range extent = Range.EMPTY;
    int peak = 0;
    for (int node = 0; node < values.length; node++) {
      extent = extent.including(height(snapshot.geometry(), node));
      peak = Math.abs(values[node]) > Math.abs(values[peak]) ? node : peak;
    }
    HeatMap middle = (HeatMap) FieldPlots.of(snapshot, "", MIDDLE).get(0);
    Range shown = Range.of(middle.surface().values());
    return Math.max(-shown.low(), shown.high()) >= Math.abs(values[peak]) / 2
        ? MIDDLE
        : new Cut(2, extent.fraction(height(snapshot.geometry(), peak)));
  }

  private static double height(Geometry geometry, int node) {
    if (geometry instanceof Geometry.Tensor grid) {
      return grid.axes()[2][node / (grid.axes()[0].length * grid.axes()[1].length)];
    }
    return ((Geometry.Simplices) geometry).coordinates()[node][2];
  }

  /** Returns the axis that runs to the right in the plane. */
  int across() {
    return axis == 0 ? 1 : 0;
  }

  /** Returns the axis that runs up in the plane. */
  int upright() {
    return axis == 2 ? 1 : 2;
  }
}
