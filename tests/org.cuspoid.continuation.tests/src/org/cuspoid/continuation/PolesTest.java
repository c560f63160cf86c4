package org.cuspoid.continuation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cuspoid.continuation.internal.solve.Poles;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.Position;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolesTest {
  @ParameterizedTest
  @CsvSource({
    "1/(1-u)^2, 0.9, 1.01, true",
    "1/(1-u)^2, 0.9, 0.99, false",
    "exp(u)/(1-u), 0.9, 1.3, true",
    "exp(u), 0, 50, false",
    "u^7, 0.001, 1, false",
    "sqrt(u), 0.001, 1, false"
  })
  void tellsAPoleFromFastGrowth(String source, double from, double to, boolean passes) {
    Energy energy = Problem.builder().source(source).axis("0", "1").build().grid(1).energy();
    assertEquals(passes, Poles.lieBetween(energy, at(from), at(to)));
  }

  private static Position at(double u) {
    return new Position(new double[] {u}, new double[0]);
  }
}
