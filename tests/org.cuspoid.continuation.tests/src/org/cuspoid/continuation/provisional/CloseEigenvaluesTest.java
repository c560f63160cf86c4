package org.cuspoid.continuation.provisional;

import static org.cuspoid.continuation.provisional.Trial.curves;
import static org.cuspoid.continuation.provisional.Trial.find;
import static org.cuspoid.continuation.provisional.Trial.ofType;
import static org.cuspoid.continuation.provisional.Trial.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.discretisation.Boundary;
import org.cuspoid.discretisation.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Eigenvalues that nearly coincide, or nearly vanish, lose no point and no branch. */
class CloseEigenvaluesTest {

  /** The pure modes fold at 1/4 and 1/4 + δ, and the four mixed ones at 9/16 + δ/2. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-4, 1e-5, 3e-6, 1e-6, 1e-7, 1e-8, 1e-10})
  void reachesEveryFoldWhateverTheSplit(double split) throws NoConvergence {
    Diagram result =
        Trial.potential(
                "(a^4+b^4)/4+a^2*b^2-(a^2+b^2)^3/6-l1*a^2/2-(l1-" + split + ")*b^2/2", "a b")
            .parameter("l1", -1, -1, 1)
            .maxU(2)
            .explore(1);
    assertEquals(8, ofType(result, "A2").size(), summary(result).toString());
    find(result, "A2", 1e-12, 9.0 / 16 + split / 2);
  }

  /** The disk's second eigenvalue is double, at the square of the first zero of J₁. */
  @Test
  void takesADoubleEigenvalueThatAMeshSplitsAsOne() throws NoConvergence {
    Path mesh = Path.of(System.getProperty("cuspoid.root"), "examples", "meshes", "disk.msh");
    Diagram result =
        new Trial(Problem.builder().source("l1*u-u^3").mesh(mesh, 2))
            .parameter("l1", 0, 0, 20)
            .explore(1);
    assertEquals(
        2,
        find(result, "degenerate", 1e-3, 3.8317059702 * 3.8317059702).verdict().kernelDimension());
  }

  /** A mesh makes pitchforks slightly asymmetric; so does a small square. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8})
  void followsBothHalvesOfANearlySymmetricCrossing(double asymmetry) throws NoConvergence {
    Diagram result =
        Trial.interval("l1*u-u^3+" + asymmetry + "*u^2", "pi", 200)
            .parameter("l1", 0, 0, 2)
            .explore(1);
    assertEquals(3, curves(result, Reason.RANGE), summary(result).toString());
  }

  /** Semenov's limit: the fold tends to 2 A / e, with a relative error of the order of A. */
  @Test
  void findsTheFoldOfANearlyInsulatedSlabOnAFineGrid() throws NoConvergence {
    Diagram result =
        Trial.interval("l1*exp(u)", "1", 1000)
            .with(
                problem ->
                    problem.boundary(new Boundary("all", Boundary.Kind.ROBIN, "0.001", null)))
            .parameter("l1", 0, 0, 0.01)
            .maxU(6)
            .explore(1);
    find(result, "A2", 1e-3, 0.002 / Math.E);
  }
}
