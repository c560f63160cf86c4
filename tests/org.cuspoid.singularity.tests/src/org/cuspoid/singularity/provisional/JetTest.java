package org.cuspoid.singularity.provisional;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * In this energy b = a² + sin³ a is stationary, which leaves r(a) = Σ aᵏ / k for k = 3 … 8, so gⱼ =
 * 1 for j = 2 … 7.
 */
class JetTest {
  private final Probe probe =
      Probe.potential("(b-a^2-sin(a)^3)^2+a^3/3+a^4/4+a^5/5+a^6/6+a^7/7+a^8/8", "a b");
  private final Jets jets =
      new Reduction(probe.energy(), probe.position(), new double[] {1, 0}).jets();

  private double work(int degree, int j) {
    Jet jet =
        Jet.of(probe.position(), IntStream.rangeClosed(1, degree).mapToObj(jets::jet).toList());
    return jet.work(probe.energy().gradientSeries(jet.path(), j), j);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aPolynomialGivesTheConditionsUpToTwiceItsDegree(int degree) {
    for (int j = 1; j <= 2 * degree; j++) {
      assertEquals(j == 1 ? 0 : 1, jets.coefficient(j), 1e-13);
      assertEquals(jets.coefficient(j), work(degree, j), 1e-13);
    }
  }

  /** A path that lacks its term a^(m+1) adds a^(2m+2) to r, and so 2m + 2 to the next condition. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void andNoFurther(int degree) {
    assertEquals(1 + 2 * degree + 2, work(degree, 2 * degree + 1), 1e-13);
  }
}
