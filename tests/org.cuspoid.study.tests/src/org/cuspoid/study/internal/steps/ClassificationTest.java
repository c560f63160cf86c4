package org.cuspoid.study.internal.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.PointResult.Trust;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every expected type is that of a normal form, which no smooth change of coordinates alters. */
class ClassificationTest {
  private static final String[] UNKNOWNS = {"a", "b", "c"};
  private static final int CHANGES = 12;

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 8, 10, 12})
  void namesBentNormalFormsWithTheirLeadingDerivative(int order) {
    PointResult point =
        Trial.potential(
                "(a+b^2+sin(a*b))^" + (order + 1) + "+(b-a^2+a*c)^2-(c+a^3-exp(a*b)+1)^2", "a b c")
            .classify();
    double factorial = CombinatoricsUtils.factorialDouble(order + 1);
    assertEquals("A" + order, point.type().label());
    assertEquals(factorial, point.leadingDerivative().orElseThrow(), 1e-9 * factorial);
    assertEquals(1, point.unstableModes());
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
      PointResult point = disguised(form, random).classify();
      String where = "change " + change + ": " + point.tests();
      assertEquals(type, point.type().label(), where);
      assertEquals(1, point.unstableModes(), where);
      if (signature != 0) {
        assertEquals(signature, Math.signum(point.leadingDerivative().orElseThrow()), where);
      }
    }
  }

  /**
   * A diagonally dominant linear map with nonlinear terms, about a shifted origin, in new units.
   */
  private static Trial disguised(String form, Random random) {
    Trial trial =
        Trial.potential(Math.pow(10, random.nextDouble(-8, 8)) + "*(" + form + ")", "a b c");
    double unit = Math.pow(10, random.nextDouble(-4, 4));
    for (String unknown : UNKNOWNS) {
      double own = unit * Math.pow(10, random.nextDouble(-0.5, 0.5));
      double origin = own * random.nextDouble(-1, 1);
      trial
          .guess(unknown, origin)
          .with(definition("s" + unknown, "(%s - (%s))/%s".formatted(unknown, origin, own)));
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
      trial.with(definition("pqr".substring(i, i + 1), formula.toString()));
    }
    return trial;
  }

  private static String definition(String name, String formula) {
    return "<definition name='" + name + "' formula='" + formula + "'/>";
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
    PointResult point = Trial.potential(potential, "a b").classify();
    assertEquals(type, point.type().label());
    assertEquals(kernel, point.kernelDimension());
  }

  @Test
  void saysWhenAVerdictIsClose() {
    double eigenvalue = 512 * (1 - Math.cos(Math.PI / 16));
    PointResult point =
        Trial.source("l1*u+u^2")
            .unitBox(1)
            .grid("15")
            .parameter("l1", eigenvalue + 3e-11)
            .classify();
    assertEquals(Trust.CLOSE_VERDICT, point.trust());
    assertTrue(point.remarks().getFirst().contains("eigenvalue 1"));
  }

  @Test
  void namesAPolynomialSourceAtTheGridsEigenvalue() {
    double eigenvalue = 1024 * (1 - Math.cos(Math.PI / 16));
    assertEquals(
        "A6",
        Trial.source("l1*u+u^6/720")
            .unitBox(2)
            .grid("15")
            .parameter("l1", eigenvalue)
            .classify()
            .type()
            .label());
  }

  /** By Lindstedt's method the fourth derivative is 10 l2²/l1 − 9 l3. */
  @Test
  void classifiesTheContinuousProblemWhereNoGridIsSingular() {
    double l1 = 4 * Math.PI * Math.PI;
    PointResult point =
        Trial.source("l1*u+3*u^2+0.1*u^3").unitBox(1).parameter("l1", l1).classify();
    assertEquals("A3", point.type().label());
    assertEquals(1, point.unstableModes());
    assertEquals(90 / l1 - 0.9, point.leadingDerivative().orElseThrow(), 1e-8);
  }
}
