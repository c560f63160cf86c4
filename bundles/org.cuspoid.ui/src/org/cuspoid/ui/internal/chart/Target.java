package org.cuspoid.ui.internal.chart;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuspoid.figure.internal.chart.Series;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.ui.internal.run.Place;

/** A point or sample that can be clicked, with its place in the plot area. */
public record Target(String reference, double right, double down) {
  private static final double MARKER_REACH = 9;
  private static final double LINE_REACH = 12;

  /** Returns the marker under a pixel, or else the nearest sample of the line under it. */
  static Optional<Target> near(XyChart chart, Viewport view, double right, double down) {
    Optional<Target> marker =
        markers(chart, view)
            .filter(target -> target.distance(right, down) <= MARKER_REACH)
            .min(Comparator.comparingLong(target -> Math.round(target.distance(right, down) / 3)));
    return marker.or(() -> nearestSample(chart, view, right, down));
  }

  /** Returns where a place is drawn, if it is. */
  static Optional<Target> of(XyChart chart, Viewport view, Place place) {
    return markers(chart, view)
        .filter(target -> target.reference.equals(place.reference()))
        .findFirst()
        .or(() -> place.position().flatMap(position -> sample(chart, view, position)));
  }

  /** The markers that matter most come first. */
  private static Stream<Target> markers(XyChart chart, Viewport view) {
    return chart.markers().reversed().stream()
        .flatMap(
            marker ->
                marker
                    .point()
                    .map(id -> new Target(id, view.right(marker.x()), view.down(marker.y())))
                    .stream());
  }

  private static Optional<Target> sample(XyChart chart, Viewport view, Place.OnCurve position) {
    for (Series line : chart.series()) {
      int index =
          line.source()
              .filter(source -> source.curve().equals(position.curve().id()))
              .map(source -> position.index() - source.first())
              .orElse(-1);
      if (index >= 0 && index < line.x().length) {
        return Optional.of(vertex(line, index, view));
      }
    }
    return Optional.empty();
  }

  private static Optional<Target> nearestSample(
      XyChart chart, Viewport view, double right, double down) {
    Optional<Target> best = Optional.empty();
    double least = LINE_REACH;
    for (Series line : chart.series()) {
      for (int i = 0; line.source().isPresent() && i + 1 < line.x().length; i++) {
        double x = view.right(line.x()[i]);
        double y = view.down(line.y()[i]);
        double dx = view.right(line.x()[i + 1]) - x;
        double dy = view.down(line.y()[i + 1]) - y;
        double along =
            Math.clamp(
                ((right - x) * dx + (down - y) * dy) / Math.max(dx * dx + dy * dy, 1e-12), 0, 1);
        double distance = Math.hypot(x + along * dx - right, y + along * dy - down);
        if (distance < least) {
          least = distance;
          best = Optional.of(vertex(line, along < 0.5 ? i : i + 1, view));
        }
      }
    }
    return best;
  }

  private static Target vertex(Series line, int index, Viewport view) {
    Series.Source source = line.source().orElseThrow();
    return new Target(
        source.curve() + "@" + (source.first() + index),
        view.right(line.x()[index]),
        view.down(line.y()[index]));
  }

  private double distance(double otherRight, double otherDown) {
    return Math.hypot(right - otherRight, down - otherDown);
  }
}
