package org.cuspoid.study.internal.steps;

import static org.cuspoid.study.internal.steps.Trial.curves;
import static org.cuspoid.study.internal.steps.Trial.find;
import static org.cuspoid.study.internal.steps.Trial.ofType;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Branch points, and the branches through them. Expected values are exact unless said otherwise.
 */
class BranchesTest {
  private static final double PI2 = Math.PI * Math.PI;

  /** The fold is that of the demo bvp in AUTO-07p, which gives six digits. */
  @Test
  void tellsFoldsFromBranchPoints() {
    StepResult result =
        Trial.source("(l1*pi)^2*u-u^2")
            .unitBox(1)
            .parameter("l1", 0.5, 0.5, 3.5)
            .explore("l1", 200);
    assertTrue(find(result, "A2", 1e-9, 1).branchPoint());
    assertTrue(find(result, "A3", 1e-9, 2).branchPoint());
    assertTrue(find(result, "A2", 1e-9, 3).branchPoint());
    assertFalse(find(result, "A2", 2e-6, 2.96314).branchPoint());
    assertEquals(4, result.points().size());
    assertEquals(1 + 2 * 3, result.curves().size());
  }

  /** On the constant branch l1 = u e⁻ᵘ, and a mode k crosses at u = 1 + π² |k|² / 10. */
  @Test
  void findsAllEightHalfBranchesAtADoubleKernelOnANontrivialBranch() {
    StepResult result =
        Trial.source("10*(l1*exp(u)-u)")
            .unitBox(2)
            .sides("neumann")
            .tolerance(1e-6)
            .parameter("l1", 0, 0, 0.5)
            .explore("l1", 3.5);
    assertFalse(find(result, "A2", 1e-8, Math.exp(-1)).branchPoint());
    PointResult crossing =
        find(result, "degenerate", 1e-8, (1 + PI2 / 10) * Math.exp(-1 - PI2 / 10));
    assertTrue(crossing.branchPoint());
    assertEquals(2, crossing.kernelDimension());
    assertTrue(find(result, "A3", 1e-8, (1 + PI2 / 5) * Math.exp(-1 - PI2 / 5)).branchPoint());
    assertEquals(
        8,
        result.curves().stream()
            .filter(curve -> curve.samples().getFirst().point().equals(Optional.of(crossing.id())))
            .count());
  }

  @ParameterizedTest
  @CsvSource({
    "a^4/4-l1*a^2/2, 1, A3",
    "a^6/6-l1*a^2/2, 1, A5",
    "a^3/3-l1*a^2/2, 1, A2",
    "a^3/3-l1^2*a, 1, A2",
    "a^4/4-l1*a^2/2, 0, A3"
  })
  void meetsABranchPointFromEitherBranchAndTracesEachOnce(
      String potential, String guess, String type) {
    StepResult result =
        Trial.potential(potential, "a").guess(guess).parameter("l1", 1, -1.3, 2).explore("l1");
    assertTrue(find(result, type, 1e-10, 0).branchPoint());
    assertEquals(1, result.points().size());
    assertEquals(3, result.curves().size());
    assertEquals(
        4,
        result.curves().stream()
            .flatMap(curve -> curve.ends().stream())
            .filter(end -> end.reason() == Reason.RANGE)
            .count());
  }

  /** Each unknown is 0 or ±√l1, so 3³ − 1 half branches leave the origin. */
  @Test
  void switchesAtAKernelOfDimensionThree() {
    StepResult result =
        Trial.potential("(a^4+b^4+c^4)/4-l1*(a^2+b^2+c^2)/2", "a b c")
            .parameter("l1", -1, -2, 2)
            .attempt("<explore id='search' vary='l1'/>");
    assertTrue(result.notes().toString().contains("not every branch is sure to be found"));
    assertEquals(3, find(result, "degenerate", 1e-10, 0).kernelDimension());
    assertEquals(1 + 26, result.curves().size());
  }

  @Test
  void followsOneOfACircleOfPeriodicSolutions() {
    StepResult result =
        Trial.source("l1*u-u^3")
            .interval("0", "2*pi")
            .sides("periodic")
            .parameter("l1", 0.5, 0.5, 10)
            .explore("l1");
    for (int k = 1; k <= 3; k++) {
      PointResult point = find(result, "degenerate", 1e-9, k * k);
      assertEquals(2, point.kernelDimension());
      assertEquals(2 * k - 1, point.unstableModes());
    }
    assertEquals(1 + 3, curves(result, Reason.RANGE));
  }

  @Test
  void followsPitchforksToWhereTheyTurnSubcritical() {
    StepResult result =
        Trial.source("l1*u+l2*u^3-u^5")
            .interval("0", "pi")
            .parameter("l1", 0, -1, 3)
            .parameter("l2", 1, -1, 2)
            .explore("l1 l2");
    assertTrue(find(result, "A5", 1e-9, 1, 0).branchPoint());
    assertEquals(List.of(), ofType(result, "A4"));
  }

  /**
   * The energy is even in b. Its folds with b ≠ 0 run into a butterfly on the face l1 = −8, and
   * beside that the cusp's equations hold to rounding although there is no cusp.
   */
  @Test
  void reportsNoCuspsBesideASymmetricButterfly() {
    StepResult result =
        Trial.potential("a^4+b^4-1.41*b^2+0.79*a*b^2-1.49*a^2+0.66*a^3+l1*a+l2*b^2+l3*a^3", "a b")
            .guess("a", -1.5)
            .parameter("l1", 8, -8, 8)
            .parameter("l2", 0.1, -3, 3)
            .parameter("l3", 0.2, -3, 3)
            .explore("l1 l2 l3");
    List<PointResult> butterflies = ofType(result, "A5");
    assertFalse(butterflies.isEmpty());
    for (PointResult butterfly : butterflies) {
      assertEquals(0, butterfly.state().values()[1][0], 1e-12);
      assertEquals(
          1,
          result.points().stream()
              .filter(
                  other ->
                      Vectors.norm(Vectors.plus(other.parameters(), -1, butterfly.parameters()))
                          < 1e-5)
              .count());
    }
  }

  @Test
  void unfoldsAPitchforkThatASecondParameterBreaks() {
    StepResult result =
        Trial.potential("a^4/4-l1*a^2/2-l2*a", "a")
            .parameter("l1", -1, -1, 4)
            .parameter("l2", 0, -2, 2)
            .explore("l1 l2");
    assertEquals(1, ofType(result, "A3").size());
    find(result, "A2", 1e-10, 3, 2);
    find(result, "A2", 1e-10, 3, -2);
  }

  @Test
  void findsThePitchforkOfAPowerLawWithATypedExponent() {
    StepResult result =
        Trial.source("l1*u-abs(u)^(p-1)*u")
            .interval("0", "pi")
            .parameter("l1", 0.5, 0, 2)
            .parameter("p", 3)
            .explore("l1");
    assertTrue(find(result, "A3", 1e-9, 1).branchPoint());
  }

  @Test
  void switchesAsAStepOfItsOwn() {
    StepResult result =
        Trial.potential("a^3/3-l1^2*a", "a")
            .guess("1")
            .parameter("l1", 1, -1.3, 2)
            .run("<continue id='a' vary='l1'/><switch id='b' from='a' vary='l1'/>");
    assertEquals(2, result.curves().size());
    for (CurveResult curve : result.curves()) {
      curve
          .samples()
          .forEach(sample -> assertEquals(-sample.parameters()[0], sample.measures().mean(), 1e-9));
    }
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
    List<PointResult> first = carrier.run("<solutions id='all'/>").points();
    List<PointResult> second = carrier.run("<solutions id='all'/>").points();
    assertEquals(count, first.size());
    assertEquals(
        first.stream().map(PointResult::measures).toList(),
        second.stream().map(PointResult::measures).toList());
  }

  @Test
  void exploresADisconnectedBranchOnlyWhenAsked() {
    Trial imperfect = Trial.potential("a^4/4-l1*a^2/2-0.002*a", "a").parameter("l1", -1, -1, 1);
    assertEquals(List.of(), imperfect.explore("l1").points());
    StepResult result = imperfect.run("<explore id='a' vary='l1' disconnected='true'/>");
    find(result, "A2", 1e-10, 0.03);
    assertEquals(2, result.curves().size());
  }

  /** Beside u = 0 there is one curve, through one fold, which deflation meets many times. */
  @Test
  void tracesADisconnectedBranchOnce() {
    StepResult result =
        Trial.source("l1*u^2*(1-u)")
            .unitBox(1)
            .parameter("l1", 1, 1, 100)
            .run("<explore id='a' vary='l1' disconnected='true'/>");
    assertEquals(2, result.curves().size());
  }

  /**
   * The third mode's pitchfork at l1 = 9 is broken by the load, which leaves a fold just past it.
   */
  @Test
  void findsABranchThatOnlyReachesIntoTheRange() {
    StepResult result =
        Trial.source("l1*u-u^3+0.01")
            .interval("0", "pi")
            .grid("63")
            .parameter("l1", 0, 0, 10)
            .run("<explore id='a' vary='l1' disconnected='true'/>");
    assertEquals(2, find(result, "A2", 1e-2, 9).unstableModes());
  }

  /** At both cusps the kernel is the a axis, and l1 pushes along it. */
  @Test
  void aBranchPointDoesNotDependOnTheRouteToIt() {
    StepResult result =
        Trial.potential("a^2*b+b^4+l3*a^2+l1*a+l2*b", "a b")
            .guess("b", 1)
            .parameter("l1", 0, -5, 5)
            .parameter("l2", -4, -5, 5)
            .parameter("l3", 0, -1, 1)
            .attempt("<explore id='a' vary='l1 l2 l3'/>");
    assertFalse(find(result, "A3", 1e-8, 0, 4, 1).branchPoint());
    assertFalse(find(result, "A3", 1e-8, 0, -4, -1).branchPoint());
  }
}
