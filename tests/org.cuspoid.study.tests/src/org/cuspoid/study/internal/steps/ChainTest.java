package org.cuspoid.study.internal.steps;

import static org.cuspoid.study.internal.steps.Trial.BRATU;
import static org.cuspoid.study.internal.steps.Trial.BUMP;
import static org.cuspoid.study.internal.steps.Trial.assertAt;
import static org.cuspoid.study.internal.steps.Trial.find;
import static org.cuspoid.study.internal.steps.Trial.ofType;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.PointResult.Trust;
import org.cuspoid.study.result.StepResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From folds to A6 on grids. The values come from an independent Lyapunov-Schmidt reduction. */
class ChainTest {
  private static final double DIGITS = 1e-9;
  private static final double[] CONTINUOUS_SWALLOWTAIL = {
    7.93218060721, 0.122419474632, 0.639890996556
  };

  private static Trial bratu(String grid, double l1, double l2, double l3) {
    return Trial.source(BRATU)
        .unitBox(2)
        .grid(grid)
        .parameter("l1", l1)
        .parameter("l2", l2)
        .parameter("l3", l3)
        .guess("1.9*" + BUMP);
  }

  private static void assertShape(PointResult point, double maxU, double leadingDerivative) {
    assertEquals(maxU, point.measures().max(), 1e-7 * maxU);
    assertEquals(
        leadingDerivative,
        point.leadingDerivative().orElseThrow(),
        1e-6 * Math.abs(leadingDerivative));
    assertEquals(0, point.unstableModes());
    assertEquals(Trust.SOUND, point.trust());
    assertFalse(point.branchPoint());
  }

  @Test
  void findsTheOneFoldOfBratu() {
    StepResult result =
        Trial.source("l1*exp(u)").unitBox(2).grid("15").parameter("l1", 0, 0, 8).explore("l1", 5);
    assertEquals(1, result.points().size());
    assertShape(find(result, "A2", DIGITS, 6.80217409563), 1.3888573332070335, -32.67851969667308);
    List<CurveSample> samples = result.curves().getFirst().samples();
    assertEquals(0, samples.getFirst().parameters()[0]);
    assertEquals(5, samples.getLast().measures().max(), 1e-10);
    for (CurveSample sample : samples) {
      assertEquals(sample.measures().max() > 1.39 ? 1 : 0, sample.unstableModes());
    }
  }

  @Test
  void findsTheOneCuspOfGelfand() {
    StepResult result =
        Trial.source("l1*exp(u/(1+l2*u))")
            .unitBox(2)
            .grid("15")
            .parameter("l1", 0, 0, 12)
            .parameter("l2", 0, 0, 0.3)
            .explore("l1 l2", 10);
    assertEquals(1, ofType(result, "A3").size());
    assertShape(
        find(result, "A3", DIGITS, 10.2244066723, 0.241980912443),
        5.965529669938492,
        1.0409969395352585);
  }

  @Test
  void followsThePapersRouteAndFlipsTheSignatureAtTheSwallowtail() {
    StepResult result =
        Trial.source(BRATU)
            .unitBox(2)
            .grid("15")
            .parameter("l1", 0, 0, 12)
            .parameter("l2", 0, 0, 0.14)
            .parameter("l3", 0.7, 0, 1)
            .explore("l1 l2 l3", 3);
    find(result, "A2", DIGITS, 6.75283931217, 0, 0.7);
    find(result, "A3", DIGITS, 7.93640423461, 0.123793057473, 0.7);
    PointResult swallowtail =
        find(result, "A4", DIGITS, 7.93108547201, 0.123131574812, 0.635240568575);
    assertShape(swallowtail, 1.9396359873480638, -3864.723962736777);
    CurveResult cusps =
        result.curves().stream()
            .filter(curve -> curve.type().order() == 3)
            .findFirst()
            .orElseThrow();
    for (CurveSample sample : cusps.samples()) {
      double side = Math.signum(swallowtail.measures().max() - sample.measures().max());
      assertEquals(side, Math.signum(sample.test().orElseThrow()), 0);
    }
  }

  @Test
  void reachesSwallowtailsThatDoNotConnectToTheStartOverTheFaces() {
    StepResult result =
        Trial.source(BRATU)
            .unitBox(2)
            .grid("15")
            .parameter("l1", 0, 0, 12)
            .parameter("l2", 0, 0, 0.14)
            .parameter("l3", 0, -1, 1)
            .explore("l1 l2 l3", 3);
    find(result, "A4", DIGITS, 7.93108547201, 0.123131574812, 0.635240568575);
    assertShape(
        find(result, "A4", DIGITS, 7.38662671978, 0.0738014934397, -0.80884171399),
        1.6418397054206264,
        -4578.6468003509435);
  }

  @Test
  void locatesFromAGuessOnUnequalAxes() {
    PointResult point = bratu("14x22", 7.9, 0.12, 0.64).locate("A4", "l1 l2 l3");
    assertAt(point, DIGITS, 7.93137724757, 0.123003970745, 0.63636209427);
    assertShape(point, 1.924424959954225, -3870.2755275155487);
  }

  @Test
  void refinesAtSecondOrderAndBoundsEachGridsError() {
    StepResult result =
        bratu("10", 7.92, 0.123, 0.62)
            .run(
                "<locate id='a' type='A4' vary='l1 l2 l3'/><refine id='b' from='a' grids='15 30 50 85'/>");
    assertAt(result.points().get(1), DIGITS, 7.93191420028, 0.122611783855, 0.638606367861);
    assertAt(result.points().get(2), DIGITS, 7.93208300478, 0.122490469739, 0.639416229444);
    assertAt(result.points().get(3), DIGITS, 7.93214639646, 0.122444432966, 0.639724013521);
    Convergence convergence = result.convergence().getFirst();
    assertEquals(2, convergence.order().orElseThrow(), 0.02);
    assertArrayEquals(CONTINUOUS_SWALLOWTAIL, convergence.limit().orElseThrow(), 1e-7);
    for (PointResult point : result.points()) {
      for (int j = 0; j < 3; j++) {
        double error = Math.abs(point.parameters()[j] - CONTINUOUS_SWALLOWTAIL[j]);
        double estimate = point.errorEstimate().orElseThrow()[j];
        assertTrue(error <= estimate && estimate < 2 * error, error + " against " + estimate);
      }
    }
  }

  @Test
  void locatesTheA6OfAPolynomialSource() {
    PointResult point =
        Trial.source("l1*(exp(u)+l2*u^2+l3*u^3+l4*u^4+l5*u^5)")
            .unitBox(2)
            .grid("15")
            .parameter("l1", 4.5)
            .parameter("l2", 3.5)
            .parameter("l3", -2.4)
            .parameter("l4", 0.62)
            .parameter("l5", -0.09)
            .guess("2.7*" + BUMP)
            .locate("A6", "l1 l2 l3 l4 l5");
    assertEquals("A6", point.type().label());
    assertAt(
        point,
        DIGITS,
        4.50643173893,
        3.51203475562,
        -2.455221167,
        0.617422253486,
        -0.0918079579373);
    assertShape(point, 2.7113701913413233, -548.3460437442662);
  }

  /** Exact: u = 0 at the grid's first double eigenvalue, where the weight sets the cubic form. */
  @ParameterizedTest
  @CsvSource({"0, D4+", "5, D4-"})
  void tellsTheUmbilicsOfAPdeApart(int weight, String type) {
    PointResult point =
        Trial.source("l1*u+l2*(2*x-1)+l3*(2*y-1)+10*(2*x-1)*(1-" + weight + "*(2*y-1)^2)*u^2")
            .unitBox(2)
            .grid("15")
            .parameter("l1", 48.5)
            .parameter("l2", 0.01)
            .parameter("l3", -0.01)
            .locate("D4", "l1 l2 l3");
    assertEquals(type, point.type().label());
    assertAt(point, 1e-12, 512 * (2 - Math.cos(Math.PI / 16) - Math.cos(Math.PI / 8)), 0, 0);
    assertEquals(2, point.kernelDimension());
    assertEquals(1, point.unstableModes());
  }

  /** In a⁵ + l3 a³ + l2 a² + l1 a the cusps have l3 = −10 a², l2 = 20 a³ and l1 = −15 a⁴. */
  @Test
  void cutsTheSwallowtailOnTheSideOfItsCusps() {
    StepResult cut =
        Trial.potential("a^5+l3*a^3+l2*a^2+l1*a", "a")
            .guess("0.01")
            .parameter("l1", 0.1)
            .parameter("l2", 0.1)
            .parameter("l3", 0.1)
            .run(
                "<locate id='a' type='A4' vary='l1 l2 l3'/><slice id='b' from='a' parameter='l3' offset='0.1'/>");
    assertEquals(2, cut.points().size());
    find(cut, "A3", DIGITS, -0.0015, 0.02, -0.1);
    find(cut, "A3", DIGITS, -0.0015, -0.02, -0.1);
  }

  @Test
  void continuesFromASampleOfAnEarlierCurve() {
    StepResult result =
        Trial.potential("a^4+l2*a^2+l1*a", "a")
            .guess("1")
            .parameter("l1", -2, -3, 3)
            .parameter("l2", -1, -2, 2)
            .run(
                "<continue id='a' vary='l1'/><continue id='b' from='a/A2' vary='l1 l2'/><continue id='c' from='b/c1@5' vary='l1 l2'/>");
    find(result, "A3", 1e-12, 0, 0);
    for (CurveSample sample : result.curves().getFirst().samples()) {
      double[] p = sample.parameters();
      assertEquals(0, 8 * p[1] * p[1] * p[1] + 27 * p[0] * p[0], 1e-8);
    }
  }

  @Test
  void saysWhatDidNotConvergeAndWhere() {
    StepResult result =
        Trial.source("l1*exp(u)")
            .unitBox(1)
            .grid("15")
            .parameter("l1", 20, 19, 21)
            .attempt("<explore id='a' vary='l1'/>");
    assertEquals(StepResult.Status.FAILED, result.status());
    assertTrue(result.notes().getLast().contains("did not converge to a solution from l1 = 20"));
  }
}
