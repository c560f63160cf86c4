package org.cuspoid.figure.internal.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cuspoid.figure.internal.chart.Marker;
import org.cuspoid.figure.internal.chart.Marker.Symbol;
import org.cuspoid.figure.internal.chart.Series;
import org.cuspoid.figure.internal.chart.XyChart;

/** A chart's named lines and symbols, in centred rows outside the plot, where they hide nothing. */
public final class Legend {
  private static final double SAMPLE = 24;
  private static final double GAP = 12;
  private static final int MOST_ROWS = 5;

  private final Map<String, Series> lines = new LinkedHashMap<>();
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private final List<List<String>> rows = new ArrayList<>();

  /** Arranges the entries in rows of at most this width. */
  public Legend(XyChart chart, double width) {
    for (Series series : chart.series()) {
      lines.putIfAbsent(series.name(), series);
    }
    for (Marker marker : chart.markers()) {
      symbols.putIfAbsent(marker.symbol().name(), marker.symbol());
    }
    // In order, the unstable part of a kind of curve follows its stable part.
    Set<String> names = new LinkedHashSet<>();
    for (Series first : lines.values()) {
      for (String name : new TreeSet<>(lines.keySet())) {
        if (name.equals(first.name())
            || lines.get(name).source().isPresent() && lines.get(name).colour() == first.colour()) {
          names.add(name);
        }
      }
    }
    names.addAll(symbols.keySet());
    names.remove("");
    double used = width;
    for (String name : names) {
      if (used + width(name) > width) {
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.getLast().add(name);
      used += width(name);
    }
    if (rows.size() > MOST_ROWS) {
      rows.subList(MOST_ROWS - 1, rows.size()).clear();
      rows.add(List.of("and more"));
    }
  }

  /** Returns the height of all rows. */
  public double height() {
    return rows.size() * Painter.LINE_HEIGHT;
  }

  /** Draws the legend, and returns its height. */
  public double paintAbove(Canvas canvas, double centre, double bottom) {
    double height = height();
    double y = bottom - height + Painter.LINE_HEIGHT / 2;
    for (List<String> row : rows) {
      double x = centre + GAP / 2;
      for (String name : row) {
        x -= width(name) / 2;
      }
      for (String name : row) {
        paintEntry(canvas, name, x, y);
        x += width(name);
      }
      y += Painter.LINE_HEIGHT;
    }
    return height;
  }

  private void paintEntry(Canvas canvas, String name, double x, double y) {
    double sample = sample(name);
    if (lines.containsKey(name)) {
      DataPainter.stroke(
          canvas, lines.get(name), new double[] {x, x + sample}, new double[] {y, y});
    }
    if (symbols.containsKey(name)) {
      Shapes.paint(canvas, symbols.get(name), x + sample / 2, y, 1);
    }
    canvas.text(x + sample + 5, y, name, Painter.FONT, Canvas.Anchor.START);
  }

  private double sample(String name) {
    return lines.containsKey(name) ? SAMPLE : SAMPLE / 2;
  }

  private double width(String name) {
    return sample(name) + 5 + Box.widthOf(name, Painter.FONT) + GAP;
  }
}
