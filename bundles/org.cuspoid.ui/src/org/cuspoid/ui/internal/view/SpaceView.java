package org.cuspoid.ui.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cuspoid.figure.internal.chart.Figure;
import org.cuspoid.figure.internal.chart.Projection;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.figure.internal.plots.Coordinate;
import org.cuspoid.figure.internal.plots.Diagrams;
import org.cuspoid.figure.internal.plots.Findings;
import org.cuspoid.figure.internal.render.FigureTable;
import org.cuspoid.study.internal.store.Content;
import org.cuspoid.ui.internal.run.Place;
import org.cuspoid.ui.internal.run.Results;
import org.eclipse.swt.widgets.Composite;

/** Curves and points in three coordinates, which the mouse turns. */
public final class SpaceView extends ChartView {
  private static final double RADIANS_PER_PIXEL = 0.01;

  private final List<Picker<Coordinate>> axes = new ArrayList<>();
  private Picker<Part> part;
  private Projection space;
  private double azimuth = Projection.AZIMUTH;
  private double elevation = Projection.ELEVATION;

  @Override
  void createContent(Composite parent) {
    super.createContent(parent);
    chart()
        .setTurning(
            (right, down) -> {
              azimuth += right * RADIANS_PER_PIXEL;
              elevation =
                  Math.clamp(elevation + down * RADIANS_PER_PIXEL, -Math.PI / 2, Math.PI / 2);
              refresh();
            });
  }

  @Override
  void createOptions(OptionBar bar) {
    List.of("x", "y", "z").forEach(axis -> axes.add(bar.picker(axis, Coordinate::label)));
    part = bar.picker("Show", Part::name);
  }

  @Override
  void reset() {
    azimuth = Projection.AZIMUTH;
    elevation = Projection.ELEVATION;
    super.reset();
    refresh();
  }

  @Override
  Optional<XyChart> figure(Results results, Optional<Place> selection) {
    if (results.findings().curves().isEmpty() && results.findings().points().isEmpty()) {
      return Optional.empty();
    }
    Findings findings = part.offer(Part.of(results)).findings().get();
    List<Coordinate> best = results.findings().coordinates();
    List<Coordinate> all = Coordinate.all(results.parameters());
    IntFunction<Coordinate> axis = index -> axes.get(index).offer(all, best.get(index));
    space = Diagrams.space(findings, axis.apply(0), axis.apply(1), axis.apply(2));
    return Optional.of(space.view(azimuth, elevation));
  }

  @Override
  Content table(Figure figure) {
    return Content.of(FigureTable.of(space));
  }

  @Override
  String whyNoFigure() {
    return "No curve or point has been found.";
  }
}
