package org.cuspoid.continuation.provisional;

import static org.cuspoid.continuation.provisional.Trial.assertAt;
import static org.cuspoid.continuation.provisional.Trial.complete;
import static org.cuspoid.continuation.provisional.Trial.find;
import static org.cuspoid.continuation.provisional.Trial.ofType;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From folds to A6 on grids. The values come from an independent Lyapunov-Schmidt reduction. */
class ChainTest {
  private static final double DIGITS = 1e-9;
  private static final String BRATU = "l1*exp(u/(1+l2*u))+l3*sin(l1*u)";
  private static final String BUMP = "sin(pi*x)*sin(pi*y)";

  private static void assertShape(
      Trial trial, SpecialPoint point, double maxU, double leadingDerivative) {
    assertEquals(maxU, trial.maxU(point.position()), 1e-7 * maxU);
    assertEquals(
        leadingDerivative,
        point.verdict().leadingDerivative().orElseThrow(),
        1e-6 * Math.abs(leadingDerivative));
    assertEquals(0, point.verdict().unstableModes());
    assertEquals(List.of(), point.verdict().closeTests());
    assertFalse(point.root().isRough());
    assertFalse(point.branchPoint());
  }

  @Test
  void findsTheOneFoldOfBratu() throws NoConvergence {
    Trial trial = Trial.square("l1*exp(u)", 15).parameter("l1", 0, 0, 8).maxU(5);
    Diagram result = trial.explore(1);
    assertEquals(1, result.points().size());
    assertShape(
        trial, find(result, "A2", DIGITS, 6.80217409563), 1.3888573332070335, -32.67851969667308);
    List<Sample> samples = result.branches().getFirst().samples();
    assertEquals(0, samples.getFirst().position().parameters()[0]);
    assertEquals(5, trial.maxU(samples.getLast().position()), 1e-10);
    for (Sample sample : samples) {
      assertEquals(trial.maxU(sample.position()) > 1.39 ? 1 : 0, sample.unstableModes());
    }
  }

  @Test
  void findsTheOneCuspOfGelfand() throws NoConvergence {
    Trial trial =
        Trial.square("l1*exp(u/(1+l2*u))", 15)
            .parameter("l1", 0, 0, 12)
            .parameter("l2", 0, 0, 0.3)
            .maxU(10);
    Diagram result = trial.explore(2);
    assertEquals(1, ofType(result, "A3").size());
    assertShape(
        trial,
        find(result, "A3", DIGITS, 10.2244066723, 0.241980912443),
        5.965529669938492,
        1.0409969395352585);
  }

  @Test
  void followsThePapersRouteAndFlipsTheSignatureAtTheSwallowtail() throws NoConvergence {
    Trial trial =
        Trial.square(BRATU, 15)
            .parameter("l1", 0, 0, 12)
            .parameter("l2", 0, 0, 0.14)
            .parameter("l3", 0.7, 0, 1)
            .maxU(3);
    Diagram result = trial.explore(3);
    find(result, "A2", DIGITS, 6.75283931217, 0, 0.7);
    find(result, "A3", DIGITS, 7.93640423461, 0.123793057473, 0.7);
    SpecialPoint swallowtail =
        find(result, "A4", DIGITS, 7.93108547201, 0.123131574812, 0.635240568575);
    assertShape(trial, swallowtail, 1.9396359873480638, -3864.723962736777);
    Branch cusps =
        result.branches().stream()
            .filter(curve -> curve.type().order() == 3)
            .findFirst()
            .orElseThrow();
    for (Sample sample : cusps.samples()) {
      double side = Math.signum(trial.maxU(swallowtail.position()) - trial.maxU(sample.position()));
      assertEquals(side, Math.signum(sample.test().orElseThrow()), 0);
    }
  }

  @Test
  void reachesSwallowtailsThatDoNotConnectToTheStartOverTheFaces() throws NoConvergence {
    Trial trial =
        Trial.square(BRATU, 15)
            .parameter("l1", 0, 0, 12)
            .parameter("l2", 0, 0, 0.14)
            .parameter("l3", 0, -1, 1)
            .maxU(3);
    Diagram result = trial.explore(3);
    find(result, "A4", DIGITS, 7.93108547201, 0.123131574812, 0.635240568575);
    assertShape(
        trial,
        find(result, "A4", DIGITS, 7.38662671978, 0.0738014934397, -0.80884171399),
        1.6418397054206264,
        -4578.6468003509435);
  }

  @Test
  void locatesFromAGuessOnUnequalAxes() throws NoConvergence {
    Trial trial =
        Trial.square(BRATU, 14, 22)
            .parameter("l1", 7.9)
            .parameter("l2", 0.12)
            .parameter("l3", 0.64)
            .guess("u", "1.9*" + BUMP);
    SpecialPoint point = trial.locate(DefiningSystem.cuspoid(4));
    assertAt(point, DIGITS, 7.93137724757, 0.123003970745, 0.63636209427);
    assertShape(trial, point, 1.924424959954225, -3870.2755275155487);
  }

  @Test
  void locatesTheA6OfAPolynomialSource() throws NoConvergence {
    Trial trial =
        Trial.square("l1*(exp(u)+l2*u^2+l3*u^3+l4*u^4+l5*u^5)", 15)
            .parameter("l1", 4.5)
            .parameter("l2", 3.5)
            .parameter("l3", -2.4)
            .parameter("l4", 0.62)
            .parameter("l5", -0.09)
            .guess("u", "2.7*" + BUMP);
    SpecialPoint point = trial.locate(DefiningSystem.cuspoid(6));
    assertEquals("A6", point.verdict().type().label());
    assertAt(
        point,
        DIGITS,
        4.50643173893,
        3.51203475562,
        -2.455221167,
        0.617422253486,
        -0.0918079579373);
    assertShape(trial, point, 2.7113701913413233, -548.3460437442662);
  }

  /** Exact: u = 0 at the grid's first double eigenvalue, where the weight sets the cubic form. */
  @ParameterizedTest
  @CsvSource({"0, D4+", "5, D4-"})
  void tellsTheUmbilicsOfAPdeApart(int weight, String type) throws NoConvergence {
    SpecialPoint point =
        Trial.square("l1*u+l2*(2*x-1)+l3*(2*y-1)+10*(2*x-1)*(1-" + weight + "*(2*y-1)^2)*u^2", 15)
            .parameter("l1", 48.5)
            .parameter("l2", 0.01)
            .parameter("l3", -0.01)
            .locate(DefiningSystem.withKernel(2));
    assertEquals(type, point.verdict().type().label());
    assertAt(point, 1e-12, 512 * (2 - Math.cos(Math.PI / 16) - Math.cos(Math.PI / 8)), 0, 0);
    assertEquals(2, point.verdict().kernelDimension());
    assertEquals(1, point.verdict().unstableModes());
  }

  /** In a⁵ + l3 a³ + l2 a² + l1 a the cusps have l3 = −10 a², l2 = 20 a³ and l1 = −15 a⁴. */
  @Test
  void cutsTheSwallowtailOnTheSideOfItsCusps() throws NoConvergence {
    Trial trial =
        Trial.potential("a^5+l3*a^3+l2*a^2+l1*a", "a")
            .guess("a", 0.01)
            .parameter("l1", 0.1)
            .parameter("l2", 0.1)
            .parameter("l3", 0.1);
    SpecialPoint swallowtail = trial.locate(DefiningSystem.cuspoid(4));
    Exploration slice =
        trial.continuation(3).slice(swallowtail, OptionalInt.of(2), OptionalDouble.of(0.1));
    assertTrue(slice.run(Monitor.NONE));
    Diagram cut = complete(slice.diagram());
    assertEquals(2, cut.points().size());
    find(cut, "A3", DIGITS, -0.0015, 0.02, -0.1);
    find(cut, "A3", DIGITS, -0.0015, -0.02, -0.1);
  }

  @Test
  void continuesFromASampleOfAnEarlierCurve() throws NoConvergence {
    Trial trial =
        Trial.potential("a^4+l2*a^2+l1*a", "a")
            .guess("a", 1)
            .parameter("l1", -2, -3, 3)
            .parameter("l2", -1, -2, 2);
    Continuation continuation = trial.continuation(2);
    var folds = new ExtendedSystem(DefiningSystem.cuspoid(2), 0, 1);
    Singularity type = Singularity.cuspoid(2);
    Root fold = ofType(trial.trace(), "A2").getFirst().root();
    Diagram earlier =
        complete(
            continuation.trace(
                Seed.through(fold, folds, type, continuation.metric(), 1), trial.region()));
    Root again =
        continuation.locateAgain(
            folds.holding(1), earlier.branches().getFirst().samples().get(5).position());
    Diagram result =
        complete(
            continuation.trace(
                Seed.through(again, folds, type, continuation.metric(), 1), trial.region()));
    find(result, "A3", 1e-12, 0, 0);
    for (Sample sample : result.branches().getFirst().samples()) {
      double[] p = sample.position().parameters();
      assertEquals(0, 8 * p[1] * p[1] * p[1] + 27 * p[0] * p[0], 1e-8);
    }
  }
}
