package org.cuspoid.singularity.provisional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.singularity.TestValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every expected type is that of a normal form, which no smooth change of coordinates alters. */
class ClassifierTest {
  private static final String[] UNKNOWNS = {"a", "b", "c"};
  private static final int CHANGES = 12;

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 8, 10, 12})
  void namesBentNormalFormsWithTheirLeadingDerivative(int order) {
    Verdict verdict =
        Probe.potential(
                "(a+b^2+sin(a*b))^" + (order + 1) + "+(b-a^2+a*c)^2-(c+a^3-exp(a*b)+1)^2", "a b c")
            .classify();
    double factorial = CombinatoricsUtils.factorialDouble(order + 1);
    assertEquals("A" + order, verdict.type().label());
    assertEquals(factorial, verdict.leadingDerivative().orElseThrow(), 1e-9 * factorial);
    assertEquals(1, verdict.unstableModes());
  }

  @ParameterizedTest
  @CsvSource({
    "A2, p^3 + q^2 - r^2, 0", "A3, p^4 + q^2 - r^2, 1", "A3, -p^4 + q^2 - r^2, -1",
        "A4, p^5 + q^2 - r^2, 0",
    "A5, -p^6 + q^2 - r^2, -1", "A6, p^7 + q^2 - r^2, 0", "A7, p^8 + q^2 - r^2, 1",
        "A8, p^9 + q^2 - r^2, 0",
    "D4+, p^3 + q^3 - r^2, 0", "D4-, p^3 - 3*p*q^2 - r^2, 0"
  })
  void isBlindToRandomChangesOfCoordinatesAndScale(String type, String form, int signature) {
    Random random = new Random(form.hashCode());
    for (int change = 0; change < CHANGES; change++) {
      Verdict verdict = disguised(form, random).classify();
      String where = "change " + change + ": " + verdict.tests();
      assertEquals(type, verdict.type().label(), where);
      assertEquals(1, verdict.unstableModes(), where);
      if (signature != 0) {
        assertEquals(signature, Math.signum(verdict.leadingDerivative().orElseThrow()), where);
      }
    }
  }

  /**
   * A diagonally dominant linear map with nonlinear terms, about a shifted origin, in new units.
   */
  private static Probe disguised(String form, Random random) {
    Problem.Builder potential =
        Problem.builder()
            .potential(
                Math.pow(10, random.nextDouble(-8, 8)) + "*(" + form + ")", List.of(UNKNOWNS));
    double[] origin = new double[UNKNOWNS.length];
    double unit = Math.pow(10, random.nextDouble(-4, 4));
    for (int i = 0; i < UNKNOWNS.length; i++) {
      double own = unit * Math.pow(10, random.nextDouble(-0.5, 0.5));
      origin[i] = own * random.nextDouble(-1, 1);
      potential.define("s" + UNKNOWNS[i], "(%s - (%s))/%s".formatted(UNKNOWNS[i], origin[i], own));
    }
    for (int i = 0; i < UNKNOWNS.length; i++) {
      StringBuilder formula = new StringBuilder("s" + UNKNOWNS[i]);
      for (String term :
          List.of(
              "sa",
              "sb",
              "sc",
              "sa*sb",
              "sin(sa*sc)",
              "(exp(sb^2) - 1)",
              "(cos(sa) - 1)",
              "sc^3")) {
        formula.append(" + (").append(random.nextDouble(-0.3, 0.3)).append(")*").append(term);
      }
      potential.define("pqr".substring(i, i + 1), formula.toString());
    }
    return Probe.at(potential, origin);
  }

  @ParameterizedTest
  @CsvSource({
    "a^2 - b^2 + a^3, A1, 0",
    "1e-20*a^2 + b^2, A1, 0",
    "(b - a^2)^2, degenerate, 1",
    "a^2*b + b^4, degenerate, 2",
    "a^4 + b^4, degenerate, 2",
    "a^3 + b^2 + 1e-20*a, not-critical, 0",
    "1e-12*a^3 + a^4 + b^2, A2, 1"
  })
  void judgesEachTestByItsOwnNoise(String potential, String type, int kernel) {
    Verdict verdict = Probe.potential(potential, "a b").classify();
    assertEquals(type, verdict.type().label());
    assertEquals(kernel, verdict.kernelDimension());
  }

  @ParameterizedTest
  @CsvSource({
    "(1000*a)^3+(0.001*b)^3, D4+",
    "(1000*a)^3-1000*a*(0.001*b)^2, D4-",
    "(1000*a)^2*0.001*b+b^4, degenerate"
  })
  void anUmbilicKeepsItsTypeInUnlikeUnits(String potential, String type) {
    assertEquals(type, Probe.potential(potential, "a b").classify().type().label());
  }

  @Test
  void saysWhenAVerdictIsClose() {
    double eigenvalue = 512 * (1 - Math.cos(Math.PI / 16));
    TestValue close =
        Probe.source("l1*u+u^2", 1, eigenvalue + 3e-11).classify().closeTests().getFirst();
    assertEquals(TestValue.Quantity.EIGENVALUE, close.quantity());
    assertEquals(1, close.index());
  }

  /** The only critical point of (a − 1)⁴ is no regular one. */
  @Test
  void doubtsARegularVerdictThatRestsOnARoundedGuess() {
    Problem.Builder potential = Problem.builder().potential("(a-1)^4+b^2", List.of("a", "b"));
    assertFalse(Probe.at(potential, 1.000000001, 0).classify().closeTests().isEmpty());
  }

  @Test
  void namesAPolynomialSourceAtTheGridsEigenvalue() {
    double eigenvalue = 1024 * (1 - Math.cos(Math.PI / 16));
    assertEquals("A6", Probe.source("l1*u+u^6/720", 2, eigenvalue).classify().type().label());
  }
}
