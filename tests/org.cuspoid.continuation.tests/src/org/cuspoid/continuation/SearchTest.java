package org.cuspoid.continuation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.singularity.Energy;
import org.junit.jupiter.api.Test;

/** The library interface, on the normal form of the cusp, whose folds have 8 q³ + 27 p² = 0. */
class SearchTest {
  private static Search search(String potential, double guess, double p, double q) {
    Energy energy =
        Problem.builder()
            .potential(potential, List.of("a"))
            .parameters(List.of("p", "q"))
            .build()
            .level(0)
            .energy();
    return new Search(energy, new double[] {guess}, new double[] {p, q});
  }

  @Test
  void findsTheFoldsAndTheCusp() {
    Findings findings =
        search("a^4 + q*a^2 + p*a", 1, -2, -1).vary(0, -3, 3).vary(1, -2, 2).explore();
    assertTrue(findings.isComplete());
    for (SingularPoint point : findings.points()) {
      double[] at = point.parameters();
      assertEquals(0, 8 * Math.pow(at[1], 3) + 27 * at[0] * at[0], 1e-10);
      assertEquals(at[1] < -1e-9 ? "A2" : "A3", point.type().label());
      assertEquals(-at[1] / 6, Math.pow(point.state()[0], 2), 1e-12);
    }
    // Two folds at the starting q, two on the face q = −2, and the cusp.
    assertEquals(5, findings.points().size());
  }

  @Test
  void admitsACurveThatCouldNotGoOn() {
    Findings findings = search("a^2/2 - sqrt(p)*a", 1, 1, 0).vary(0, -1, 2).explore();
    assertFalse(findings.isComplete());
    assertEquals(CurveEnd.Reason.FAILED, findings.curveEnds().getFirst().reason());
  }

  @Test
  void refusesBadInputWithTheOffendingValue() {
    Search search = search("a^3/3 + p*a", 1, 1, 0);
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> search.vary(0, 2, 3))
            .getMessage()
            .contains("1.0"));
    assertThrows(IllegalStateException.class, search::explore);
    assertThrows(SolverException.class, search.vary(0, 0, 2)::explore);
  }
}
