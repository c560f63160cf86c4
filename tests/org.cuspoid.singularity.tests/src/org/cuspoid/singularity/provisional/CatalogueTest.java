package org.cuspoid.singularity.provisional;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.cuspoid.singularity.provisional.Catalogue.Symptom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Arnold's adjacencies: A_n borders on A_(n+1) and on a wider kernel, with a mirror on A_(n+2). */
class CatalogueTest {
  private static final DefiningSystem FOLD = DefiningSystem.cuspoid(2);
  private static final DefiningSystem CUSP = DefiningSystem.cuspoid(3);
  private static final DefiningSystem UMBILIC = DefiningSystem.withKernel(2);

  private static Verdict verdict(String potential) {
    return Probe.potential(potential, "a b").classify();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 7})
  void leadsOneOrderUpWhereATestCrossesAndTwoWhereItTouches(int order) {
    DefiningSystem curve = DefiningSystem.cuspoid(order);
    DefiningSystem next = Catalogue.bordering(curve, Symptom.TEST_CROSSING, 0, 0).getFirst();
    assertEquals(DefiningSystem.cuspoid(order + 1), next);
    assertEquals(order, next.codimension());
    assertEquals(next, Catalogue.generic(order));
    assertEquals(
        DefiningSystem.cuspoid(order + 2),
        Catalogue.bordering(curve, Symptom.TEST_TOUCHING, 0, 0).getFirst());
  }

  @Test
  void takesATurnForAFoldAndACrossingForABranchPoint() {
    assertEquals(
        FOLD, Catalogue.bordering(DefiningSystem.SOLUTION, Symptom.FOLDING, 1, 2).getFirst());
    assertEquals(
        List.of(FOLD.branching(2)),
        Catalogue.bordering(DefiningSystem.SOLUTION, Symptom.CROSSING, 1, 2));
  }

  @Test
  void widensTheKernelByTheModesThatVanish() {
    Set<DefiningSystem> wide = Set.of(UMBILIC, UMBILIC.branching(0));
    assertEquals(wide, Set.copyOf(Catalogue.bordering(CUSP, Symptom.WIDENING, 1, 0)));
    assertEquals(
        wide, Set.copyOf(Catalogue.bordering(DefiningSystem.SOLUTION, Symptom.WIDENING, 2, 0)));
    assertEquals(3, UMBILIC.codimension());
  }

  @Test
  void continuesAGenericPointAsWhatItIs() {
    assertEquals(List.of(FOLD), Catalogue.through(FOLD, verdict("a^3+b^2"), false, new int[] {0}));
    assertEquals(
        List.of(CUSP), Catalogue.through(CUSP, verdict("a^4+b^2"), false, new int[] {0, 1}));
    assertEquals(
        List.of(UMBILIC),
        Catalogue.through(UMBILIC, verdict("a^3+b^3"), false, new int[] {0, 1, 2}));
  }

  /** A second parameter keeps the mirror, or only the crossing, or neither. */
  @Test
  void continuesAPitchforkAsFarAsItPersists() {
    assertEquals(
        List.of(CUSP.branching(1), FOLD.branching(1), FOLD),
        Catalogue.through(FOLD.branching(1), verdict("a^4+b^2"), true, new int[] {1}));
  }

  @Test
  void looksBehindAMultipleRootFromAboveAndNeverBelowItsTests() {
    List<DefiningSystem> hidden = Catalogue.hiddenBy(FOLD, verdict("a^4+b^2"), new int[0]);
    assertEquals(List.of(CUSP, DefiningSystem.cuspoid(4)), hidden.reversed().subList(0, 2));
    assertEquals(List.of(UMBILIC), Catalogue.hiddenBy(FOLD, verdict("a^3+b^3"), new int[0]));
  }
}
