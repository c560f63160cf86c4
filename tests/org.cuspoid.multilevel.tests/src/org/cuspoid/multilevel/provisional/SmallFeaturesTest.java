package org.cuspoid.multilevel.provisional;

import static org.cuspoid.multilevel.provisional.Trial.find;
import static org.cuspoid.multilevel.provisional.Trial.maxU;
import static org.cuspoid.multilevel.provisional.Trial.summary;
import static org.cuspoid.multilevel.provisional.Trial.verdict;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.provisional.Branch;
import org.cuspoid.discretisation.Boundary;
import org.cuspoid.discretisation.Discretisation;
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
    Point fold =
        Trial.source("l1*exp(u)*(" + coefficient + ")")
            .unitBox(1)
            .parameter("l1", 0, 0, 8)
            .explore("l1", 3)
            .points()
            .getFirst();
    double estimate = fold.accuracy().error().orElseThrow()[0];
    assertEquals(known, fold.parameters()[0], estimate);
    assertTrue(estimate < 1e-5, "estimate " + estimate);
  }

  /** From shooting. Low levels ripple the curve at the second fold, which makes five of it. */
  @Test
  void listsOnceAFoldThatALowLevelHasSeveralTimes() {
    Outcome result =
        Trial.source("l1*(1+0.2*tanh((u-3)/0.03))")
            .unitBox(1)
            .parameter("l1", 0, 0, 800)
            .explore("l1", 100);
    double[] loads = result.points().stream().mapToDouble(fold -> fold.parameters()[0]).toArray();
    assertArrayEquals(new double[] {29.4905129302, 26.6734420473}, loads, 2e-7);
    assertEquals(2, result.curves().orElseThrow().diagram().points().size());
  }

  /** From shooting on Emden's equation. The folds differ only near the centre. */
  @Test
  void tellsApartTheFoldsOfASpiralInSevenDimensions() {
    Outcome result = Trial.source("l1*exp(u)").ball(7).parameter("l1", 0, 0, 20).explore("l1", 13);
    double[] loads = {10.078629628859, 9.998632539030, 10.000023685493, 9.999999589720};
    double[] heights = {3.046604, 6.291234, 9.535857, 12.780480};
    assertEquals(loads.length, result.points().size());
    for (int k = 0; k < loads.length; k++) {
      Point fold = result.points().get(k);
      assertEquals(loads[k], fold.parameters()[0], 1e-9);
      assertEquals(heights[k], maxU(fold), 1e-3);
      assertEquals(k, verdict(fold).unstableModes());
    }
  }

  /** The membrane's only singular point on an interval is its fold, and it never touches down. */
  @Test
  void endsACurveWhereItsPointsWouldBeTheResolutionsOwn() {
    Outcome result =
        Trial.source("l1/(1-u)^2").unitBox(1).parameter("l1", 0, 0, 4).analysis().explore("l1");
    assertEquals(1, result.points().size(), summary(result).toString());
    Branch curve = result.branches().getFirst();
    assertEquals(Reason.FAILED, curve.ends().getLast().reason());
    Discretisation level = result.curves().orElseThrow().discretisation();
    assertTrue(curve.samples().stream().allMatch(sample -> maxU(level, sample.position()) < 1));
  }

  /** Bratu's problem for 100 (u − 300), with no guess. */
  @Test
  void followsASmallChangeOfALargeValue() {
    Outcome result =
        Trial.source("l1*exp(100*(u-300))/100")
            .unitBox(1)
            .tolerance(1e-6)
            .boundary("all", Boundary.Kind.DIRICHLET, null, "300")
            .parameter("l1", 0, 0, 4)
            .explore("l1", 300.05);
    find(result, "A2", 1e-6, 3.51383071912516);
  }
}
