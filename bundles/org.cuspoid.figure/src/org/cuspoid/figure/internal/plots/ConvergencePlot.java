package org.cuspoid.figure.internal.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cuspoid.figure.internal.chart.Axis;
import org.cuspoid.figure.internal.chart.Colour;
import org.cuspoid.figure.internal.chart.Marker;
import org.cuspoid.figure.internal.chart.Marker.Symbol;
import org.cuspoid.figure.internal.chart.Numbers;
import org.cuspoid.figure.internal.chart.Range;
import org.cuspoid.figure.internal.chart.Series;
import org.cuspoid.figure.internal.chart.Series.Stroke;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.study.result.Convergence;

/** How a point's parameters settle under refinement, on logarithmic axes. */
public final class ConvergencePlot {

  private ConvergencePlot() {}

  /**
   * Returns each parameter's distance from its extrapolated limit, or else from its value at the
   * finest resolution, against the node distance, with a line of the observed order.
   */
  public static XyChart of(List<String> parameters, Convergence convergence) {
    List<Series> series = new ArrayList<>();
    List<Marker> markers = new ArrayList<>();
    Range spacings = Range.EMPTY;
    Range errors = Range.EMPTY;
    for (int p = 0; p < parameters.size(); p++) {
      Series line = errors(convergence, p, parameters.get(p), Colour.nth(series.size()));
      if (line.x().length > 0) {
        Symbol symbol =
            new Symbol(line.name(), Styles.nthShape(series.size()), line.colour(), true);
        for (int i = 0; i < line.x().length; i++) {
          markers.add(new Marker(line.x()[i], line.y()[i], "", symbol, Optional.empty()));
        }
        series.add(line);
        spacings = spacings.including(line.x());
        errors = errors.including(line.y());
      }
    }
    String title = "Convergence of " + convergence.point();
    if (convergence.order().isPresent() && !series.isEmpty()) {
      Series slope = slope(convergence.order().getAsDouble(), spacings, errors);
      series.add(slope);
      errors = errors.including(slope.y());
    }
    String reference = convergence.limit().isPresent() ? "the limit" : "the finest grid";
    Axis x = Axis.logAround("relative node distance h", spacings);
    Axis y = Axis.logAround("distance from " + reference, errors);
    return new XyChart(title, "", x, y, series, markers, true);
  }

  private static Series errors(Convergence convergence, int parameter, String name, Colour colour) {
    List<Convergence.Rung> levels = convergence.rungs();
    double[] x = new double[levels.size()];
    double[] y = new double[x.length];
    int count = 0;
    for (Convergence.Rung level : levels) {
      double limit = convergence.limit().orElse(levels.get(x.length - 1).parameters())[parameter];
      x[count] = level.spacing();
      y[count] = Math.abs(level.parameters()[parameter] - limit);
      if (x[count] > 0 && y[count] > 2 * Math.ulp(limit)) {
        count++;
      }
    }
    return Series.line(
        name, Arrays.copyOf(x, count), Arrays.copyOf(y, count), colour, Stroke.SOLID);
  }

  private static Series slope(double order, Range spacings, Range errors) {
    double top = 2 * errors.high();
    double[] x = {spacings.low(), spacings.high()};
    double[] y = {Math.max(Double.MIN_NORMAL, top * Math.pow(x[0] / x[1], order)), top};
    String name = "observed order " + Numbers.significant(order, 3);
    return Series.line(name, x, y, Colour.GREY, Stroke.DASHED);
  }
}
