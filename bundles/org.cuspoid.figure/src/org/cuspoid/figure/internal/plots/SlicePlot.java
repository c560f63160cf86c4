package org.cuspoid.figure.internal.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cuspoid.figure.internal.chart.Axis;
import org.cuspoid.figure.internal.chart.Colour;
import org.cuspoid.figure.internal.chart.Marker;
import org.cuspoid.figure.internal.chart.Marker.Shape;
import org.cuspoid.figure.internal.chart.Marker.Symbol;
import org.cuspoid.figure.internal.chart.Numbers;
import org.cuspoid.figure.internal.chart.Range;
import org.cuspoid.figure.internal.chart.Series;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;

/**
 * A cut through the fold surface near a swallowtail. In the parameters its triangle is a sliver, so
 * it is drawn in the affine coordinates (ξ, η) that put the cusps at (∓1, 0) and the crossing at
 * (0, 1). An affine map neither makes nor removes a cusp or a crossing.
 */
public final class SlicePlot {
  /** In the normal form, the arc between the cusps rises a quarter of the way to the crossing. */
  private static final double ARC_HEIGHT = 0.25;

  /** With fewer between the cusps, the picture would show the steps and not the curve. */
  private static final int FEWEST_STEPS = 8;

  private SlicePlot() {}

  /** Returns the picture of a step that found just one fold curve, in a plane, with two cusps. */
  public static Optional<XyChart> of(List<String> parameters, StepResult step) {
    if (step.curves().size() != 1) {
      return Optional.empty();
    }
    CurveResult curve = step.curves().get(0);
    Findings findings = new Findings(parameters, step.curves(), step.points());
    List<Integer> cusps = new ArrayList<>();
    for (int i = 0; i < curve.samples().size(); i++) {
      Optional<PointResult> point = findings.pointAt(curve.samples().get(i));
      if (point.isPresent() && point.get().type().label().equals("A3")) {
        cusps.add(i);
      }
    }
    boolean fits = curve.type().label().equals("A2") && curve.vary().size() == 2;
    return fits && cusps.size() == 2 && cusps.get(1) - cusps.get(0) >= FEWEST_STEPS
        ? draw(findings, curve, cusps.get(0), cusps.get(1))
        : Optional.empty();
  }

  private static Optional<XyChart> draw(Findings findings, CurveResult curve, int left, int right) {
    List<Coordinate> plane = findings.coordinates();
    double[] p = Diagrams.values(curve, plane.get(0));
    double[] q = Diagrams.values(curve, plane.get(1));
    double[] origin = {(p[left] + p[right]) / 2, (q[left] + q[right]) / 2};
    double[] e = {p[right] - origin[0], q[right] - origin[1]};
    Optional<double[]> crossing = crossing(p, q, left, right);
    if (crossing.isEmpty()) {
      return Optional.empty();
    }
    double[] f = {crossing.get()[0] - origin[0], crossing.get()[1] - origin[1]};
    double area = e[0] * f[1] - e[1] * f[0];
    if (area == 0) {
      return Optional.empty();
    }
    double[] xi = new double[p.length];
    double[] eta = new double[p.length];
    for (int i = 0; i < p.length; i++) {
      xi[i] = ((p[i] - origin[0]) * f[1] - (q[i] - origin[1]) * f[0]) / area;
      eta[i] = (e[0] * (q[i] - origin[1]) - e[1] * (p[i] - origin[0])) / area;
    }
    Symbol cross = new Symbol("two folds at once", Shape.CIRCLE, Colour.INK, true);
    List<Marker> markers = new ArrayList<>();
    markers.add(new Marker(0, 1, "crossing", cross, Optional.empty()));
    for (int cusp : new int[] {left, right}) {
      PointResult point = findings.pointAt(curve.samples().get(cusp)).orElseThrow();
      markers.add(Styles.marker(point, xi[cusp], eta[cusp]));
    }
    String caption =
        "Rotated, sheared and rescaled:\n"
            + formula(plane.get(0).label(), origin[0], e[0], f[0])
            + "\n"
            + formula(plane.get(1).label(), origin[1], e[1], f[1]);
    Range arc = Range.of(Arrays.copyOfRange(eta, left, right + 1));
    Axis x = Axis.exactly("ξ", new Range(-1.4, 1.4));
    Axis y = Axis.exactly("η", new Range(arc.low() - ARC_HEIGHT, 1.6));
    List<Series> lines = Diagrams.byStability(curve, xi, eta);
    return Optional.of(new XyChart("Swallowtail slice", caption, x, y, lines, markers, true));
  }

  /** Returns where the arm before the first cusp meets the arm after the second. */
  private static Optional<double[]> crossing(double[] p, double[] q, int left, int right) {
    for (int i = left; i > 0; i--) {
      for (int j = right; j + 1 < p.length; j++) {
        double[] a = {p[i - 1] - p[i], q[i - 1] - q[i]};
        double[] b = {p[j + 1] - p[j], q[j + 1] - q[j]};
        double area = a[0] * b[1] - a[1] * b[0];
        double s = ((p[j] - p[i]) * b[1] - (q[j] - q[i]) * b[0]) / area;
        double t = ((p[j] - p[i]) * a[1] - (q[j] - q[i]) * a[0]) / area;
        if (s >= 0 && s <= 1 && t >= 0 && t <= 1) {
          return Optional.of(new double[] {p[i] + s * a[0], q[i] + s * a[1]});
        }
      }
    }
    return Optional.empty();
  }

  /** Gives each number the digits that it takes to resolve the thinner direction. */
  private static String formula(String name, double origin, double perXi, double perEta) {
    double unit = 1e-3 * Math.min(Math.abs(perXi), Math.abs(perEta));
    return name
        + " = "
        + rounded(origin, unit)
        + term(perXi, unit)
        + " ξ"
        + term(perEta, unit)
        + " η";
  }

  private static String term(double factor, double unit) {
    return (factor < 0 ? " − " : " + ") + rounded(Math.abs(factor), unit);
  }

  private static String rounded(double value, double unit) {
    double digits = Math.ceil(Math.log10(Math.abs(value) / unit)) + 1;
    return Numbers.rounded(value, Math.max(4, (int) Math.min(15, digits)));
  }
}
