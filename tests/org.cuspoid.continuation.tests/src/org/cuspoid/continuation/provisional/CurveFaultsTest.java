package org.cuspoid.continuation.provisional;

import static org.cuspoid.continuation.provisional.Trial.curves;
import static org.cuspoid.continuation.provisional.Trial.find;
import static org.cuspoid.continuation.provisional.Trial.ofType;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The ways in which continuation loses its way. Expected values are exact unless said otherwise.
 */
class CurveFaultsTest {

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-5, 1e-8, 1e-10})
  void doesNotJumpToTheBranchThatItNearlyMeets(double gap) throws NoConvergence {
    Diagram result =
        Trial.potential("a^4/4-l1*a^2/2-" + gap + "*a", "a").parameter("l1", -1, -1, 1).explore(1);
    assertEquals(List.of(), result.points());
    assertEquals(
        1, result.branches().getFirst().samples().getLast().position().state()[0], gap + 1e-10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-4, 1e-8})
  void losesNoPairOfCloseFolds(double depth) throws NoConvergence {
    Diagram result =
        Trial.potential("a^4/4-" + depth + "*a^2/2-l1*a", "a")
            .guess("a", -1)
            .parameter("l1", -1, -1, 1)
            .explore(1);
    double fold = 2 * Math.pow(depth / 3, 1.5);
    find(result, "A2", 1e-8, fold);
    find(result, "A2", 1e-8, -fold);
    assertEquals(2, result.points().size());
  }

  @Test
  void losesNoPairOfCloseBranchPointsOnAStraightBranch() throws NoConvergence {
    Diagram result =
        Trial.potential("a^4/4+((l1-0.3)^2-1e-6)*a^2/2", "a").parameter("l1", -1, -2, 2).explore(1);
    find(result, "A3", 1e-10, 0.299);
    find(result, "A3", 1e-10, 0.301);
    assertEquals(2, result.branches().size());
    assertEquals(1, curves(result, Reason.CLOSED));
  }

  /** With g′ = Π (a − aᵢ), the branch l1 = g(a) folds at each aᵢ, however these cluster. */
  @Test
  void separatesRandomClustersOfFoldsAndOfBranchPoints() throws NoConvergence {
    Random random = new Random(11);
    for (int trial = 0; trial < 40; trial++) {
      double gap = Math.pow(10, random.nextDouble(-5, -1));
      double centre = random.nextDouble(-0.3, 0.3);
      int count = 2 + trial % 2;
      String shift = "(a-(" + centre + "))";
      String force = count == 2 ? "s^4/12-g^2*s^2/2" : "s^5/20-g^2*s^3/6";
      Diagram folds =
          Trial.potential(force.replace("s", shift) + "-l1*a", "a")
              .guess("a", -2)
              .parameter("l1", count == 2 ? -1 : 1, -1.5, 1.5)
              .parameter("g", gap)
              .explore(1);
      assertEquals(count, ofType(folds, "A2").size(), "folds " + gap + " apart");
      String crossing = count == 2 ? "(s^2-g^2)" : "s*(s^2-g^2)";
      Diagram pitchforks =
          Trial.potential(
                  "a^4/4+" + crossing.replace("s", shift.replace("a", "l1")) + "*a^2/2", "a")
              .parameter("l1", -1, -1, 1)
              .parameter("g", gap)
              .trace();
      assertEquals(count, ofType(pitchforks, "A3").size(), "pitchforks " + gap + " apart");
    }
  }

  /** The side branch l1 = a² + c a folds at −c²/4, just beside its branch point. */
  @ParameterizedTest
  @CsvSource({"1e-1, 1", "1e-3, 1", "1e-5, 1", "1e-1, 0", "1e-3, 0", "1e-5, 0"})
  void losesNoFoldBesideAnAlmostSymmetricBranchPoint(double c, String guess) throws NoConvergence {
    Diagram result =
        Trial.potential("a^4/4+" + c + "*a^3/3-l1*a^2/2", "a")
            .guess("a", guess)
            .parameter("l1", 1, -1, 2)
            .explore(1);
    assertFalse(find(result, "A2", 1e-6, -c * c / 4).branchPoint());
    assertEquals(2, result.points().size());
  }

  /** The branch l1 = a − c sin(k a) folds wherever cos(k a) = 1/(c k). */
  @Test
  void countsEveryFoldOfRandomRipples() throws NoConvergence {
    Random random = new Random(7);
    for (int trial = 0; trial < 8; trial++) {
      int periods = random.nextInt(2, 12);
      double k = 2 * Math.PI * periods;
      double c = (1 + Math.pow(10, random.nextDouble(-5, -0.5))) / k;
      double start = 0.5 / periods;
      Diagram result =
          Trial.potential("a^2/2+%s*cos(%s*a)-l1*a".formatted(c / k, k), "a")
              .guess("a", start)
              .parameter("l1", start, start, start + 1)
              .explore(1);
      assertEquals(2 * periods, ofType(result, "A2").size(), "c k = " + c * k);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a^4+l1*a, 1, -4, A3",
    "a^4+l1*a, 0, 0, A3",
    "a^5+l1*a, 1, -5, A4",
    "a^7+l1*a, 1, -7, A6",
    "a^4/4-l1^3*a^2/2, 0, -8, A3"
  })
  void namesADegeneratePointThatItsBranchRunsStraightThrough(
      String potential, String guess, double start, String type) throws NoConvergence {
    Diagram result =
        Trial.potential(potential + "+b^2", "a b")
            .guess("a", Double.parseDouble(guess))
            .parameter("l1", start, -8, 16)
            .explore(1);
    find(result, type, 1e-8, 0);
    assertEquals(1, result.points().size());
  }

  @Test
  void closesAnIsola() throws NoConvergence {
    Diagram result =
        Trial.potential("a^3/3+(l1^2-1)*a", "a").guess("a", 1).parameter("l1", 0, -2, 2).explore(1);
    find(result, "A2", 1e-12, 1);
    find(result, "A2", 1e-12, -1);
    assertEquals(2, result.points().size());
    assertEquals(1, curves(result, Reason.CLOSED));
  }

  /** The fold is from an independent Lyapunov-Schmidt reduction. */
  @ParameterizedTest
  @CsvSource({"1e4, 1e-8", "1e-9, 1e6", "1e12, 1e12"})
  void takesTheSameStepsInAnyUnits(double unitOfU, double unitOfL) throws NoConvergence {
    Diagram plain = Trial.square("l1*exp(u)", 15).parameter("l1", 0, 0, 8).maxU(5).explore(1);
    Diagram scaled =
        Trial.square(unitOfU / unitOfL + "*l1*exp(u/" + unitOfU + ")", 15)
            .parameter("l1", 0, 0, 8 * unitOfL)
            .maxU(5 * unitOfU)
            .explore(1);
    find(scaled, "A2", 1e-10, 6.80217409563 * unitOfL);
    assertEquals(1, scaled.points().size());
    assertEquals(
        plain.branches().getFirst().samples().size(),
        scaled.branches().getFirst().samples().size());
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 15", "30, 1", "1e2, 1e-1", "1e5, 1e-3"})
  void findsTheUmbilicWhateverTheUnitOfEachUnknown(double unitOfA, double unitOfB)
      throws NoConvergence {
    Trial trial =
        Trial.potential("1e-9*(p^3+q^3+l3*p*q+l1*p+l2*q)", "a b")
            .with(problem -> problem.define("p", "a/" + unitOfA).define("q", "b/" + unitOfB))
            .guess("a", unitOfA)
            .guess("b", unitOfB)
            .parameter("l1", -3.8, -5, 5)
            .parameter("l2", -3.8, -5, 5)
            .parameter("l3", 0.8, -1, 1);
    Diagram result = trial.explore(3);
    find(result, "D4+", 1e-10, 0, 0, 0);
    assertEquals(
        1, result.points().stream().filter(point -> point.verdict().kernelDimension() > 1).count());
    assertEquals(List.of(), ofType(result, "A4"));
    // On the cusp curve the kernel is (1, −1) in p and q, and r⁗ is −108/l3 along that vector.
    double length = Math.hypot(unitOfA, unitOfB);
    SpecialPoint cusp = find(result, "A3", 1e-10, -0.16, -0.16, 0.8);
    double leading =
        result.metric().inL2(cusp, trial.energy()).verdict().leadingDerivative().orElseThrow();
    assertEquals(-1e-9 * 108 / 0.8, leading * Math.pow(length, 4), 1e-14);
  }

  @Test
  void endsWithItsReasonWhereTheFormulaDoes() throws NoConvergence {
    Diagram result = Trial.potential("a^2/2-sqrt(l1)*a", "a").parameter("l1", 1, -1, 4).attempt(1);
    Branch curve = result.branches().getFirst();
    assertEquals(Reason.FAILED, curve.ends().getFirst().reason());
    assertEquals(Reason.RANGE, curve.ends().getLast().reason());
    assertEquals(0, curve.samples().getFirst().position().parameters()[0], 1e-9);
    assertEquals(4, curve.samples().getLast().position().parameters()[0]);
    curve
        .samples()
        .forEach(
            sample ->
                assertEquals(
                    sample.position().parameters()[0],
                    Math.pow(sample.position().state()[0], 2),
                    1e-8));
    Diagnostic warning = result.warnings().getFirst();
    assertEquals(ContinuationKind.CURVE_CUT_SHORT, warning.kind());
    assertEquals(0, warning.place().orElseThrow()[0], 1e-9);
  }

  @Test
  void admitsACrossingThatAKinkKeepsItFromLocating() throws NoConvergence {
    Diagram result = Trial.interval("l1*u-u*abs(u)", "pi", 15).parameter("l1", 0, 0, 2).attempt(1);
    Diagnostic warning = result.warnings().getFirst();
    assertEquals(ContinuationKind.POINT_MISSED, warning.kind());
    assertEquals(
        512 * (1 - Math.cos(Math.PI / 16)) / (Math.PI * Math.PI),
        warning.place().orElseThrow()[0],
        1e-6);
    Diagnostic cause = (Diagnostic) warning.values().getFirst();
    assertEquals(Cause.UNEXPLAINED_ZERO, cause.kind());
    assertEquals(Cause.KINK, ((Diagnostic) cause.values().getFirst()).kind());
  }

  @Test
  void stopsAtExactValuesOnBothSidesOfAFold() throws NoConvergence {
    Diagram result =
        Trial.potential("a^3/3+l1*a", "a")
            .guess("a", 1)
            .parameter("l1", -1, -1, 1)
            .stopAt(0, -0.25)
            .stopAt(0, -1e-8)
            .trace();
    double[] states =
        ofType(result, "A1").stream()
            .mapToDouble(point -> point.position().state()[0])
            .sorted()
            .toArray();
    assertArrayEquals(new double[] {-0.5, -1e-4, 1e-4, 0.5}, states, 1e-12);
  }

  @Test
  void keepsWhatWasFoundWhenCancelled() throws NoConvergence {
    AtomicBoolean foldFound = new AtomicBoolean();
    Monitor monitor =
        new Monitor() {
          @Override
          public void advanced(Supplier<Diagram> soFar, Optional<Diagnostic> milestone) {
            milestone
                .filter(event -> event.kind() == ContinuationKind.POINT_LOCATED)
                .ifPresent(event -> foldFound.set(true));
          }
        };
    Exploration exploration =
        Trial.potential("a^4+l2*a^2+l1*a", "a")
            .guess("a", 1)
            .parameter("l1", -2, -3, 3)
            .parameter("l2", -1, -2, 2)
            .cancelledWhen(foldFound::get)
            .begin(2);
    assertThrows(CancellationException.class, () -> exploration.run(monitor));
    Diagram result = exploration.diagram();
    assertEquals(1, result.points().size());
    assertEquals(1, curves(result, Reason.CANCELLED));
  }
}
