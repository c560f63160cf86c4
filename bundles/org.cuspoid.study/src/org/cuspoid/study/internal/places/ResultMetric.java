package org.cuspoid.study.internal.places;

import java.util.List;
import org.cuspoid.multilevel.provisional.place.PlaceMetric;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;

/** Scales the distance between solutions by all that some steps have found. */
public final class ResultMetric {
  private ResultMetric() {}

  /** Returns the metric for the points and curves of some steps, in so many parameters. */
  public static PlaceMetric of(List<StepResult> steps, int parameters) {
    PlaceMetric metric = new PlaceMetric(parameters);
    for (StepResult step : steps) {
      for (PointResult point : step.points()) {
        metric.include(point.parameters(), point.measures().max());
      }
      for (CurveResult curve : step.curves()) {
        for (CurveSample sample : curve.samples()) {
          metric.include(sample.parameters(), sample.measures().max());
        }
      }
    }
    return metric;
  }
}
