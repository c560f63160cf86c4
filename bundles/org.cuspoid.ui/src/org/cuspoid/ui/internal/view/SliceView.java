package org.cuspoid.ui.internal.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.figure.internal.plots.SlicePlot;
import org.cuspoid.ui.internal.run.Place;
import org.cuspoid.ui.internal.run.Results;

/** The cut through the fold surface that shows a swallowtail's two cusps and its crossing. */
public final class SliceView extends ChartView {
  private Picker<Map.Entry<String, XyChart>> step;

  @Override
  void createOptions(OptionBar bar) {
    step = bar.picker("Step", Map.Entry::getKey);
  }

  @Override
  Optional<XyChart> figure(Results results, Optional<Place> selection) {
    List<Map.Entry<String, XyChart>> slices =
        results.study().steps().stream()
            .flatMap(
                found ->
                    SlicePlot.of(results.parameters(), found)
                        .map(chart -> Map.entry(found.id(), chart))
                        .stream())
            .toList();
    return slices.isEmpty()
        ? Optional.empty()
        : Optional.of(step.offer(slices, slices.getLast()).getValue());
  }

  @Override
  String whyNoFigure() {
    return "Right-click a swallowtail and choose Slice the Fold Surface, to see its two cusps and its crossing here.";
  }
}
