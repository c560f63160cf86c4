package org.cuspoid.study.internal.steps;

import static org.cuspoid.study.internal.steps.Trial.find;
import static org.cuspoid.study.internal.steps.Trial.ofType;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.PointResult.Trust;
import org.cuspoid.study.result.StepResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two eigenvalues that nearly coincide lose none of the branches that a double one has. */
class CloseEigenvaluesTest {
  /** The pure modes fold at 1/4 and 1/4 + δ, and the four mixed ones at 9/16 + δ/2. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-4, 1e-5, 3e-6, 1e-6, 1e-7, 1e-8, 1e-10})
  void reachesEveryFoldWhateverTheSplit(double split) {
    StepResult result =
        Trial.potential(
                "(a^4+b^4)/4+a^2*b^2-(a^2+b^2)^3/6-l1*a^2/2-(l1-" + split + ")*b^2/2", "a b")
            .parameter("l1", -1, -1, 1)
            .explore("l1", 2);
    assertEquals(8, ofType(result, "A2").size(), Trial.summary(result).toString());
    find(result, "A2", 1e-12, 9.0 / 16 + split / 2);
  }

  /** The eigenvalues of a rectangle are π² (m² + n² / h²). */
  @Test
  void separatesTheModesOfANearlySquareRectangle() {
    double height = 1.00001;
    StepResult result = nearlySquare(height);
    find(result, "A3", 1e-10, Math.PI * Math.PI * (1 + 4 / (height * height)));
    find(result, "A3", 1e-10, Math.PI * Math.PI * (4 + 1 / (height * height)));
    assertEquals(1 + 8, result.curves().size());
  }

  @Test
  void theEstimateOfAClusterCoversBothItsPoints() {
    double height = 1.0000001;
    PointResult cluster = nearlySquare(height).points().getFirst();
    double estimate = cluster.errorEstimate().orElseThrow()[0];
    assertFalse(cluster.trust() == Trust.SOUND);
    assertEquals(
        Math.PI * Math.PI * (1 + 4 / (height * height)), cluster.parameters()[0], estimate);
    assertEquals(
        Math.PI * Math.PI * (4 + 1 / (height * height)), cluster.parameters()[0], estimate);
  }

  /** The disk's second eigenvalue is double, at the square of the first zero of J₁. */
  @Test
  void takesADoubleEigenvalueThatAMeshSplitsAsOne() {
    Path mesh = Path.of(System.getProperty("cuspoid.root"), "examples", "meshes", "disk.msh");
    StepResult result =
        Trial.source("l1*u-u^3")
            .with("<mesh file='" + mesh + "' degree='2'/>")
            .parameter("l1", 0, 0, 20)
            .explore("l1");
    assertEquals(
        2, find(result, "degenerate", 1e-3, 3.8317059702 * 3.8317059702).kernelDimension());
  }

  @ParameterizedTest
  @CsvSource({
    "(1000*a)^3+(0.001*b)^3, D4+",
    "(1000*a)^3-1000*a*(0.001*b)^2, D4-",
    "(1000*a)^2*0.001*b+b^4, degenerate"
  })
  void anUmbilicKeepsItsTypeInUnlikeUnits(String potential, String type) {
    assertEquals(type, Trial.potential(potential, "a b").classify().type().label());
  }

  private static StepResult nearlySquare(double height) {
    return Trial.source("l1*u-u^3")
        .with("<box><axis from='0' to='1'/><axis from='0' to='" + height + "'/></box>")
        .parameter("l1", 30, 30, 60)
        .explore("l1");
  }

  /** A mesh makes pitchforks slightly asymmetric; so does a small square. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8})
  void followsBothHalvesOfANearlySymmetricCrossing(double asymmetry) {
    StepResult result =
        Trial.source("l1*u-u^3+" + asymmetry + "*u^2")
            .interval("0", "pi")
            .grid("200")
            .parameter("l1", 0, 0, 2)
            .explore("l1");
    assertEquals(3, Trial.curves(result, Reason.RANGE), Trial.summary(result).toString());
  }
}
