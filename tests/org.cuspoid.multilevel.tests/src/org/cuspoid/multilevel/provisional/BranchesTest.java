package org.cuspoid.multilevel.provisional;

import static org.cuspoid.multilevel.provisional.Trial.complete;
import static org.cuspoid.multilevel.provisional.Trial.curves;
import static org.cuspoid.multilevel.provisional.Trial.find;
import static org.cuspoid.multilevel.provisional.Trial.ofType;
import static org.cuspoid.multilevel.provisional.Trial.verdict;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.provisional.Exploration.Plan;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.discretisation.Boundary;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Branch points of continuous problems, and branches that deflation finds. Expected values are
 * exact unless said otherwise.
 */
class BranchesTest {
  private static final double PI2 = Math.PI * Math.PI;

  /** The fold is that of the demo bvp in AUTO-07p, which gives six digits. */
  @Test
  void tellsFoldsFromBranchPoints() {
    Outcome result =
        Trial.source("(l1*pi)^2*u-u^2")
            .unitBox(1)
            .parameter("l1", 0.5, 0.5, 3.5)
            .explore("l1", 200);
    assertTrue(find(result, "A2", 1e-9, 1).special().branchPoint());
    assertTrue(find(result, "A3", 1e-9, 2).special().branchPoint());
    assertTrue(find(result, "A2", 1e-9, 3).special().branchPoint());
    assertFalse(find(result, "A2", 2e-6, 2.96314).special().branchPoint());
    assertEquals(4, result.points().size());
    assertEquals(1 + 2 * 3, result.branches().size());
  }

  /** On the constant branch l1 = u e⁻ᵘ, and a mode k crosses at u = 1 + π² |k|² / 10. */
  @Test
  void findsAllEightHalfBranchesAtADoubleKernelOnANontrivialBranch() {
    Outcome result =
        Trial.source("10*(l1*exp(u)-u)")
            .unitBox(2)
            .sides(Boundary.Kind.NEUMANN)
            .tolerance(1e-6)
            .parameter("l1", 0, 0, 0.5)
            .explore("l1", 3.5);
    assertFalse(find(result, "A2", 1e-8, Math.exp(-1)).special().branchPoint());
    Point crossing = find(result, "degenerate", 1e-8, (1 + PI2 / 10) * Math.exp(-1 - PI2 / 10));
    assertTrue(crossing.special().branchPoint());
    assertEquals(2, verdict(crossing).kernelDimension());
    assertTrue(
        find(result, "A3", 1e-8, (1 + PI2 / 5) * Math.exp(-1 - PI2 / 5)).special().branchPoint());
    SpecialPoint origin =
        result.curves().orElseThrow().diagram().points().get(result.points().indexOf(crossing));
    assertEquals(
        8,
        result.branches().stream()
            .filter(curve -> curve.samples().getFirst().point().equals(Optional.of(origin)))
            .count());
  }

  @Test
  void followsOneOfACircleOfPeriodicSolutions() {
    Outcome result =
        Trial.source("l1*u-u^3")
            .interval("0", "2*pi")
            .sides(Boundary.Kind.PERIODIC)
            .parameter("l1", 0.5, 0.5, 10)
            .explore("l1");
    for (int k = 1; k <= 3; k++) {
      Point point = find(result, "degenerate", 1e-9, k * k);
      assertEquals(2, verdict(point).kernelDimension());
      assertEquals(2 * k - 1, verdict(point).unstableModes());
    }
    assertEquals(1 + 3, curves(result, Reason.RANGE));
  }

  @Test
  void followsPitchforksToWhereTheyTurnSubcritical() {
    Outcome result =
        Trial.source("l1*u+l2*u^3-u^5")
            .interval("0", "pi")
            .parameter("l1", 0, -1, 3)
            .parameter("l2", 1, -1, 2)
            .explore("l1 l2");
    assertTrue(find(result, "A5", 1e-9, 1, 0).special().branchPoint());
    assertEquals(List.of(), ofType(result, "A4"));
  }

  @Test
  void findsThePitchforkOfAPowerLawWithATypedExponent() {
    Outcome result =
        Trial.source("l1*u-abs(u)^(p-1)*u")
            .interval("0", "pi")
            .parameter("l1", 0.5, 0, 2)
            .parameter("p", 3)
            .explore("l1");
    assertTrue(find(result, "A3", 1e-9, 1).special().branchPoint());
  }

  /** The eigenvalues of a rectangle are π² (m² + n² / h²). */
  @Test
  void separatesTheModesOfANearlySquareRectangle() {
    double height = 1.00001;
    Outcome result = nearlySquare(height);
    find(result, "A3", 1e-10, Math.PI * Math.PI * (1 + 4 / (height * height)));
    find(result, "A3", 1e-10, Math.PI * Math.PI * (4 + 1 / (height * height)));
    assertEquals(1 + 8, result.branches().size());
  }

  @Test
  void theEstimateOfAClusterCoversBothItsPoints() {
    double height = 1.0000001;
    Point cluster = nearlySquare(height).points().getFirst();
    double estimate = cluster.accuracy().error().orElseThrow()[0];
    assertFalse(cluster.accuracy().trust() == Trust.SOUND);
    assertEquals(
        Math.PI * Math.PI * (1 + 4 / (height * height)), cluster.parameters()[0], estimate);
    assertEquals(
        Math.PI * Math.PI * (4 + 1 / (height * height)), cluster.parameters()[0], estimate);
  }

  private static Outcome nearlySquare(double height) {
    return Trial.source("l1*u-u^3")
        .interval("0", "1")
        .interval("0", Double.toString(height))
        .parameter("l1", 30, 30, 60)
        .explore("l1");
  }

  /**
   * Pairs of solutions of Carrier's problem are born at 0.469 and 0.285; defcon counts 4 at 0.35.
   */
  @ParameterizedTest
  @CsvSource({"0.5, 2", "0.35, 4", "0.26, 6"})
  void deflationFindsEachSolutionOnceAndTheSameOnEveryRun(double epsilon, int count) {
    Trial carrier =
        Trial.source("(2*(1-x^2)*u+u^2-1)/l1^2")
            .interval("-1", "1")
            .tolerance(1e-6)
            .parameter("l1", epsilon);
    List<Point> first = complete(carrier.analysis().solutions(50)).points();
    List<Point> second = complete(carrier.analysis().solutions(50)).points();
    assertEquals(count, first.size());
    assertEquals(count, second.size());
    for (int i = 0; i < count; i++) {
      assertArrayEquals(first.get(i).state().values(), second.get(i).state().values());
    }
  }

  @Test
  void exploresADisconnectedBranchOnlyWhenAsked() {
    Trial imperfect = Trial.potential("a^4/4-l1*a^2/2-0.002*a", "a").parameter("l1", -1, -1, 1);
    assertEquals(List.of(), imperfect.explore("l1").points());
    Outcome result = withDeflation(imperfect);
    find(result, "A2", 1e-10, 0.03);
    assertEquals(2, result.branches().size());
  }

  /** Beside u = 0 there is one curve, through one fold, which deflation meets many times. */
  @Test
  void tracesADisconnectedBranchOnce() {
    Outcome result =
        withDeflation(Trial.source("l1*u^2*(1-u)").unitBox(1).parameter("l1", 1, 1, 100));
    assertEquals(2, result.branches().size());
  }

  /**
   * The third mode's pitchfork at l1 = 9 is broken by the load, which leaves a fold just past it.
   */
  @Test
  void findsABranchThatOnlyReachesIntoTheRange() {
    Outcome result =
        withDeflation(
            Trial.source("l1*u-u^3+0.01").interval("0", "pi").grid(63).parameter("l1", 0, 0, 10));
    assertEquals(2, verdict(find(result, "A2", 1e-2, 9)).unstableModes());
  }

  private static Outcome withDeflation(Trial trial) {
    return complete(trial.analysis().explore(List.of("l1"), 2, Plan.DEFAULT_CURVES, true));
  }
}
