package org.cuspoid.ui.internal.view;

import java.util.List;
import java.util.Optional;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.figure.internal.plots.Coordinate;
import org.cuspoid.figure.internal.plots.Diagrams;
import org.cuspoid.figure.internal.plots.Findings;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.ui.internal.run.Place;
import org.cuspoid.ui.internal.run.Results;

/** The bifurcation diagram, with any parameter or measure on either axis. */
public final class DiagramView extends ChartView {
  private Picker<Coordinate> x;
  private Picker<Coordinate> y;
  private Picker<Part> part;

  @Override
  void createOptions(OptionBar bar) {
    x = bar.picker("x", Coordinate::label);
    y = bar.picker("y", Coordinate::label);
    part = bar.picker("Show", Part::name);
  }

  @Override
  Optional<XyChart> figure(Results results, Optional<Place> selection) {
    if (results.findings().curves().isEmpty() && results.findings().points().isEmpty()) {
      return Optional.empty();
    }
    Findings findings = part.offer(Part.of(results)).findings().get();
    List<Coordinate> best = findings.coordinates();
    List<Coordinate> all = Coordinate.all(results.parameters());
    boolean solutions =
        findings.curves().stream().anyMatch(curve -> curve.type().equals(Singularity.REGULAR));
    Coordinate upright =
        best.stream()
            .skip(1)
            .filter(choice -> !solutions || choice instanceof Coordinate.Measure)
            .findFirst()
            .orElseThrow();
    return Optional.of(
        Diagrams.plane(findings, x.offer(all, best.getFirst()), y.offer(all, upright)));
  }

  @Override
  String whyNoFigure() {
    return "No curve or point has been found.";
  }
}
