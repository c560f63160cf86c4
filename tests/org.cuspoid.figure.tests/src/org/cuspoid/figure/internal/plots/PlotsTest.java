package org.cuspoid.figure.internal.plots;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.cuspoid.figure.Examples;
import org.cuspoid.figure.internal.chart.Marker;
import org.cuspoid.figure.internal.chart.Projection;
import org.cuspoid.figure.internal.chart.Range;
import org.cuspoid.figure.internal.chart.Series;
import org.cuspoid.figure.internal.chart.Series.Stroke;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.Measures;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.SweepResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlotsTest {
  private static Findings findings(StepResult step) {
    return Findings.of(Examples.PARAMETERS, List.of(step));
  }

  @Test
  void lineTurnsDashedExactlyAtTheFold() {
    Findings findings = findings(Examples.fold("s"));
    List<Coordinate> axes = findings.coordinates();
    XyChart chart = Diagrams.plane(findings, axes.get(0), axes.get(1));
    assertEquals("a, max |u|", chart.x().label() + ", " + chart.y().label());
    assertEquals(
        List.of(Stroke.SOLID, Stroke.DASHED), chart.series().stream().map(Series::stroke).toList());
    assertEquals(new Range(0, 1), Range.of(chart.series().get(0).y()));
    assertEquals(new Range(1, 2), Range.of(chart.series().get(1).y()));
    assertEquals(Optional.of(new Series.Source("s/c1", 10)), chart.series().get(1).source());
    assertEquals(Optional.of("s/p1"), chart.markers().get(0).point());
  }

  @Test
  void meanIsPreferredOnlyWhereItHidesNoBranch() {
    List<CurveResult> curves = new ArrayList<>();
    List<Coordinate> ordinates = new ArrayList<>();
    for (double mean : new double[] {1, -1, 0}) {
      CurveSample sample =
          new CurveSample(
              new double[3],
              new Measures(1, 1, mean),
              0,
              OptionalDouble.empty(),
              OptionalDouble.empty(),
              Optional.empty(),
              Optional.empty());
      curves.add(Examples.curve("c", 1, List.of(sample)));
      ordinates.add(new Findings(Examples.PARAMETERS, curves, List.of()).coordinates().get(1));
    }
    assertEquals(
        List.of(Coordinate.Measure.MAX, Coordinate.Measure.MEAN, Coordinate.Measure.MAX),
        ordinates);
  }

  @Test
  void sliceUndoesAnyAffineSqueeze() {
    XyChart chart = SlicePlot.of(Examples.PARAMETERS, Examples.slice()).orElseThrow();
    Series folds = chart.series().get(0);
    for (int i = 0; i < folds.x().length; i++) {
      double t = (i - 110) / 50.0;
      assertEquals((3 * t - t * t * t) / 2, folds.x()[i], 1e-3);
      assertEquals(Math.pow(t * t - 1, 2) / 4, folds.y()[i], 2e-3);
    }
    assertEquals(Optional.empty(), SlicePlot.of(Examples.PARAMETERS, Examples.fold("s")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void testFunctionIsNotDrawnAcrossAPole(boolean sampled) {
    List<CurveSample> samples = new ArrayList<>();
    for (int i = -3; i <= 3; i++) {
      if (sampled || i != 0) {
        samples.add(Examples.sample(1, 0, i == 0 ? Double.NaN : 1.0 / i, null, 0, 0, i));
      }
    }
    CurveResult curve = Examples.curve("s/c1", 3, samples);
    XyChart chart = TestPlots.test(findings(Examples.fold("s")), curve).orElseThrow();
    assertEquals("c", chart.x().label());
    assertEquals(
        List.of(new Range(-3, -1), new Range(1, 3)),
        chart.series().stream()
            .filter(s -> s.source().isPresent())
            .map(s -> Range.of(s.x()))
            .toList());
  }

  @Test
  void convergenceShowsErrorsAndTheirSlope() {
    XyChart chart =
        ConvergencePlot.of(Examples.PARAMETERS, Examples.refinement().convergence().get(0));
    assertEquals(
        List.of("a", "b", "observed order 2"), chart.series().stream().map(Series::name).toList());
    for (Series line : chart.series()) {
      assertEquals(
          2, Math.log(line.y()[1] / line.y()[0]) / Math.log(line.x()[1] / line.x()[0]), 1e-6);
    }
  }

  @Test
  void viewsAlongAnAxisShowTheOtherTwo() {
    PointResult corner = Examples.point("p1", 4, 1, 1, 0, 0.25);
    Findings findings =
        findings(
            Examples.step(
                "s",
                List.of(
                    Examples.point("p2", 3, 1, 0, 1, 0),
                    Examples.point("p3", 3, 1, 0, 1, 1),
                    corner),
                List.of()));
    List<Coordinate> axes = Coordinate.all(Examples.PARAMETERS);
    Projection space = Diagrams.space(findings, axes.get(0), axes.get(1), axes.get(2));
    Marker front = space.view(0, 0).markers().getLast();
    Marker above = space.view(0, Math.PI / 2).markers().getLast();
    double edge = 1 / 1.1;
    assertArrayEquals(
        new double[] {edge, -edge / 2, edge, -edge},
        new double[] {front.x(), front.y(), above.x(), above.y()},
        1e-12);
  }

  @Test
  void closeUpCutsLinesAtItsWalls() {
    List<Coordinate> axes = Coordinate.all(Examples.PARAMETERS);
    List<CurveSample> diagonal =
        DoubleStream.of(-9, -5, 0.5, 7)
            .mapToObj(t -> Examples.sample(1, 0, 1, null, t, t, t))
            .toList();
    List<PointResult> corners =
        List.of(Examples.point("p1", 3, 1, 0, 0, 0), Examples.point("p2", 3, 1, 1, 1, 1));
    Findings line =
        new Findings(Examples.PARAMETERS, List.of(Examples.curve("c", 3, diagonal)), List.of());
    Projection box =
        Diagrams.space(
            new Findings(Examples.PARAMETERS, List.of(), corners),
            axes.get(0),
            axes.get(1),
            axes.get(2));
    Series cut =
        Diagrams.space(line, axes.get(0), axes.get(1), axes.get(2))
            .within(box, "")
            .view(0, 0)
            .series()
            .getLast();
    assertArrayEquals(new double[] {-1, 0, 1}, cut.x(), 1e-12);
    assertEquals(Optional.of(new Series.Source("c", 1)), cut.source());
  }

  @Test
  void sweepJoinsNoCasesAcrossAFailure() {
    List<SweepResult.Case> cases = new ArrayList<>();
    for (int n = 1; n <= 5; n++) {
      List<PointResult> found =
          n == 3 ? List.of() : List.of(Examples.point("p", 2, 1, n * n, n, 0));
      cases.add(
          new SweepResult.Case(n, new double[] {n}, found, n == 3 ? List.of("no") : List.of()));
    }
    XyChart chart = SweepPlot.of(Examples.PARAMETERS, new SweepResult("s", List.of("b"), cases));
    assertEquals(
        List.of(new Range(1, 4), new Range(16, 25)),
        chart.series().stream().map(line -> Range.of(line.y())).toList());
    assertEquals("1 of 5 cases failed.", chart.caption());
  }
}
