package org.cuspoid.multilevel.provisional;

import static org.cuspoid.multilevel.provisional.Trial.BRATU;
import static org.cuspoid.multilevel.provisional.Trial.BUMP;
import static org.cuspoid.multilevel.provisional.Trial.assertAt;
import static org.cuspoid.multilevel.provisional.Trial.complete;
import static org.cuspoid.multilevel.provisional.Trial.find;
import static org.cuspoid.multilevel.provisional.Trial.verdict;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.discretisation.Boundary;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Points of the continuous problem: the true error is below the estimate, and that is small. */
class ContinuumTest {
  private static final double[] CONTINUOUS_SWALLOWTAIL = {
    7.93218060721, 0.122419474632, 0.639890996556
  };

  private static void assertHonest(Point point, double tolerance, double knownTo, double... known) {
    assertEquals(Trust.SOUND, point.accuracy().trust());
    for (int j = 0; j < known.length; j++) {
      double estimate = point.accuracy().error().orElseThrow()[j];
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
    Point point =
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
    Outcome result = Trial.source("l1*exp(u)").ball(3).parameter("l1", 0, 0, 4).explore("l1", 10);
    assertHonest(result.points().get(0), 1e-8, 1e-12, 3.32199211833974);
    assertHonest(result.points().get(1), 1e-8, 1e-12, 1.66415618975680);
    assertEquals(2, result.points().size());
  }

  /** From an independent Lyapunov-Schmidt reduction. */
  @Test
  void cuspInTheBall() {
    Outcome result =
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
    Trial trial = nearSwallowtail();
    Outcome result = complete(trial.from(trial.locate("A4", "l1 l2 l3")).tolerance(1e-6).refine());
    assertHonest(
        result.points().getFirst(), 1e-6, 1e-11, 7.93218060721, 0.122419474632, 0.639890996556);
  }

  /** From an independent Lyapunov-Schmidt reduction. */
  @Test
  void refinesAtSecondOrderAndBoundsEachGridsError() {
    Trial trial = nearSwallowtail();
    List<int[]> grids = IntStream.of(15, 30, 50, 85).mapToObj(n -> new int[] {n, n}).toList();
    Outcome result = complete(trial.from(trial.locate("A4", "l1 l2 l3")).refine(grids));
    assertAt(result.points().get(1), 1e-9, 7.93191420028, 0.122611783855, 0.638606367861);
    assertAt(result.points().get(2), 1e-9, 7.93208300478, 0.122490469739, 0.639416229444);
    assertAt(result.points().get(3), 1e-9, 7.93214639646, 0.122444432966, 0.639724013521);
    Accuracy.Convergence convergence =
        result.points().getLast().accuracy().convergence().orElseThrow();
    assertEquals(2, convergence.order().orElseThrow(), 0.02);
    assertArrayEquals(CONTINUOUS_SWALLOWTAIL, convergence.limit().orElseThrow(), 1e-7);
    for (Point point : result.points()) {
      for (int j = 0; j < 3; j++) {
        double error = Math.abs(point.parameters()[j] - CONTINUOUS_SWALLOWTAIL[j]);
        double estimate = point.accuracy().error().orElseThrow()[j];
        assertTrue(error <= estimate && estimate < 2 * error, error + " against " + estimate);
      }
    }
  }

  /** Exact: the largest 2 t² exp(−t tanh t) / cosh² t. */
  @Test
  void foldWithRobinSides() {
    Point point =
        Trial.source("l1*exp(u)")
            .interval("-1", "1")
            .boundary("all", Boundary.Kind.ROBIN, "2", null)
            .parameter("l1", 0.4)
            .locate("A2", "l1");
    assertHonest(point, 1e-8, 1e-14, 0.42084663155607765);
  }

  /** Bratu's problem in rotated fields, whose exact fold is that of the interval. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e7})
  void findsTheFoldWhateverTheUnitOfEachField(double unit) {
    Outcome result =
        new Trial(
                Problem.builder()
                    .lagrangian(
                        "(u_x^2+(v_x/k)^2)/2-l1*exp((3*u+4*v/k)/5)+(4*u-3*v/k)^2",
                        List.of("u", "v")))
            .unitBox(1)
            .parameter("l1", 0, 0, 4)
            .parameter("k", unit)
            .explore("l1", 3 * Math.max(1, unit));
    find(result, "A2", 1e-9, 3.51383071912516);
    assertEquals(1, result.points().size());
  }

  /** By Lindstedt's method the fourth derivative is 10 l2²/l1 − 9 l3. */
  @Test
  void classifiesTheContinuousProblemWhereNoGridIsSingular() {
    double l1 = 4 * Math.PI * Math.PI;
    Point point = Trial.source("l1*u+3*u^2+0.1*u^3").unitBox(1).parameter("l1", l1).classify();
    assertEquals("A3", point.type().label());
    assertEquals(1, verdict(point).unstableModes());
    assertEquals(90 / l1 - 0.9, verdict(point).leadingDerivative().orElseThrow(), 1e-8);
  }

  /**
   * With t = x^k the weight turns the radial problem in the disk into Bratu's, so the fold is at 2
   * k². The weight is not smooth at the centre, and convergence is slow.
   */
  @ParameterizedTest
  @CsvSource({"1.05, 1e-5", "1.1, 1e-8", "1.25, 1e-11"})
  void staysHonestWhereConvergenceIsOnlyAlgebraic(double k, double tolerance) {
    Point point =
        Trial.source("l1*exp(u)*r^" + (2 * k - 2))
            .ball(2)
            .tolerance(tolerance)
            .parameter("l1", 1.9 * k * k)
            .locate("A2", "l1");
    double estimate = point.accuracy().error().orElseThrow()[0];
    assertEquals(2 * k * k, point.parameters()[0], estimate);
    assertEquals(
        estimate <= tolerance * point.parameters()[0], point.accuracy().trust() == Trust.SOUND);
  }

  @Test
  void saysWhatWasReachedWhenTheToleranceCannotBeMet() {
    Point point =
        Trial.source("l1*exp(u)").ball(2).tolerance(1e-15).parameter("l1", 1.9).locate("A2", "l1");
    assertEquals(Trust.TOLERANCE_MISSED, point.accuracy().trust());
    assertEquals(2, point.parameters()[0], point.accuracy().error().orElseThrow()[0]);
    Diagnostic remark = point.accuracy().remarks().getFirst();
    assertEquals(AnalysisKind.TOLERANCE_MISSED, remark.kind());
    assertEquals(1e-15, remark.values().getFirst());
    assertTrue((Double) remark.values().get(1) > 1e-15);
  }

  /**
   * The upper branch of Bratu's problem on the square has no second fold. On a coarse grid it gets
   * one, where the peak has narrowed to a few nodes.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void marksAPointThatOnlyItsGridHas(boolean onGrids) {
    Trial trial = Trial.source("l1*exp(u)").unitBox(2).grid(8).parameter("l1", 0, 0, 8);
    Outcome curve = trial.analysis().maxNorm(12).trace(List.of("l1"), Analysis.Direction.BOTH);
    Analysis second = trial.from(curve.points().get(1));
    Outcome result =
        onGrids ? second.refine(List.of(new int[] {16, 16}, new int[] {32, 32})) : second.refine();
    assertEquals(
        Trust.ARTEFACT,
        result.points().getLast().accuracy().trust(),
        result.diagnostics().toString());
  }

  private static Trial nearSwallowtail() {
    return Trial.source(BRATU)
        .unitBox(2)
        .grid(10)
        .parameter("l1", 7.92)
        .parameter("l2", 0.123)
        .parameter("l3", 0.62)
        .guess("1.9*" + BUMP);
  }
}
