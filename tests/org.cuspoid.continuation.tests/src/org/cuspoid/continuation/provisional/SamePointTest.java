package org.cuspoid.continuation.provisional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.Optional;
import org.cuspoid.discretisation.Boundary;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.Position;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two roots are one if their own errors, or a symmetry, explain what separates them. */
class SamePointTest {
  private static Root root(double a, double l1, double error) {
    Position position = new Position(new double[] {a}, new double[] {l1});
    return new Root(ExtendedSystem.FIXED, position, Bordering.of(), error);
  }

  /** Distances and errors are in the units of the metric. */
  @ParameterizedTest
  @CsvSource({
    "1e-13, 1e-13, 0, 0, true",
    "1e-6, 0, 1e-12, 1e-12, false",
    "0, 1e-6, 1e-12, 1e-12, false",
    "1e-6, 0, 1e-6, 0, true",
    "0, 1e-4, 0, 1e-4, true",
    "1e-2, 0, 1e-4, 1e-4, false"
  })
  void goesByThePrecisionOfBothInAnyUnits(
      double da, double dl, double first, double second, boolean same) {
    Energy energy = Trial.potential("a^2+l1*a", "a").parameter("l1", 0).energy();
    for (double unit : new double[] {1, 1e-9, 1e9}) {
      var metric = new Metric(energy, Optional.empty(), unit, 0, new double[] {1 / unit});
      Root one = root(0.5 * unit, 0.5 / unit, first);
      Root other = root((0.5 + da) * unit, (0.5 + dl) / unit, second);
      assertEquals(same, SamePoint.test(metric, one, other), "unit " + unit);
      assertEquals(same, SamePoint.test(metric, other, one), "unit " + unit);
    }
  }

  /** At l1 = 5 there is a pattern with one wave and one with two, each at any phase. */
  @ParameterizedTest
  @CsvSource({
    "2.4*sin(x+1e-6), true",
    "2.4*sin(x+0.3), true",
    "2.4*cos(x), true",
    "-2.4*sin(x), true",
    "1.15*sin(2*x), false",
    "2.2, false"
  })
  void takesAShiftedPatternForTheSame(String guess, boolean same) throws NoConvergence {
    Continuation continuation = ring("2.4*sin(x)").continuation(0);
    Root wave = solve(continuation, "2.4*sin(x)");
    Root other = solve(continuation, guess);
    assertFalse(Arrays.equals(wave.position().state(), other.position().state()));
    assertEquals(same, SamePoint.test(continuation.metric(), wave, other));
    assertEquals(same, SamePoint.test(continuation.metric(), other, wave));
  }

  /** On a grid the phase is held only where a shift costs nothing, which a rough guess hides. */
  private static Root solve(Continuation continuation, String guess) throws NoConvergence {
    Root rough = continuation.locate(ExtendedSystem.FIXED, ring(guess).start());
    return continuation.locateAgain(ExtendedSystem.FIXED, rough.position());
  }

  private static Trial ring(String guess) {
    return Trial.interval("l1*u-u^3", "2*pi", 64)
        .with(problem -> problem.boundary(new Boundary("all", Boundary.Kind.PERIODIC, null, null)))
        .parameter("l1", 5)
        .guess("u", guess);
  }
}
