package org.cuspoid.singularity.provisional.equations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cuspoid.singularity.provisional.Jets;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Reduction;
import org.cuspoid.singularity.provisional.equations.Equations.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The reference is Kreusser, McLachlan and Offen, arXiv 1903.02659, sections 2.2 and 3.2. */
class EquationsTest {
  private static final int ORDER = 10;

  private final Chain chain = new Chain(3);
  private final Jets jets =
      new Reduction(
              chain,
              new Position(new double[Chain.NODES], new double[0]),
              chain,
              new double[][] {Chain.kernel()})
          .jets();

  private static List<String> formulas(int order, Form form) {
    return Equations.of(order, form)
        .text()
        .replace("\n      ", " ")
        .lines()
        .filter(line -> line.startsWith("  "))
        .map(String::strip)
        .toList();
  }

  @Test
  void generalEquationsAreThoseOfThePapersCorollaries() {
    List<String> printed = formulas(6, Form.GENERAL);
    for (String expected :
        List.of(
            "r^(3)(0) = E3[α^3] = 0",
            "r^(4)(0) = E4[α^4] + 6 E3[α^2, v] + 3 E2[v^2] = 0",
            "r^(5)(0) = E5[α^5] + 10 E4[α^3, v] + 10 E3[α^2, F3] + 15 E3[α, v^2] + 10 E2[v, F3] = 0",
            "E2[ξ, v] + E3[ξ, α^2] = 0 for all ξ",
            "E2[ξ, F3] + 3 E3[ξ, α, v] + E4[ξ, α^3] = 0 for all ξ",
            "E2[ξ, F4] + 3 E3[ξ, v^2] + 4 E3[ξ, α, F3] + 6 E4[ξ, α^2, v] + E5[ξ, α^4] = 0 for all ξ",
            "E2[ξ, F5] + 10 E3[ξ, v, F3] + 5 E3[ξ, α, F4] + 15 E4[ξ, α, v^2] + 10 E4[ξ, α^2, F3]"
                + " + 10 E5[ξ, α^3, v] + E6[ξ, α^5] = 0 for all ξ")) {
      assertTrue(printed.contains(expected), expected);
    }
  }

  @Test
  void semilinearEquationsAreThoseOfThePaper() {
    assertEquals(
        List.of(
            "Δu + f = 0",
            "Δα + f' α = 0",
            "⟨α, α⟩ = 1",
            "r^(3)(0) = -∫ (f'' α^3) dx = 0",
            "Δv + f' v + f'' α^2 = 0",
            "⟨v, α⟩ = 0",
            "r^(4)(0) = -∫ (f''' α^4 + 6 f'' α^2 v + 3 (f' v^2 - |∇v|^2)) dx ≠ 0"),
        formulas(3, Form.SEMILINEAR));
    assertTrue(formulas(5, Form.SEMILINEAR).contains("ΔF3 + f' F3 + 3 f'' α v + f''' α^3 = 0"));
  }

  /** The paper's swallowtail integral lacks the gradient term; it is restored here. */
  @Test
  void papersShortenedTestsHaveTheSameValues() {
    assertClose(jets.derivative(4), sum("E4[α^4] + -3 E2[v^2]", null));
    assertClose(jets.derivative(5), sum("E5[α^5] + -15 E3[α, v^2] + 10 E3[α^2, F3]", null));
    assertClose(-jets.derivative(4), sum("f''' α^4 + -3 (f' v^2 - |∇v|^2)", null));
    assertClose(-jets.derivative(5), sum("f^(4) α^5 + -15 f'' α v^2 + 10 f'' α^2 F3", null));
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void printedSumsGiveTheNumbersOfTheSolver(Form form) {
    List<String> printed = formulas(ORDER, form);
    assertEquals(4 + 3 * (ORDER - 2), printed.size());
    // Jets solve their equations up to a multiple of α, which vanishes with the next test.
    double[] xi = new Random(5).doubles(Chain.NODES).toArray();
    double along = dot(xi, jets.jet(1));
    double sign = form == Form.GENERAL ? 1 : -1;
    for (int k = 3; k <= ORDER + 1; k++) {
      String test = printed.get(3 * k - 6).split(" [=≠] ")[1].replaceAll("^-∫ \\(|\\) dx$", "");
      assertClose(jets.derivative(k), sign * sum(test, null));
      if (k > 3) {
        String equation = printed.get(3 * k - 8).split(" = ")[0];
        assertClose(jets.derivative(k - 1) * along, sign * sum(equation, xi));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void latexIsPlainAsciiWithBalancedBraces(Form form) {
    String latex = Equations.of(ORDER, form).latex();
    assertTrue(latex.chars().allMatch(c -> c < 128));
    assertEquals(latex.split("\\{", -1).length, latex.split("}", -1).length);
    assertTrue(latex.contains("r^{(11)}(0) = "));
  }

  @Test
  void ordersOutOfRangeAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Equations.of(0, Form.GENERAL));
    assertThrows(IllegalArgumentException.class, () -> Equations.of(31, Form.GENERAL));
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, 1e-9 * Math.abs(expected));
  }

  /** Evaluates printed terms on the chain, integrated against ξ if there is one. */
  private double sum(String terms, double[] xi) {
    double sum = 0;
    for (String term : terms.split(" \\+ ")) {
      String[] split = term.matches("-?\\d+ .*") ? term.split(" ", 2) : new String[] {"1", term};
      sum += Double.parseDouble(split[0]) * term(split[1], xi);
    }
    return sum;
  }

  private double term(String term, double[] xi) {
    if (term.startsWith("Δ")) {
      return dot(xi, Chain.laplacian(vectors(term.substring(1), xi).get(0)));
    }
    if (term.startsWith("(")) {
      String[] halves = term.substring(1, term.length() - 1).split(" - ");
      return term(halves[0], xi) - gradients(vectors(halves[1].replaceAll("[∇|]", ""), xi));
    }
    if (term.startsWith("E")) {
      String[] halves = term.substring(1, term.length() - 1).split("\\[");
      List<double[]> factors = vectors(halves[1], xi);
      assertEquals(Integer.parseInt(halves[0]), factors.size());
      return (factors.size() == 2 ? gradients(factors) : 0) - integral(factors.size() - 1, factors);
    }
    String[] halves = term.split(" ", 2);
    String digits = halves[0].replaceAll("\\D", "");
    int order = digits.isEmpty() ? halves[0].length() - 1 : Integer.parseInt(digits);
    return integral(order, vectors(xi == null ? halves[1] : halves[1] + " ξ", xi));
  }

  private List<double[]> vectors(String product, double[] xi) {
    List<double[]> vectors = new ArrayList<>();
    for (String factor : product.split("[, ·]+")) {
      String[] power = (factor + "^1").split("\\^");
      double[] vector =
          switch (power[0]) {
            case "ξ" -> xi;
            case "α" -> jets.jet(1);
            case "v" -> jets.jet(2);
            default -> jets.jet(Integer.parseInt(power[0].substring(1)));
          };
      vectors.addAll(Collections.nCopies(Integer.parseInt(power[1]), vector));
    }
    return vectors;
  }

  private double integral(int order, List<double[]> factors) {
    double[] product = chain.derivative(order).clone();
    factors.forEach(factor -> Arrays.setAll(product, i -> product[i] * factor[i]));
    return Arrays.stream(product).sum();
  }

  private static double gradients(List<double[]> pair) {
    return -dot(pair.get(0), Chain.laplacian(pair.get(1)));
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
