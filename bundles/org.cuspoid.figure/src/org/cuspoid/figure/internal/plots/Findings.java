package org.cuspoid.figure.internal.plots;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cuspoid.figure.internal.chart.Range;
import org.cuspoid.study.internal.store.DistinctPoints;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.Measures;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;

/**
 * The curves and points to draw together.
 *
 * @param parameters the names, in the order of the study
 */
public record Findings(
    List<String> parameters, List<CurveResult> curves, List<PointResult> points) {
  /** Returns what all steps found, each point once. */
  public static Findings of(StudyResult result) {
    return of(result.parameters(), result.steps());
  }

  /** Returns what some steps found, each point once. */
  public static Findings of(List<String> parameters, List<StepResult> steps) {
    List<CurveResult> curves = new ArrayList<>();
    for (StepResult step : steps) {
      curves.addAll(step.curves());
    }
    return new Findings(parameters, curves, DistinctPoints.of(steps));
  }

  /** Returns some curves with the points that lie on them. */
  public Findings along(List<CurveResult> chosen) {
    Set<String> ids = new HashSet<>();
    for (CurveResult curve : chosen) {
      for (CurveSample sample : curve.samples()) {
        ids.add(sample.point().orElse(""));
      }
    }
    List<PointResult> met = new ArrayList<>();
    for (PointResult point : points) {
      if (ids.contains(point.id()) || isSampled(point, chosen)) {
        met.add(point);
      }
    }
    return new Findings(parameters, chosen, met);
  }

  /** Returns the point that a sample is, under whichever id it is listed here. */
  public Optional<PointResult> pointAt(CurveSample sample) {
    if (sample.point().isPresent()) {
      for (PointResult point : points) {
        if (point.id().equals(sample.point().get())) {
          return Optional.of(point);
        }
      }
      for (PointResult point : points) {
        if (coincide(point, sample)) {
          return Optional.of(point);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns every coordinate, the most telling first: the varied parameters in their order of
   * release, then the measures, then the other parameters. Take two for a diagram, three for space.
   */
  public List<Coordinate> coordinates() {
    Set<String> varied = new LinkedHashSet<>();
    for (CurveResult curve : curves) {
      varied.addAll(curve.vary());
    }
    for (PointResult point : points) {
      varied.addAll(point.vary());
    }
    List<Coordinate> coordinates = new ArrayList<>();
    for (String name : varied) {
      coordinates.add(new Coordinate.Parameter(parameters.indexOf(name), name));
    }
    coordinates.addAll(
        meanTellsMore()
            ? List.of(Coordinate.Measure.MEAN, Coordinate.Measure.MAX, Coordinate.Measure.NORM)
            : List.of(Coordinate.Measure.values()));
    for (int i = 0; i < parameters.size(); i++) {
      if (!varied.contains(parameters.get(i))) {
        coordinates.add(new Coordinate.Parameter(i, parameters.get(i)));
      }
    }
    return coordinates;
  }

  /** The norms draw u and −u on top of each other, but the mean hides every odd branch. */
  private boolean meanTellsMore() {
    Range means = Range.of(0);
    for (CurveResult curve : curves) {
      Range mean = Range.of(Diagrams.values(curve, Coordinate.Measure.MEAN)).including(0);
      double size = Range.of(Diagrams.values(curve, Coordinate.Measure.MAX)).high();
      if (mean.span() < 0.2 * size) {
        return false;
      }
      means = means.including(mean.low(), mean.high());
    }
    return Math.min(-means.low(), means.high()) > 0.05 * means.span();
  }

  private static boolean isSampled(PointResult point, List<CurveResult> curves) {
    for (CurveResult curve : curves) {
      for (CurveSample sample : curve.samples()) {
        if (sample.point().isPresent() && coincide(point, sample)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean coincide(PointResult point, CurveSample sample) {
    double tolerance = 1e-6;
    for (int i = 0; i < point.parameters().length; i++) {
      double value = point.parameters()[i];
      if (Math.abs(value - sample.parameters()[i]) > tolerance * Math.abs(value)) {
        return false;
      }
    }
    Measures measures = point.measures();
    return Math.abs(measures.max() - sample.measures().max()) <= tolerance * measures.max()
        && Math.abs(measures.mean() - sample.measures().mean()) <= tolerance * measures.max();
  }
}
