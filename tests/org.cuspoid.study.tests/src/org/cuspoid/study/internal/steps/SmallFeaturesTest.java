package org.cuspoid.study.internal.steps;

import static org.cuspoid.study.internal.steps.Trial.find;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What happens in a small part of the domain, or on top of a large value, is not overlooked. */
class SmallFeaturesTest {
  /** From shooting, with the interval split at the feature. */
  @ParameterizedTest
  @CsvSource({
    "1+50*exp(-((x-0.3)/0.003)^2), 2.50398875565",
    "1+abs(x-0.37), 2.95618232371",
    "1+abs(x-0.123), 2.53624229275"
  })
  void theEstimateCoversANarrowOrRoughCoefficient(String coefficient, double known) {
    PointResult fold =
        Trial.source("l1*exp(u)*(" + coefficient + ")")
            .unitBox(1)
            .parameter("l1", 0, 0, 8)
            .explore("l1", 3)
            .points()
            .getFirst();
    double estimate = fold.errorEstimate().orElseThrow()[0];
    assertEquals(known, fold.parameters()[0], estimate);
    assertTrue(estimate < 1e-5, "estimate " + estimate);
  }

  /** From shooting on Emden's equation. The folds differ only near the centre. */
  @Test
  void tellsApartTheFoldsOfASpiralInSevenDimensions() {
    StepResult result =
        Trial.source("l1*exp(u)").ball(7).parameter("l1", 0, 0, 20).explore("l1", 13);
    double[] loads = {10.078629628859, 9.998632539030, 10.000023685493, 9.999999589720};
    double[] heights = {3.046604, 6.291234, 9.535857, 12.780480};
    assertEquals(loads.length, result.points().size());
    for (int k = 0; k < loads.length; k++) {
      PointResult fold = result.points().get(k);
      assertEquals(loads[k], fold.parameters()[0], 1e-9);
      assertEquals(heights[k], fold.measures().max(), 1e-3);
      assertEquals(k, fold.unstableModes());
    }
  }

  /** The membrane's only singular point on an interval is its fold, and it never touches down. */
  @Test
  void endsACurveWhereItsPointsWouldBeTheResolutionsOwn() {
    StepResult result =
        Trial.source("l1/(1-u)^2")
            .unitBox(1)
            .parameter("l1", 0, 0, 4)
            .attempt("<explore id='a' vary='l1'/>");
    assertEquals(1, result.points().size(), Trial.summary(result).toString());
    CurveResult curve = result.curves().getFirst();
    assertEquals(Reason.FAILED, curve.ends().getLast().reason());
    assertTrue(curve.samples().stream().allMatch(sample -> sample.measures().max() < 1));
  }

  /** Bratu's problem for 100 (u − 300), with no guess. */
  @Test
  void followsASmallChangeOfALargeValue() {
    StepResult result =
        Trial.source("l1*exp(100*(u-300))/100")
            .unitBox(1)
            .tolerance(1e-6)
            .with("<boundary where='all' kind='dirichlet' value='300'/>")
            .parameter("l1", 0, 0, 4)
            .explore("l1", 300.05);
    find(result, "A2", 1e-6, 3.51383071912516);
  }
}
