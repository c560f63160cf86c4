package org.cuspoid.continuation.provisional;

import static org.cuspoid.continuation.provisional.Trial.complete;
import static org.cuspoid.continuation.provisional.Trial.find;
import static org.cuspoid.continuation.provisional.Trial.ofType;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.provisional.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Branch points, and the branches through them. Expected values are exact. */
class BranchesTest {

  @ParameterizedTest
  @CsvSource({
    "a^4/4-l1*a^2/2, 1, A3",
    "a^6/6-l1*a^2/2, 1, A5",
    "a^3/3-l1*a^2/2, 1, A2",
    "a^3/3-l1^2*a, 1, A2",
    "a^4/4-l1*a^2/2, 0, A3"
  })
  void meetsABranchPointFromEitherBranchAndTracesEachOnce(
      String potential, String guess, String type) throws NoConvergence {
    Diagram result =
        Trial.potential(potential, "a").guess("a", guess).parameter("l1", 1, -1.3, 2).explore(1);
    assertTrue(find(result, type, 1e-10, 0).branchPoint());
    assertEquals(1, result.points().size());
    assertEquals(3, result.branches().size());
    assertEquals(
        4,
        result.branches().stream()
            .flatMap(curve -> curve.ends().stream())
            .filter(end -> end.reason() == Reason.RANGE)
            .count());
  }

  /** Each unknown is 0 or ±√l1, so 3³ − 1 half branches leave the origin. */
  @Test
  void switchesAtAKernelOfDimensionThree() throws NoConvergence {
    Diagram result =
        Trial.potential("(a^4+b^4+c^4)/4-l1*(a^2+b^2+c^2)/2", "a b c")
            .parameter("l1", -1, -2, 2)
            .attempt(1);
    Diagnostic warning = result.warnings().getFirst();
    assertEquals(ContinuationKind.BRANCH_MISSED, warning.kind());
    assertEquals(List.of(Cause.WIDE_KERNEL.with()), warning.values());
    assertEquals(3, find(result, "degenerate", 1e-10, 0).verdict().kernelDimension());
    assertEquals(1 + 26, result.branches().size());
  }

  /**
   * The energy is even in b. Its folds with b ≠ 0 run into a butterfly on the face l1 = −8, and
   * beside that the cusp's equations hold to rounding although there is no cusp.
   */
  @Test
  void reportsNoCuspsBesideASymmetricButterfly() throws NoConvergence {
    Diagram result =
        Trial.potential("a^4+b^4-1.41*b^2+0.79*a*b^2-1.49*a^2+0.66*a^3+l1*a+l2*b^2+l3*a^3", "a b")
            .guess("a", -1.5)
            .parameter("l1", 8, -8, 8)
            .parameter("l2", 0.1, -3, 3)
            .parameter("l3", 0.2, -3, 3)
            .explore(3);
    List<SpecialPoint> butterflies = ofType(result, "A5");
    assertFalse(butterflies.isEmpty());
    for (SpecialPoint butterfly : butterflies) {
      assertEquals(0, butterfly.position().state()[1], 1e-12);
      assertEquals(
          1,
          result.points().stream()
              .filter(
                  other ->
                      Vectors.norm(
                              Vectors.plus(
                                  other.position().parameters(),
                                  -1,
                                  butterfly.position().parameters()))
                          < 1e-5)
              .count());
    }
  }

  @Test
  void unfoldsAPitchforkThatASecondParameterBreaks() throws NoConvergence {
    Diagram result =
        Trial.potential("a^4/4-l1*a^2/2-l2*a", "a")
            .parameter("l1", -1, -1, 4)
            .parameter("l2", 0, -2, 2)
            .explore(2);
    assertEquals(1, ofType(result, "A3").size());
    find(result, "A2", 1e-10, 3, 2);
    find(result, "A2", 1e-10, 3, -2);
  }

  @Test
  void switchesAsAStepOfItsOwn() throws NoConvergence {
    Trial trial = Trial.potential("a^3/3-l1^2*a", "a").guess("a", 1).parameter("l1", 1, -1.3, 2);
    Diagram known = trial.trace();
    List<Sample> samples = known.branches().getFirst().samples();
    Position direction = samples.getLast().position().minus(samples.getFirst().position());
    var exploration =
        new Exploration(trial.continuation(1), trial.region(), Exploration.Plan.SEEDS_ONLY);
    exploration.switchAt(known.points().getFirst(), 0, Optional.of(direction));
    assertTrue(exploration.run(Monitor.NONE));
    Diagram result = complete(exploration.diagram());
    assertEquals(2, result.branches().size());
    for (Branch curve : result.branches()) {
      curve
          .samples()
          .forEach(
              sample ->
                  assertEquals(
                      -sample.position().parameters()[0], sample.position().state()[0], 1e-9));
    }
  }

  /** At both cusps the kernel is the a axis, and l1 pushes along it. */
  @Test
  void aBranchPointDoesNotDependOnTheRouteToIt() throws NoConvergence {
    Diagram result =
        Trial.potential("a^2*b+b^4+l3*a^2+l1*a+l2*b", "a b")
            .guess("b", 1)
            .parameter("l1", 0, -5, 5)
            .parameter("l2", -4, -5, 5)
            .parameter("l3", 0, -1, 1)
            .attempt(3);
    assertFalse(find(result, "A3", 1e-8, 0, 4, 1).branchPoint());
    assertFalse(find(result, "A3", 1e-8, 0, -4, -1).branchPoint());
  }
}
