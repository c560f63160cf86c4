package org.cuspoid.study.internal.steps;

import static org.cuspoid.study.internal.steps.Trial.assertAt;
import static org.cuspoid.study.internal.steps.Trial.find;
import static org.cuspoid.study.internal.steps.Trial.ofType;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.PointResult.Trust;
import org.cuspoid.study.result.StepResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A small eigenvalue is no symmetry, and a symmetry hides no point. */
class SoftModesTest {
  /** Constant states solve u = l1 exp(u), which folds at 1/e. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-5})
  void findsTheFoldOfAWeakReactionInAnInsulatedBody(double weakness) {
    StepResult result =
        Trial.source(weakness + "*(l1*exp(u)-u)")
            .unitBox(1)
            .sides("neumann")
            .tolerance(1e-5)
            .parameter("l1", 0, 0, 1)
            .explore("l1", 6);
    find(result, "A2", 1e-5, Math.exp(-1));
    assertEquals(1, result.curves().getFirst().samples().getLast().unstableModes());
  }

  /** Semenov's limit: the fold tends to 2 A / e, with a relative error of the order of A. */
  @Test
  void findsTheFoldOfANearlyInsulatedSlabOnAFineGrid() {
    StepResult result =
        Trial.source("l1*exp(u)")
            .unitBox(1)
            .grid("1000")
            .with("<boundary where='all' kind='robin' coefficient='0.001'/>")
            .parameter("l1", 0, 0, 0.01)
            .explore("l1", 6);
    find(result, "A2", 1e-3, 0.002 / Math.E);
  }

  /** Shooting puts the slab's cusp at l2 = 0.24578043, and below it there are two folds. */
  @Test
  void findsBothFoldsJustBeforeACusp() {
    StepResult result =
        Trial.source("l1*exp(u/(1+0.2457804*u))")
            .interval("-1", "1")
            .parameter("l1", 0, 0, 3)
            .explore("l1");
    assertEquals(2, ofType(result, "A2").size());
  }

  /** No pattern between insulated ends is stable, however slowly its front would move. */
  @Test
  void aFrontStaysUnstableAsItsEigenvalueFades() {
    StepResult result =
        Trial.source("l1*(u-u^3)")
            .unitBox(1)
            .sides("neumann")
            .parameter("l1", 1, 1, 300)
            .explore("l1");
    for (CurveResult curve : result.curves()) {
      assertTrue(curve.samples().stream().allMatch(sample -> sample.unstableModes() > 0));
    }
  }

  /** Half a wave solves the Dirichlet problem on (0, π), whose fold is known from shooting. */
  @Test
  void findsTheFoldOfAPeriodicPattern() {
    StepResult result =
        wave()
            .parameter("l1", 0.5, 0.5, 2)
            .run("<explore id='a' vary='l1'><at parameter='l1' values='1.5'/></explore>");
    assertEquals(1, find(result, "A2", 1e-8, 0.775424985507).kernelDimension());
    assertEquals(2, ofType(result, "A1").size());
  }

  @Test
  void locatesThatFoldAtAnyPhase() {
    PointResult fold = wave().parameter("l1", 0.78).guess("0.78*sin(x+0.3)").locate("A2", "l1");
    assertAt(fold, 1e-8, 0.775424985507);
    assertEquals(Trust.SOUND, fold.trust());
  }

  /** Three constants, and one pattern for each wave number below √l1. */
  @Test
  void listsEachPeriodicPatternOnce() {
    StepResult result =
        Trial.source("l1*u-u^3")
            .interval("0", "2*pi")
            .sides("periodic")
            .parameter("l1", 5)
            .run("<solutions id='all'/>");
    assertEquals(
        List.of(0, 0, 1, 3, 5),
        result.points().stream().map(PointResult::unstableModes).sorted().toList());
  }

  /** The only critical point of (a − 1)⁴ is no regular one. */
  @Test
  void doubtsARegularVerdictThatRestsOnARoundedGuess() {
    PointResult point = Trial.potential("(a-1)^4+b^2", "a b").guess("a", 1.000000001).classify();
    assertEquals(Trust.CLOSE_VERDICT, point.trust());
  }

  private static Trial wave() {
    return Trial.source("l1*u+u^3-u^5").interval("0", "2*pi").sides("periodic");
  }
}
