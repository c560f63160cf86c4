package org.cuspoid.figure.internal.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuspoid.figure.internal.chart.Colour;
import org.cuspoid.figure.internal.chart.Marker;
import org.cuspoid.figure.internal.chart.Series;
import org.cuspoid.figure.internal.chart.Series.Stroke;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.figure.internal.render.Canvas.Anchor;

/** Draws a chart's lines, markers and labels. */
public final class DataPainter {
  /** More markers of a kind than this go unlabelled: the legend names them. */
  private static final int MOST_LABELS = 8;

  private static final int CROWD = 40;

  private final XyChart chart;
  private final Canvas canvas;
  private final Box plot;
  private final Box room;
  private final LabelPlacer labels;

  /** The axes' ranges span the plot; text may use all the room around it. */
  public DataPainter(XyChart chart, Canvas canvas, Box plot, Box room) {
    this.chart = chart;
    this.canvas = canvas;
    this.plot = plot;
    this.room = room;
    labels = new LabelPlacer(room);
  }

  static void stroke(Canvas canvas, Series style, double[] x, double[] y) {
    double width =
        style.stroke() == Stroke.SOLID ? 1.8 : style.stroke() == Stroke.DASHED ? 1.4 : 0.8;
    canvas.line(x, y, style.colour(), width, style.stroke() == Stroke.DASHED);
  }

  /** Draws guides, dashed lines, solid lines, markers and labels, in that order. */
  public void paint() {
    for (Stroke layer : new Stroke[] {Stroke.GUIDE, Stroke.DASHED, Stroke.SOLID}) {
      for (Series series : chart.series()) {
        if (series.stroke() == layer) {
          paint(series);
        }
      }
    }
    List<Marker> shown = shownMarkers();
    Map<String, Integer> counts = new HashMap<>();
    for (Marker marker : shown) {
      counts.put(kind(marker), counts.getOrDefault(kind(marker), 0) + 1);
    }
    for (Marker marker : shown) {
      if (marker.symbol().shape() != Marker.Shape.NONE) {
        if (marker.point().isPresent()) {
          canvas.identify(marker.point().get());
        }
        double scale = counts.get(kind(marker)) > CROWD ? 0.7 : 1;
        Shapes.paint(canvas, marker.symbol(), marker.x(), marker.y(), scale);
        labels.reserve(marker);
      }
    }
    List<Marker> labelled = new ArrayList<>();
    for (Marker marker : shown.reversed()) {
      boolean bare = marker.symbol().shape() == Marker.Shape.NONE;
      boolean wanted = counts.get(kind(marker)) <= MOST_LABELS && !hasTwinAmong(labelled, marker);
      if (!marker.label().isEmpty() && (bare || wanted)) {
        label(marker, bare);
        labelled.add(marker);
      }
    }
  }

  private void paint(Series series) {
    double[] x = new double[series.x().length];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = across(series.x()[i]);
      y[i] = down(series.y()[i]);
    }
    for (Polyline piece : Polyline.visible(x, y, plot.grown(0.01))) {
      stroke(canvas, series, piece.x(), piece.y());
      if (series.colour() != Colour.FAINT) {
        labels.avoid(piece);
      }
    }
  }

  private void label(Marker marker, boolean bare) {
    double width = Box.widthOf(marker.label(), Painter.FONT);
    Box centred = Box.around(marker.x(), marker.y(), width, Painter.FONT);
    Optional<Box> place = bare ? labels.at(centred) : labels.beside(centred, marker.label());
    if (place.isPresent()) {
      double middle = place.get().top() + Painter.FONT / 2;
      canvas.text(
          place.get().left() + width / 2, middle, marker.label(), Painter.FONT, Anchor.MIDDLE);
    }
  }

  /** Returns the visible markers at their places on the canvas, like ones at one place once. */
  private List<Marker> shownMarkers() {
    Map<String, Marker> shown = new LinkedHashMap<>();
    for (Marker marker : chart.markers()) {
      double x = across(marker.x());
      double y = down(marker.y());
      if (room.grown(0.01).contains(new Box(x, y, 0, 0))) {
        shown.put(kind(marker) + Math.round(x) + "," + Math.round(y), marker.at(x, y));
      }
    }
    return new ArrayList<>(shown.values());
  }

  /** Tells whether a like marker is so near that its label serves both. */
  private static boolean hasTwinAmong(List<Marker> others, Marker marker) {
    for (Marker other : others) {
      if (other.label().equals(marker.label())
          && Math.hypot(other.x() - marker.x(), other.y() - marker.y()) < Painter.FONT) {
        return true;
      }
    }
    return false;
  }

  private static String kind(Marker marker) {
    return marker.symbol().name() + "\n" + marker.label() + "\n";
  }

  private double across(double x) {
    return plot.left() + plot.width() * chart.x().fraction(x);
  }

  private double down(double y) {
    return plot.bottom() - plot.height() * chart.y().fraction(y);
  }
}
