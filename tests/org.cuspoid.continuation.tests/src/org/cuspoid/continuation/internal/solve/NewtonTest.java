package org.cuspoid.continuation.internal.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.Trial;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Newton's method on scalar equations, in the plain metric, where every iterate is known. */
class NewtonTest {
  private static final Bordering MODE = Bordering.of(new double[] {1});

  private static Newton newton(String potential, BooleanSupplier cancelled) {
    Energy energy = Trial.potential(potential, "a").parameter("l1", 0).energy();
    return new Newton(new Metric(energy, Optional.empty(), 1, 0, new double[] {1}), cancelled);
  }

  private static Position at(double a, double l1) {
    return new Position(new double[] {a}, new double[] {l1});
  }

  private static Root solve(String potential, double guess, Limits limits) throws NoConvergence {
    return newton(potential, () -> false).solve(ExtendedSystem.FIXED, at(guess, 0), MODE, limits);
  }

  private static Diagnostic failure(Executable iteration) {
    return assertThrows(NoConvergence.class, iteration).reason();
  }

  /** Heron's iterates for √2 are 1, 3/2, 17/12, 577/408 …, so the steps are 1/2, 1/12, 1/408 …. */
  @Test
  void convergesQuadratically() throws NoConvergence {
    Root root = solve("a^3/3-2*a", 1, Limits.near(1));
    assertEquals(Math.sqrt(2), root.position().state()[0], 1e-15);
    assertEquals(5, root.iterations());
    assertEquals(1 / 627013566048.0, root.error(), 1e-15);
    assertEquals(470832 / 627013566048.0, root.contraction(), 1e-9);
    assertFalse(root.convergedSlowly());
  }

  /** At a root of multiplicity m each step leaves 1 − 1/m of the distance. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void convergesLinearlyToAMultipleRootAndSaysSo(int multiplicity) throws NoConvergence {
    Root root = solve("a^" + (multiplicity + 1), 0.5, Limits.near(1));
    assertEquals(1 - 1.0 / multiplicity, root.contraction(), 1e-12);
    assertTrue(root.convergedSlowly());
    assertEquals(0, root.position().state()[0], multiplicity * 1e-11);
    assertEquals(0, root.position().state()[0], multiplicity * root.error());
  }

  /** a² − 2a + l1 has its double root at a = 1, l1 = 1, which is a simple root of this system. */
  @Test
  void locatesAFoldAsARegularRoot() throws NoConvergence {
    var fold = new ExtendedSystem(DefiningSystem.cuspoid(2), 0);
    Root root =
        newton("a^3/3-a^2+l1*a", () -> false).solve(fold, at(1.2, 0.9), MODE, Limits.near(1));
    assertEquals(1, root.position().state()[0], 1e-15);
    assertEquals(1, root.position().parameters()[0], 1e-15);
    // One step solves the linear condition, one the equation, and one sees that nothing is left.
    assertEquals(3, root.iterations());
  }

  @Test
  void findsThePointOfACurveInAPlane() throws NoConvergence {
    var curve = new ExtendedSystem(DefiningSystem.SOLUTION, 0);
    Plane diagonal = new Plane(at(0.7, 0.7), at(1, -1));
    Root root =
        newton("a^3/3+(l1^2-1)*a", () -> false).solve(curve, diagonal, MODE, Limits.near(1));
    assertEquals(Math.sqrt(0.5), root.position().state()[0], 1e-15);
    assertEquals(Math.sqrt(0.5), root.position().parameters()[0], 1e-15);
  }

  /** The first step from 1 has the length 1/2. */
  @Test
  void refusesOrShortensAStepPastItsRadius() throws NoConvergence {
    assertEquals(Cause.STRAYING, failure(() -> solve("a^3/3-2*a", 1, Limits.near(0.49))).kind());
    assertEquals(
        Math.sqrt(2), solve("a^3/3-2*a", 1, Limits.damped(0.1)).position().state()[0], 1e-15);
  }

  /** On a³ − 2a + 2 the iterates from 0 are 1, 0, 1, …. */
  @Test
  void givesUpOnACycle() {
    var limits = new Limits(1e-11, 2, true, 7);
    assertEquals(Cause.UNSETTLED.with(7), failure(() -> solve("a^4/4-a^2+2*a", 0, limits)));
  }

  /** The fold of a² + l1 is no cusp, and no second parameter could make it one. */
  @Test
  void refusesEquationsThatDisagree() {
    var cusp = new ExtendedSystem(DefiningSystem.cuspoid(3), 0);
    Newton newton = newton("a^3/3+l1*a", () -> false);
    assertEquals(
        Cause.NO_COMMON_ROOT,
        failure(() -> newton.solve(cusp, at(0.1, 0.1), MODE, Limits.near(1))).kind());
  }

  /** The step for √a + 1 from 10⁻¹² is 2·10⁻⁶ long, and twelve halvings leave it far too long. */
  @Test
  void saysWhenEveryStepLeavesTheFormula() {
    assertEquals(
        Cause.OUTSIDE_FORMULA, failure(() -> solve("2*a^1.5/3+a", 1e-12, Limits.damped(1))).kind());
  }

  /** The full step for log a from 3 ends at 3 − 3 log 3 < 0. */
  @Test
  void retreatsIntoTheFormula() throws NoConvergence {
    assertEquals(1, solve("a*log(a)-a", 3, Limits.damped(10)).position().state()[0], 1e-15);
  }

  @Test
  void namesAKinkAndAFormulaThatIsNotFinite() {
    assertEquals(Cause.KINK, failure(() -> solve("abs(a)+a^2+a", 0, Limits.near(1))).kind());
    assertEquals(Cause.SOLVER, failure(() -> solve("sqrt(a)", -1, Limits.near(1))).kind());
  }

  @Test
  void stopsWithinAnIterationOnceCancelled() {
    AtomicInteger polls = new AtomicInteger();
    Newton newton = newton("a^3/3-2*a", () -> polls.incrementAndGet() > 2);
    assertThrows(
        CancellationException.class,
        () -> newton.solve(ExtendedSystem.FIXED, at(1, 0), MODE, Limits.near(1)));
  }
}
