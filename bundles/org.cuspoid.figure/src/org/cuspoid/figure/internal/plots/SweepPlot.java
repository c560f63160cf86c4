package org.cuspoid.figure.internal.plots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.cuspoid.figure.internal.chart.Colour;
import org.cuspoid.figure.internal.chart.Marker;
import org.cuspoid.figure.internal.chart.Marker.Symbol;
import org.cuspoid.figure.internal.chart.Numbers;
import org.cuspoid.figure.internal.chart.Series;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.SweepResult;

/** Where the points of the highest order lie, against the swept parameter with the most values. */
public final class SweepPlot {
  private final SweepResult sweep;
  private final int across;
  private final List<Series> series = new ArrayList<>();
  private final List<Marker> markers = new ArrayList<>();

  private SweepPlot(SweepResult sweep) {
    this.sweep = sweep;
    int best = 0;
    for (int i = 1; i < sweep.swept().size(); i++) {
      best = valueCount(i) >= valueCount(best) ? i : best;
    }
    across = best;
  }

  /** Returns the chart, with a line for each combination of the other swept values. */
  public static XyChart of(List<String> parameters, SweepResult sweep) {
    return new SweepPlot(sweep).chart(parameters);
  }

  private XyChart chart(List<String> parameters) {
    PointResult top = null;
    Map<String, List<SweepResult.Case>> families = new LinkedHashMap<>();
    int failed = 0;
    for (SweepResult.Case run : sweep.cases()) {
      families.computeIfAbsent(others(run), name -> new ArrayList<>()).add(run);
      failed += run.failures().isEmpty() ? 0 : 1;
      for (PointResult point : run.points()) {
        top = top == null || point.type().order() > top.type().order() ? point : top;
      }
    }
    Coordinate y = top == null ? Coordinate.Measure.MAX : ordinate(parameters, top);
    int index = 0;
    for (Map.Entry<String, List<SweepResult.Case>> family : families.entrySet()) {
      if (top != null) {
        Colour colour = families.size() == 1 ? Styles.colour(top.type()) : Colour.nth(index);
        draw(family.getKey(), family.getValue(), top.type(), y, colour, index++);
      }
    }
    String title = "Sweep " + sweep.id() + (top == null ? "" : ": " + top.type().commonName());
    String caption = failed == 0 ? "" : failed + " of " + sweep.cases().size() + " cases failed.";
    return XyChart.fitted(title, sweep.swept().get(across), y.label(), series, markers)
        .titled(title, caption);
  }

  private Coordinate ordinate(List<String> parameters, PointResult point) {
    for (String name : point.type().order() > 1 ? point.vary() : List.<String>of()) {
      if (!name.equals(sweep.swept().get(across))) {
        return new Coordinate.Parameter(parameters.indexOf(name), name);
      }
    }
    return Coordinate.Measure.MAX;
  }

  /** Joins neighbouring cases only where each has one point, so that they surely correspond. */
  private void draw(
      String name,
      List<SweepResult.Case> cases,
      Singularity type,
      Coordinate y,
      Colour colour,
      int index) {
    cases.sort(Comparator.comparingDouble(run -> run.values()[across]));
    Marker previous = null;
    for (SweepResult.Case run : cases) {
      List<PointResult> points = finest(run, type);
      for (PointResult point : points) {
        boolean sound = point.trust() == PointResult.Trust.SOUND;
        String entry = sound ? name : (name + " in doubt").strip();
        Symbol symbol = new Symbol(entry, Styles.nthShape(index), colour, sound);
        double value = y.of(point.parameters(), point.measures());
        markers.add(new Marker(run.values()[across], value, "", symbol, Optional.of(point.id())));
      }
      Marker single = points.size() == 1 ? markers.getLast() : null;
      if (previous != null && single != null) {
        double[] ends = {previous.x(), single.x()};
        double[] heights = {previous.y(), single.y()};
        series.add(Series.line(name, ends, heights, colour, Series.Stroke.SOLID));
      }
      previous = single;
    }
  }

  /** Returns the points of a type on the last grid that has one: the finest of a refinement. */
  private static List<PointResult> finest(SweepResult.Case run, Singularity type) {
    List<PointResult> points = new ArrayList<>(run.points());
    points.removeIf(point -> !point.type().equals(type));
    String grid = points.isEmpty() ? "" : points.getLast().grid();
    if (points.size() > 1 && !points.get(points.size() - 2).grid().equals(grid)) {
      points.removeIf(point -> !point.grid().equals(grid));
    }
    return points;
  }

  private String others(SweepResult.Case run) {
    StringJoiner values = new StringJoiner(", ");
    for (int i = 0; i < run.values().length; i++) {
      if (i != across) {
        values.add(sweep.swept().get(i) + " = " + Numbers.rounded(run.values()[i], 8));
      }
    }
    return values.toString();
  }

  private long valueCount(int parameter) {
    return sweep.cases().stream().mapToDouble(run -> run.values()[parameter]).distinct().count();
  }
}
