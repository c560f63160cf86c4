package org.cuspoid.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;

class SeriesTest {
  private static final int ORDER = 12;
  private static final double EPSILON = Math.ulp(1.0);
  private static final double[] U = {0.4, 0.3, -0.2, 0.1};
  private static final double[] P = {1.7, -0.25};

  private final Scope scope = new Scope(List.of("u", "p"), Map.of());

  @Test
  void agreesWithCommonsMath() {
    matches("exp(u/(1+p*u))", (u, p) -> u.divide(p.multiply(u).add(1)).exp());
    matches("sin(p*u)-cos(u)*tan(u)", (u, p) -> p.multiply(u).sin().subtract(u.sin()));
    matches("sinh(u)*cosh(p)+tanh(u)", (u, p) -> u.sinh().multiply(p.cosh()).add(u.tanh()));
    matches("asin(u)*acos(u)+atan(p)", (u, p) -> u.asin().multiply(u.acos()).add(p.atan()));
    matches("asinh(u)*acosh(p)+atanh(u)", (u, p) -> u.asinh().multiply(p.acosh()).add(u.atanh()));
    matches("log(u)*log1p(p)+expm1(u)", (u, p) -> u.log().multiply(p.log1p()).add(u.expm1()));
    matches("sqrt(u)+cbrt(p)+u^2.5", (u, p) -> u.sqrt().add(p.cbrt()).add(u.pow(2.5)));
    matches("u^p+2^u", (u, p) -> u.pow(p).add(DerivativeStructure.pow(2, u)));
    matches("atan2(u,p)", (u, p) -> u.atan2(p));
    matches("(u-p)^7+(u-p)^-3", (u, p) -> u.subtract(p).pow(7).add(u.subtract(p).pow(-3)));
    matches("abs(u-p)*max(u,p)-min(u,p)", (u, p) -> p.subtract(u).multiply(p).subtract(u));
  }

  @Test
  void errorFunctionHasItsMaclaurinSeries() {
    double c = 2 / Math.sqrt(Math.PI);
    double[] expected = {0, c, 0, -c / 3, 0, c / 10};
    assertArrayEquals(expected, series("erf(u)", 5, new double[] {0, 1}, P), 1e-15);
    assertArrayEquals(expected, series("1-erfc(u)", 5, new double[] {0, 1}, P), 1e-15);
  }

  @Test
  void symbolicDerivativesAreCoefficientsOfTheSeries() {
    String formula = "exp(u/(1+p*u))*u^p/sqrt(1+u^2)-atan2(p,u)*max(u^2,0.1)";
    double[] series = series(formula, 2, new double[] {0.4, 1}, new double[] {1.7, 2});
    Expression f = scope.parse(formula);
    Expression along = f.derivative(0).plus(f.derivative(1).times(scope.constant(2)));
    Expression twice = along.derivative(0).plus(along.derivative(1).times(scope.constant(2)));
    assertEquals(series[1], along.value(0.4, 1.7), 1e-14);
    assertEquals(2 * series[2], twice.value(0.4, 1.7), 1e-13);
  }

  @Test
  void powersAreExactAtZero() {
    double[] s = {0, 1};
    double[] cube = {0, 0, 0, 1, 0, 0};
    assertArrayEquals(cube, series("u^3", 5, s, P), 0);
    assertArrayEquals(cube, series("u^p", 5, s, new double[] {3}), 0);
    assertArrayEquals(new double[3], series("u^p", 2, s, new double[] {2.5, 1}), 0);
    assertArrayEquals(
        new double[] {-8, 12, -6, 1, 0},
        series("u^p", 4, new double[] {-2, 1}, new double[] {3}),
        1e-14);
  }

  @Test
  void kinksAllowTheDerivativesThatExist() {
    double[] s = {0, 1};
    assertArrayEquals(new double[2], series("u*abs(u)", 1, s, P), 0);
    assertArrayEquals(new double[3], series("max(u,0)^3", 2, s, P), 0);
    assertArrayEquals(new double[] {0, 0, 1}, series("abs(u)^2", 2, s, P), 0);
    assertArrayEquals(new double[] {0, 1}, series("u+sign(p)", 1, s, new double[1]), 0);
    double[] cube = {0, 0, 0, 1, 0, 0, 0};
    assertArrayEquals(cube, series("abs(u)^2*u", 6, s, P), 0);
    assertArrayEquals(cube, series("abs(u)^(p-1)*u", 6, s, new double[] {3}), 0);
    assertArrayEquals(cube, series("max(u,0)^3+min(u,0)^3", 6, s, P), 0);
    assertTrue(kink("abs(u)", 1).contains("abs"));
    assertTrue(kink("u*abs(u)", 2).contains("abs"));
    assertTrue(kink("max(u,0)+max(-u,0)", 1).contains("max"));
    assertTrue(kink("sign(u)", 1).contains("sign"));
    Expression slope = scope.parse("abs(u)").derivative(0);
    assertThrows(KinkException.class, () -> run(slope, 0, s, P, false));
  }

  @Test
  void fractionalPowersHaveTheDerivativesThatExistAtZero() {
    double[] s = {0, 1};
    double[] p = {1.5};
    // Each of these is O(|u|^2.5), or O(|u|^(7/3)).
    for (String small :
        List.of(
            "u*abs(u)^1.5",
            "3*abs(u)^p*u/(1+u^2)",
            "u^2*sqrt(abs(u))",
            "(exp(u)-1)*abs(sin(u))^p",
            "u*(u^2)^0.75",
            "u*u^p",
            "u*max(u,0)^p",
            "u^2*cbrt(u)")) {
      String formula = "2*u+5*u^2+" + small;
      assertArrayEquals(new double[] {0, 2, 5}, series(formula, 2, s, p), 0, small);
      Expression slope = scope.parse(formula).derivative(0);
      assertArrayEquals(new double[] {2, 10}, run(slope, 1, s, p, false), 0, small);
      assertEquals(10, run(slope.derivative(0), 0, s, p, false)[0], small);
      assertEquals(10, run(slope, 1, s, p, true)[1], 40, small);
      assertThrows(KinkException.class, () -> series(formula, 3, s, p), small);
    }
    double[] moving = {1.5, 1};
    assertArrayEquals(new double[3], series("(u-1)*abs(1-u)^p", 2, new double[] {1, 1}, moving), 0);
    assertArrayEquals(new double[] {0, 1}, series("cbrt(u)^3", 1, s, p), 1e-15);
    assertTrue(kink("sqrt(u)", 1).contains("root"));
    assertTrue(kink("sqrt(u^2)", 1).contains("root"));
    assertTrue(kink("(u^2)^1.5", 3).contains("root"));
  }

  @Test
  void aLimitAtARootHidesNoPoleAndChangesNoOtherPoint() {
    double[] s = {0, 1};
    assertTrue(Double.isNaN(series("sqrt(u)+sin(p)/p", 0, s, new double[1])[0]));
    assertEquals(Double.POSITIVE_INFINITY, series("1/sqrt(u)", 1, s, P)[0]);
    double[][] u = {{4, 0, 0}, {1, 1, 0}};
    double[][] series = new double[3][3];
    new Program(List.of(scope.parse("u*abs(u)^1.5")))
        .evaluate(new Input[] {Input.of(u)}, 2, 0, 3, Output.into(series));
    assertArrayEquals(new double[] {2.5 * 8, 0, 0}, series[1], 1e-14);
    assertArrayEquals(new double[] {2.5 * 1.5 * 2 / 2, 0, 0}, series[2], 1e-14);
  }

  @Test
  void arraysGiveWhatSinglePointsDo() {
    int points = 1500;
    Random random = new Random(2);
    double[][] u = {random.doubles(points).toArray(), random.doubles(points).toArray()};
    List<String> formulas = List.of("p*exp(u/(1+p*u))+sin(p*u)", "p^2", "u");
    double[][][] all = new double[formulas.size()][5][points];
    new Program(formulas.stream().map(scope::parse).toList())
        .evaluate(new Input[] {Input.of(u), Input.uniform(P)}, 4, 0, points, Output.into(all));
    for (int f = 0; f < all.length; f++) {
      for (int i = 0; i < points; i += 107) {
        double[] single = series(formulas.get(f), 4, new double[] {u[0][i], u[1][i]}, P);
        for (int k = 0; k < single.length; k++) {
          assertEquals(single[k], all[f][k][i], 1e-14);
        }
      }
    }
  }

  @Test
  void magnitudesBoundWhatCancels() {
    for (String zero :
        List.of(
            "sin(p*u)^2+cos(p*u)^2-1",
            "log(exp(u))-u",
            "1/exp(u)-exp(-u)",
            "(u+1e6)^2-1e12-2e6*u-u^2",
            "sqrt(u^2+2*u+1)-u-1",
            "tan(atan(p*u))-p*u")) {
      double[] error = series(zero, ORDER, U, P);
      double[] magnitude = run(scope.parse(zero), ORDER, U, P, true);
      for (int k = 0; k <= ORDER; k++) {
        assertTrue(Math.abs(error[k]) <= 2 * EPSILON * magnitude[k], zero + " at order " + k);
      }
    }
  }

  @Test
  void magnitudesStayNearValuesThatDoNotCancelAndScaleWithUnits() {
    double[] s = {0.5, 1};
    for (String formula : List.of("exp(u)", "1/(2-u)", "u^15", "(2-u)^-1.5", "exp(u)^2")) {
      double[] value = series(formula, ORDER, s, P);
      double[] magnitude = run(scope.parse(formula), ORDER, s, P, true);
      Expression rescaled = scope.parse("1e-9*" + formula.replace("u", "(u/1e4)"));
      double[] other = run(rescaled, ORDER, new double[] {0.5e4, 1e4}, P, true);
      for (int k = 0; k <= ORDER; k++) {
        assertTrue(magnitude[k] >= value[k] && magnitude[k] < 60 * value[k], formula + k);
        assertEquals(2, other[k] / (1e-9 * magnitude[k]), 1.01, formula);
      }
    }
  }

  private String kink(String formula, int order) {
    return assertThrows(KinkException.class, () -> series(formula, order, new double[] {0, 1}, P))
        .getMessage();
  }

  private void matches(String formula, BinaryOperator<DerivativeStructure> reference) {
    DerivativeStructure expected = reference.apply(polynomial(U), polynomial(P));
    double[] actual = series(formula, ORDER, U, P);
    for (int k = 0; k <= ORDER; k++) {
      double coefficient = expected.getPartialDerivative(k) / CombinatoricsUtils.factorial(k);
      assertEquals(coefficient, actual[k], 1e-11 * (1 + Math.abs(coefficient)), formula + k);
    }
  }

  private static DerivativeStructure polynomial(double[] coefficients) {
    DerivativeStructure s = new DerivativeStructure(1, ORDER, 0, 0.0);
    DerivativeStructure sum = new DerivativeStructure(1, ORDER, 0.0);
    for (int k = coefficients.length - 1; k >= 0; k--) {
      sum = sum.multiply(s).add(coefficients[k]);
    }
    return sum;
  }

  private double[] series(String formula, int order, double[] u, double[] p) {
    return run(scope.parse(formula), order, u, p, false);
  }

  private static double[] run(Expression f, int order, double[] u, double[] p, boolean magnitude) {
    double[] series = new double[order + 1];
    Input[] inputs = {Input.uniform(u), Input.uniform(p)};
    Output output = (expression, k, from, count, block) -> series[k] = block[0];
    if (magnitude) {
      new Program(List.of(f)).magnitudes(inputs, order, 0, 1, output);
    } else {
      new Program(List.of(f)).evaluate(inputs, order, 0, 1, output);
    }
    return series;
  }
}
