package org.cuspoid.ui.internal.view;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.figure.internal.plots.Styles;
import org.cuspoid.figure.internal.plots.TestPlots;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.ui.internal.run.Place;
import org.cuspoid.ui.internal.run.Results;

/** The test functions along the curve of the selected place. */
public final class TestsView extends ChartView {
  private Picker<CurveResult> curve;
  private Picker<XyChart> test;

  @Override
  void createOptions(OptionBar bar) {
    curve = bar.picker("Curve", choice -> choice.id() + ", " + Styles.name(choice));
    test = bar.picker("Test", chart -> chart.y().label());
  }

  @Override
  void selectionChanged() {
    curve.forget();
  }

  @Override
  Optional<XyChart> figure(Results results, Optional<Place> selection) {
    List<CurveResult> curves =
        results.findings().curves().stream().filter(TestsView::hasTests).toList();
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    CurveResult selected =
        selection
            .flatMap(Place::position)
            .map(Place.OnCurve::curve)
            .filter(TestsView::hasTests)
            .orElseGet(
                () ->
                    Collections.max(
                        curves, Comparator.comparingInt(choice -> choice.type().order())));
    List<XyChart> charts = TestPlots.of(results.findings(), curve.offer(curves, selected));
    return charts.isEmpty() ? Optional.empty() : Optional.of(test.offer(charts));
  }

  @Override
  String whyNoFigure() {
    return "Test functions are drawn along a curve, and this study has followed none.";
  }

  private static boolean hasTests(CurveResult curve) {
    return curve.samples().stream()
            .filter(sample -> sample.test().isPresent() || sample.eigenvalue().isPresent())
            .count()
        > 1;
  }
}
