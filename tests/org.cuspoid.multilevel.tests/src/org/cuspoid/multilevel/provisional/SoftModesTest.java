package org.cuspoid.multilevel.provisional;

import static org.cuspoid.multilevel.provisional.Trial.assertAt;
import static org.cuspoid.multilevel.provisional.Trial.complete;
import static org.cuspoid.multilevel.provisional.Trial.find;
import static org.cuspoid.multilevel.provisional.Trial.ofType;
import static org.cuspoid.multilevel.provisional.Trial.verdict;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.provisional.Branch;
import org.cuspoid.continuation.provisional.Sample;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.discretisation.Boundary;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A small eigenvalue is no symmetry, and a symmetry hides no point. */
class SoftModesTest {

  /** Constant states solve u = l1 exp(u), which folds at 1/e. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-5})
  void findsTheFoldOfAWeakReactionInAnInsulatedBody(double weakness) {
    Outcome result =
        Trial.source(weakness + "*(l1*exp(u)-u)")
            .unitBox(1)
            .sides(Boundary.Kind.NEUMANN)
            .tolerance(1e-5)
            .parameter("l1", 0, 0, 1)
            .explore("l1", 6);
    find(result, "A2", 1e-5, Math.exp(-1));
    assertEquals(1, result.branches().getFirst().samples().getLast().unstableModes());
  }

  /** Shooting puts the slab's cusp at l2 = 0.24578043, and below it there are two folds. */
  @Test
  void findsBothFoldsJustBeforeACusp() {
    Outcome result =
        Trial.source("l1*exp(u/(1+0.2457804*u))")
            .interval("-1", "1")
            .parameter("l1", 0, 0, 3)
            .explore("l1");
    assertEquals(2, ofType(result, "A2").size());
  }

  /**
   * No pattern between insulated ends is stable, however slowly its front would move. The one with
   * k fronts leaves u = 0 at k² π², in two halves, and keeps k unstable modes (Chafee and Infante).
   * Below 300 that makes k = 1 … 5.
   */
  @Test
  void aFrontStaysUnstableAsItsEigenvalueFades() {
    Outcome result =
        Trial.source("l1*(u-u^3)")
            .unitBox(1)
            .sides(Boundary.Kind.NEUMANN)
            .parameter("l1", 1, 1, 300)
            .explore("l1");
    assertEquals(5, result.points().size());
    assertEquals(1 + 2 * 5, result.branches().size());
    assertTrue(
        result.branches().getFirst().samples().stream()
            .allMatch(sample -> sample.unstableModes() > 0));
    List<SpecialPoint> origins = result.curves().orElseThrow().diagram().points();
    for (int k = 1; k <= 5; k++) {
      Point pitchfork = find(result, "A3", 1e-8, k * k * Math.PI * Math.PI);
      Optional<SpecialPoint> origin = Optional.of(origins.get(result.points().indexOf(pitchfork)));
      List<Branch> halves =
          result.branches().stream()
              .filter(curve -> curve.samples().getFirst().point().equals(origin))
              .toList();
      assertEquals(2, halves.size());
      for (Branch half : halves) {
        assertEquals(Reason.RANGE, half.ends().getLast().reason());
        assertEquals(300, half.samples().getLast().position().parameters()[0]);
        for (Sample sample : half.samples()) {
          assertEquals(k, sample.unstableModes(), "at " + sample.position().parameters()[0]);
        }
      }
    }
  }

  /** Half a wave solves the Dirichlet problem on (0, π), whose fold is known from shooting. */
  @Test
  void findsTheFoldOfAPeriodicPattern() {
    Outcome result =
        complete(wave().parameter("l1", 0.5, 0.5, 2).analysis().stopAt("l1", 1.5).explore("l1"));
    assertEquals(1, verdict(find(result, "A2", 1e-8, 0.775424985507)).kernelDimension());
    assertEquals(2, ofType(result, "A1").size());
  }

  @Test
  void locatesThatFoldAtAnyPhase() {
    Point fold = wave().parameter("l1", 0.78).guess("0.78*sin(x+0.3)").locate("A2", "l1");
    assertAt(fold, 1e-8, 0.775424985507);
    assertEquals(Trust.SOUND, fold.accuracy().trust());
  }

  /** Three constants, and one pattern for each wave number below √l1. */
  @Test
  void listsEachPeriodicPatternOnce() {
    Outcome result =
        complete(
            Trial.source("l1*u-u^3")
                .interval("0", "2*pi")
                .sides(Boundary.Kind.PERIODIC)
                .parameter("l1", 5)
                .analysis()
                .solutions(50));
    assertEquals(
        List.of(0, 0, 1, 3, 5),
        result.points().stream().map(point -> verdict(point).unstableModes()).sorted().toList());
  }

  private static Trial wave() {
    return Trial.source("l1*u+u^3-u^5").interval("0", "2*pi").sides(Boundary.Kind.PERIODIC);
  }
}
