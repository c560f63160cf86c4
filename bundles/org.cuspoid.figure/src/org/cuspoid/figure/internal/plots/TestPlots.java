package org.cuspoid.figure.internal.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.cuspoid.figure.internal.chart.Axis;
import org.cuspoid.figure.internal.chart.Colour;
import org.cuspoid.figure.internal.chart.Marker;
import org.cuspoid.figure.internal.chart.Numbers;
import org.cuspoid.figure.internal.chart.Range;
import org.cuspoid.figure.internal.chart.Series;
import org.cuspoid.figure.internal.chart.Series.Source;
import org.cuspoid.figure.internal.chart.Series.Stroke;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.PointResult;

/** The test functions along a curve. Their roots are the curve's special points. */
public final class TestPlots {
  /** Values this many times the typical size lie by a pole, and would flatten all the rest. */
  private static final double OUTLIER = 20;

  /** A point where the test has no value is marked this far up a vertical line, away from zero. */
  private static final double POLE_HEIGHT = 0.98;

  private TestPlots() {}

  /**
   * Returns the chart of the next derivative of the reduced energy, then that of the eigenvalue
   * nearest zero; either is left out if the curve does not have it.
   */
  public static List<XyChart> of(Findings findings, CurveResult curve) {
    List<XyChart> charts = new ArrayList<>();
    test(findings, curve).ifPresent(charts::add);
    eigenvalue(findings, curve).ifPresent(charts::add);
    return charts;
  }

  /** Returns the chart of the derivative whose root is a point of the next order. */
  public static Optional<XyChart> test(Findings findings, CurveResult curve) {
    int next = curve.type().order() + 1;
    String name = Singularity.cuspoid(next).commonName();
    String title = Character.toUpperCase(name.charAt(0)) + name.substring(1) + " test";
    String label = derivative(next);
    return chart(findings, curve, CurveSample::test, title, label);
  }

  private static Optional<XyChart> eigenvalue(Findings findings, CurveResult curve) {
    String title = curve.type().order() == 1 ? "Eigenvalue nearest zero" : "Next eigenvalue";
    return chart(findings, curve, CurveSample::eigenvalue, title, "eigenvalue");
  }

  private static Optional<XyChart> chart(
      Findings findings,
      CurveResult curve,
      Function<CurveSample, OptionalDouble> test,
      String title,
      String label) {
    double[] y = new double[curve.samples().size()];
    for (int i = 0; i < y.length; i++) {
      y[i] = test.apply(curve.samples().get(i)).orElse(Double.NaN);
    }
    Abscissa x = Abscissa.along(findings.parameters(), curve);
    List<Series> series = unbroken(curve, x.values(), y);
    if (series.isEmpty()) {
      return Optional.empty();
    }
    Axis upright = Axis.around(label, typicalRange(y));
    Range shown = upright.range();
    List<Marker> markers = new ArrayList<>();
    for (int i = 0; i < y.length; i++) {
      Optional<PointResult> point = findings.pointAt(curve.samples().get(i));
      boolean pole = !(y[i] >= shown.low() && y[i] <= shown.high());
      if (point.isPresent()) {
        markers.add(Styles.marker(point.get(), x.values()[i], pole ? shown.at(POLE_HEIGHT) : y[i]));
        if (pole) {
          series.add(
              Series.guide(x.values()[i], shown.low(), x.values()[i], shown.high(), Colour.GREY));
        }
      }
    }
    Axis across = Axis.around(x.label(), Range.of(x.values()));
    series.add(0, Series.guide(across.range().low(), 0, across.range().high(), 0, Colour.GREY));
    String heading = title + " along " + curve.id();
    return Optional.of(new XyChart(heading, "", across, upright, series, markers, true));
  }

  /** Breaks the line where a value is absent or jumps, so that a pole is not drawn as a root. */
  private static List<Series> unbroken(CurveResult curve, double[] x, double[] y) {
    List<Series> parts = new ArrayList<>();
    int first = 0;
    for (int end = 0; end <= y.length; end++) {
      boolean absent = end == y.length || Double.isNaN(y[end]);
      if (absent || end > 0 && jumps(curve, y, end)) {
        if (end - first > 1) {
          parts.add(
              new Series(
                  "",
                  Arrays.copyOfRange(x, first, end),
                  Arrays.copyOfRange(y, first, end),
                  Styles.colour(curve),
                  Stroke.SOLID,
                  Optional.of(new Source(curve.id(), first))));
        }
        first = absent ? end + 1 : end;
      }
    }
    return parts;
  }

  /** Every root is a located point, so any other change of sign is a jump. */
  private static boolean jumps(CurveResult curve, double[] y, int to) {
    int nearer = Math.abs(y[to]) < Math.abs(y[to - 1]) ? to : to - 1;
    return y[to - 1] * y[to] < 0 && curve.samples().get(nearer).point().isEmpty();
  }

  private static Range typicalRange(double[] y) {
    double[] sizes = new double[y.length];
    int count = 0;
    for (double value : y) {
      if (!Double.isNaN(value)) {
        sizes[count++] = Math.abs(value);
      }
    }
    Arrays.sort(sizes, 0, count);
    double limit = sizes[count / 2] > 0 ? OUTLIER * sizes[count / 2] : sizes[count - 1];
    Range range = Range.of(0);
    for (double value : y) {
      if (!Double.isNaN(value)) {
        range = range.including(Math.max(-limit, Math.min(limit, value)));
      }
    }
    return range;
  }

  /** Returns a test's name as it is printed. */
  public static String name(TestValue test) {
    return test.quantity() == TestValue.Quantity.DERIVATIVE
        ? derivative(test.index())
        : test.label();
  }

  /** Returns r⁽ᵏ⁾(0), with the order written out. */
  public static String derivative(int order) {
    return "r⁽" + Numbers.superscript(order) + "⁾(0)";
  }
}
