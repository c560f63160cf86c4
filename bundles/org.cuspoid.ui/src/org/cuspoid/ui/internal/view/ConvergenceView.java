package org.cuspoid.ui.internal.view;

import java.util.List;
import java.util.Optional;
import org.cuspoid.figure.internal.chart.Marker;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.figure.internal.plots.ConvergencePlot;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.ui.internal.run.Place;
import org.cuspoid.ui.internal.run.Results;

/** How a point settles as the resolution grows, on logarithmic axes, with the observed order. */
public final class ConvergenceView extends ChartView {
  private Picker<Convergence> point;

  @Override
  void createOptions(OptionBar bar) {
    point = bar.picker("Point", Convergence::point);
  }

  @Override
  void selectionChanged() {
    point.forget();
  }

  @Override
  Optional<XyChart> figure(Results results, Optional<Place> selection) {
    List<Convergence> all =
        results.study().steps().stream().flatMap(step -> step.convergence().stream()).toList();
    if (all.isEmpty()) {
      return Optional.empty();
    }
    Convergence related = selection.flatMap(results::convergence).orElse(all.getLast());
    Convergence shown = point.offer(all, related);
    XyChart chart = ConvergencePlot.of(results.parameters(), shown);
    List<Marker> markers =
        chart.markers().stream().map(marker -> linked(marker, shown, results)).toList();
    return Optional.of(
        new XyChart(
            chart.title(), chart.caption(), chart.x(), chart.y(), chart.series(), markers, true));
  }

  /** Makes a marker stand for the point of its grid, so that it can be selected. */
  private static Marker linked(Marker marker, Convergence convergence, Results results) {
    Optional<String> id =
        convergence.rungs().stream()
            .filter(level -> level.spacing() == marker.x())
            .flatMap(level -> results.everyPoint().filter(found -> Results.isLevel(found, level)))
            .map(PointResult::id)
            .findFirst();
    return new Marker(marker.x(), marker.y(), marker.label(), marker.symbol(), id);
  }

  @Override
  String whyNoFigure() {
    return "Right-click a point and choose Refine, to see here how it converges.";
  }
}
