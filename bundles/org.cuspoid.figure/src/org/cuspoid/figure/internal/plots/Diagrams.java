package org.cuspoid.figure.internal.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cuspoid.figure.internal.chart.Marker;
import org.cuspoid.figure.internal.chart.Projection;
import org.cuspoid.figure.internal.chart.Series;
import org.cuspoid.figure.internal.chart.Series.Source;
import org.cuspoid.figure.internal.chart.Series.Stroke;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.PointResult;

/** Bifurcation diagrams in two and three coordinates: stable solid, unstable dashed. */
public final class Diagrams {
  private Diagrams() {}

  /** Returns the curves and points in two coordinates. */
  public static XyChart plane(Findings findings, Coordinate x, Coordinate y) {
    List<Series> series = new ArrayList<>();
    for (CurveResult curve : findings.curves()) {
      series.addAll(byStability(curve, values(curve, x), values(curve, y)));
    }
    List<Marker> markers = new ArrayList<>();
    for (PointResult point : ascending(findings.points())) {
      markers.add(Styles.marker(point, value(point, x), value(point, y)));
    }
    return XyChart.fitted("Bifurcation diagram", x.label(), y.label(), series, markers);
  }

  /** Returns the curves and points in three coordinates. */
  public static Projection space(Findings findings, Coordinate x, Coordinate y, Coordinate z) {
    XyChart side = plane(findings, x, z);
    double[][] lineHeights = new double[side.series().size()][];
    for (int i = 0; i < lineHeights.length; i++) {
      lineHeights[i] = side.series().get(i).y();
    }
    double[] markerHeights = new double[side.markers().size()];
    for (int i = 0; i < markerHeights.length; i++) {
      markerHeights[i] = side.markers().get(i).y();
    }
    XyChart front = plane(findings, x, y).titled("Parameter space", "");
    return new Projection(front, side.y(), lineHeights, markerHeights);
  }

  static double[] values(CurveResult curve, Coordinate coordinate) {
    double[] values = new double[curve.samples().size()];
    for (int i = 0; i < values.length; i++) {
      CurveSample sample = curve.samples().get(i);
      values[i] = coordinate.of(sample.parameters(), sample.measures());
    }
    return values;
  }

  /**
   * Cuts a curve into stable and unstable parts that share their end points. A located point leaves
   * its kernel out of its count, so a step is stable only if both its ends are.
   */
  static List<Series> byStability(CurveResult curve, double[] x, double[] y) {
    List<Series> parts = new ArrayList<>();
    int first = 0;
    for (int end = 1; end < x.length; end++) {
      boolean stable = isStable(curve, end - 1);
      if (end == x.length - 1 || isStable(curve, end) != stable) {
        parts.add(
            new Series(
                stable ? Styles.name(curve) : Styles.name(curve) + ", unstable",
                Arrays.copyOfRange(x, first, end + 1),
                Arrays.copyOfRange(y, first, end + 1),
                Styles.colour(curve),
                stable ? Stroke.SOLID : Stroke.DASHED,
                Optional.of(new Source(curve.id(), first))));
        first = end;
      }
    }
    return parts;
  }

  private static boolean isStable(CurveResult curve, int step) {
    return curve.samples().get(step).unstableModes() == 0
        && curve.samples().get(step + 1).unstableModes() == 0;
  }

  private static double value(PointResult point, Coordinate coordinate) {
    return coordinate.of(point.parameters(), point.measures());
  }

  /** Puts the rarest points last, so that they are drawn on top. */
  private static List<PointResult> ascending(List<PointResult> points) {
    List<PointResult> sorted = new ArrayList<>(points);
    sorted.sort((a, b) -> rarity(a) - rarity(b));
    return sorted;
  }

  private static int rarity(PointResult point) {
    return 2 * Math.max(point.type().order(), point.kernelDimension() + 1)
        + (point.branchPoint() ? 1 : 0);
  }
}
