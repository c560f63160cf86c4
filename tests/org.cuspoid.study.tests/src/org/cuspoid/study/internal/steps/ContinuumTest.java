package org.cuspoid.study.internal.steps;

import static org.cuspoid.study.internal.steps.Trial.BRATU;
import static org.cuspoid.study.internal.steps.Trial.BUMP;
import static org.cuspoid.study.internal.steps.Trial.find;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.PointResult.Trust;
import org.cuspoid.study.result.StepResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Points of the continuous problem: the true error is below the estimate, and that is small. */
class ContinuumTest {
  private static void assertHonest(
      PointResult point, double tolerance, double knownTo, double... known) {
    assertEquals(Trust.SOUND, point.trust());
    for (int j = 0; j < known.length; j++) {
      double estimate = point.errorEstimate().orElseThrow()[j];
      assertEquals(known[j], point.parameters()[j], estimate + knownTo * known[j]);
      assertTrue(estimate <= tolerance * known[j] * (1 + tolerance), "estimate " + estimate);
    }
  }

  /** Bolstad and Keller (1986) give the square; the cube is from Chebyshev collocation. */
  @ParameterizedTest
  @CsvSource({
    "1, 1e-8, 3.51383071912516, 1e-14",
    "2, 1e-3, 6.80812442259, 1e-12",
    "2, 1e-8, 6.80812442259, 1e-12",
    "3, 1e-6, 9.9001385, 1e-8"
  })
  void foldsOfBratuOnBoxes(int axes, double tolerance, double known, double knownTo) {
    PointResult point =
        Trial.source("l1*exp(u)")
            .unitBox(axes)
            .tolerance(tolerance)
            .parameter("l1", 0.95 * known)
            .locate("A2", "l1");
    assertHonest(point, tolerance, knownTo, known);
  }

  /** From shooting on Emden's equation. The second fold needs a finer resolution than the first. */
  @Test
  void raisesTheResolutionAsTheSolutionSharpens() {
    StepResult result =
        Trial.source("l1*exp(u)").ball(3).parameter("l1", 0, 0, 4).explore("l1", 10);
    assertHonest(result.points().get(0), 1e-8, 1e-12, 3.32199211833974);
    assertHonest(result.points().get(1), 1e-8, 1e-12, 1.66415618975680);
    assertEquals(2, result.points().size());
  }

  /** From an independent Lyapunov-Schmidt reduction. */
  @Test
  void cuspInTheBall() {
    StepResult result =
        Trial.source("l1*exp(u/(1+l2*u))")
            .ball(3)
            .parameter("l1", 0, 0, 7)
            .parameter("l2", 0, 0, 0.3)
            .explore("l1 l2", 12);
    assertHonest(find(result, "A3", 1e-8, 5.0411124626), 1e-8, 1e-11, 5.0411124626, 0.238797090125);
  }

  /** From an independent Lyapunov-Schmidt reduction. */
  @Test
  void swallowtailRefinedFromItsGrid() {
    StepResult result =
        Trial.source(BRATU)
            .unitBox(2)
            .grid("10")
            .parameter("l1", 7.92)
            .parameter("l2", 0.123)
            .parameter("l3", 0.62)
            .guess("1.9*" + BUMP)
            .run(
                "<locate id='a' type='A4' vary='l1 l2 l3'/><refine id='b' from='a' tolerance='1e-6'/>");
    assertHonest(
        result.points().getFirst(), 1e-6, 1e-11, 7.93218060721, 0.122419474632, 0.639890996556);
  }

  /** Exact: the largest 2 t² exp(−t tanh t) / cosh² t. */
  @Test
  void foldWithRobinSides() {
    PointResult point =
        Trial.source("l1*exp(u)")
            .interval("-1", "1")
            .with("<boundary where='all' kind='robin' coefficient='2'/>")
            .parameter("l1", 0.4)
            .locate("A2", "l1");
    assertHonest(point, 1e-8, 1e-14, 0.42084663155607765);
  }

  /**
   * With t = x^k the weight turns the radial problem in the disk into Bratu's, so the fold is at 2
   * k². The weight is not smooth at the centre, and convergence is slow.
   */
  @ParameterizedTest
  @CsvSource({"1.05, 1e-5", "1.1, 1e-8", "1.25, 1e-11"})
  void staysHonestWhereConvergenceIsOnlyAlgebraic(double k, double tolerance) {
    PointResult point =
        Trial.source("l1*exp(u)*r^" + (2 * k - 2))
            .ball(2)
            .tolerance(tolerance)
            .parameter("l1", 1.9 * k * k)
            .locate("A2", "l1");
    double estimate = point.errorEstimate().orElseThrow()[0];
    assertEquals(2 * k * k, point.parameters()[0], estimate);
    assertEquals(estimate <= tolerance * point.parameters()[0], point.trust() == Trust.SOUND);
  }

  @Test
  void saysWhatWasReachedWhenTheToleranceCannotBeMet() {
    PointResult point =
        Trial.source("l1*exp(u)").ball(2).tolerance(1e-15).parameter("l1", 1.9).locate("A2", "l1");
    assertEquals(Trust.TOLERANCE_MISSED, point.trust());
    assertEquals(2, point.parameters()[0], point.errorEstimate().orElseThrow()[0]);
    assertTrue(point.remarks().getFirst().contains("estimated relative error"));
  }

  /**
   * The upper branch of Bratu's problem on the square has no second fold. On a coarse grid it gets
   * one, where the peak has narrowed to a few nodes.
   */
  @ParameterizedTest
  @ValueSource(strings = {"", "grids='16 32'"})
  void marksAPointThatOnlyItsGridHas(String grids) {
    StepResult result =
        Trial.source("l1*exp(u)")
            .unitBox(2)
            .grid("8")
            .parameter("l1", 0, 0, 8)
            .attempt(
                "<continue id='a' vary='l1' maxU='12'/><refine id='b' from='a/p2' " + grids + "/>");
    assertEquals(Trust.ARTEFACT, result.points().getLast().trust(), result.notes().toString());
  }
}
