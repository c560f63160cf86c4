package org.cuspoid.figure.internal.chart;

import java.util.List;

/**
 * Lines and markers in a plane.
 *
 * @param framed false for a view of a {@link Projection}, which brings its own axes as guide lines
 *     and text: draw no axes or grid for it
 */
public record XyChart(
    String title,
    String caption,
    Axis x,
    Axis y,
    List<Series> series,
    List<Marker> markers,
    boolean framed)
    implements Figure {
  /** Returns a framed chart whose linear axes hold all the data. */
  public static XyChart fitted(
      String title, String labelX, String labelY, List<Series> series, List<Marker> markers) {
    Range x = Range.EMPTY;
    Range y = Range.EMPTY;
    for (Series line : series) {
      x = x.including(line.x());
      y = y.including(line.y());
    }
    for (Marker marker : markers) {
      x = x.including(marker.x());
      y = y.including(marker.y());
    }
    return new XyChart(
        title, "", Axis.around(labelX, x), Axis.around(labelY, y), series, markers, true);
  }

  /** Returns this chart zoomed or panned to other ranges. */
  public XyChart showing(Range newX, Range newY) {
    return new XyChart(title, caption, x.showing(newX), y.showing(newY), series, markers, framed);
  }

  /** Returns this chart with another title and caption. */
  public XyChart titled(String newTitle, String newCaption) {
    return new XyChart(newTitle, newCaption, x, y, series, markers, framed);
  }
}
