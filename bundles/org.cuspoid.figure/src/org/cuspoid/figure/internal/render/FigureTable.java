package org.cuspoid.figure.internal.render;

import org.cuspoid.figure.internal.chart.Figure;
import org.cuspoid.figure.internal.chart.HeatMap;
import org.cuspoid.figure.internal.chart.Marker;
import org.cuspoid.figure.internal.chart.Projection;
import org.cuspoid.figure.internal.chart.Series;
import org.cuspoid.figure.internal.chart.Surface;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.study.internal.store.Csv;

/** The data behind a figure as CSV, whatever part of it is shown. */
public final class FigureTable {
  private FigureTable() {}

  /** Returns a row for each point of each line and each marker, or for each node of a heat map. */
  public static String of(Figure figure) {
    if (figure instanceof XyChart chart) {
      return rows(chart, null);
    }
    HeatMap map = (HeatMap) figure;
    StringBuilder csv = new StringBuilder(labels(map)).append(',');
    csv.append(Csv.text(map.bar().label())).append('\n');
    Surface surface = map.surface();
    for (int node = 0; node < surface.values().length; node++) {
      csv.append(surface.nodeX(node)).append(',').append(surface.nodeY(node)).append(',');
      csv.append(surface.values()[node]).append('\n');
    }
    return csv.toString();
  }

  /** Returns the three coordinates of a projection, which say more than those of a view. */
  public static String of(Projection projection) {
    return rows(projection.front(), projection);
  }

  private static String rows(XyChart chart, Projection space) {
    StringBuilder csv = new StringBuilder("series,name,id,").append(labels(chart));
    csv.append(space == null ? "" : "," + Csv.text(space.z().label())).append('\n');
    for (int s = 0; s < chart.series().size(); s++) {
      Series series = chart.series().get(s);
      for (int i = 0; i < series.x().length && series.stroke() != Series.Stroke.GUIDE; i++) {
        Series.Source source = series.source().orElse(null);
        String id = source == null ? "" : source.curve() + "@" + (source.first() + i);
        row(csv.append(s + 1), series.name(), id, series.x()[i], series.y()[i]);
        csv.append(space == null ? "" : "," + space.lineHeights()[s][i]).append('\n');
      }
    }
    for (int m = 0; m < chart.markers().size(); m++) {
      Marker marker = chart.markers().get(m);
      if (marker.symbol().shape() != Marker.Shape.NONE) {
        String name = marker.symbol().name().isEmpty() ? marker.label() : marker.symbol().name();
        row(csv, name, marker.point().orElse(""), marker.x(), marker.y());
        csv.append(space == null ? "" : "," + space.markerHeights()[m]).append('\n');
      }
    }
    return csv.toString();
  }

  private static void row(StringBuilder csv, String name, String id, double x, double y) {
    csv.append(',').append(Csv.text(name)).append(',').append(Csv.text(id));
    csv.append(',').append(x).append(',').append(y);
  }

  private static String labels(Figure figure) {
    return figure instanceof XyChart chart && !chart.framed()
        ? "right,up"
        : Csv.text(figure.x().label()) + "," + Csv.text(figure.y().label());
  }
}
