package org.cuspoid.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReadingTest {
  private static final List<String> NAMES = List.of("u", "lambda", "l1", "mu1");
  private static final double U = 0.7;
  private static final double LAMBDA = 1.3;
  private static final double L1 = 2.1;
  private static final double MU1 = 0.4;

  private final Scope scope = new Scope(NAMES, Map.of());

  @Test
  void readsEveryDialectOfOneFormula() {
    reads(
        LAMBDA * Math.exp(U) - U * U / 2,
        "lambda*exp(u) - u^2/2",
        "lambda*np.exp(u) - u**2/2.",
        "lambda*numpy.exp(u) - math.pow(u, 2)/2",
        "lambda.*exp(u) - u.^2./2;",
        "\\[Lambda] Exp[u] - 5*^-1 Power[u, 2]",
        "λ·e^u − u²/2",
        "λ × E^u – 0.5u²",
        "\uD835\uDF06\u00A0exp(\uD835\uDC62)\u200B - u⋅u÷2",
        "$\\lambda\\,e^{u} - \\frac{1}{2}\\left(u\\right)^2$");
  }

  @Test
  void bindsAsMathematicsDoes() {
    reads(-U * U, "-u^2", "-u**2", "0-u²");
    reads(1 / (U * U), "u^-2", "u⁻²", "1/u/u");
    reads(512, "2^3^2", "2**3**2");
    reads(2 * U * L1, "2u l1", "(2)(u)(l1)", "2u*l1", "l1 (u+u)");
    reads(U * U * L1, "u^2 l1", "u²l1");
    reads(2e-3, "2e-3", "2.E−3", ".002", "2×10⁻³");
    reads(2 * Math.E - U, "2e-u");
    reads(MU1, "μ₁", "µ1", "mu_1", "\\mu_{1}");
    reads(Math.abs(U - Math.abs(-L1)), "|u - |-l1||", "Abs[u - l1]");
    reads(Math.sqrt(U) * Math.PI, "√u * π", "Pi √(u)", "np.pi*np.sqrt(u)");
    reads(Math.log(U), "ln(u)", "Log[u]", "log10(u)*log(10)", "log2(u)*ln(2)");
    reads(U, "min(u, l1)", "max(-1, u)", "min(u, 1e30)", "u*heaviside(u)");
  }

  @Test
  void refusesWhatIsAmbiguousWithTheMend() {
    refuses("0,5*u", 2, "0.5");
    refuses("exp(0,5*u)", 6, "0.5");
    refuses("max(u,0,5)", 8, "0.5");
    refuses("1/2u", 4, "a/(b*c)");
    refuses("e^2u", 4, "a^(b*c)");
    refuses("e^l1 u", 6, "a^(b*c)");
    refuses("u.^2.^3", 2, "(a^b)^c");
    refuses("u 2", 3, "* or ^");
    refuses("u(1+u)", 1, "u*(");
    refuses("sin u", 1, "sin(a)");
    refuses("sin^2(u)", 1, "sin(a)^n");
    refuses("Log[2, u]", 6, "log(a)/log(b)");
    refuses("√u l1", 1, "sqrt(");
  }

  @Test
  void pointsAtTheFault() {
    refuses("l1*exp(u", 7, "add ')'");
    refuses("exp(u]", 6, "write ')'");
    refuses("u)", 2, "never opened");
    refuses("u +", 4, "missing after '+'");
    refuses("u * / 2", 5, "missing before '/'");
    refuses(" ", 2, "empty");
    refuses("u = 0", 3, "only the expression");
    refuses("1.2.3", 1, "second decimal point");
    refuses("1e999", 1, "range");
    refuses("u/0", 2, "zero");
    refuses("u+log(-1)", 3, "finite");
    refuses("\uD835\uDC62 ? 1", 3, "heaviside");
  }

  @Test
  void suggestsTheNearestName() {
    refuses("lamda*u", 1, "'lambda'");
    refuses("2*L1", 3, "'l1'");
    refuses("epx(u)", 1, "'exp'");
    refuses("λu", 1, "'λ*u'");
    refuses("l1exp(u)", 1, "'l1*exp'");
  }

  @Test
  void declaredNamesHideConstantsAndOtherSpellings() {
    Scope own = new Scope(List.of("e", "λ", "lambda", "Max"), Map.of());
    assertEquals(5 + 20 + 300 + 7, own.parse("e + 10*λ + 100*lambda + Max").value(5, 2, 3, 7));
    assertTrue(Scope.nameFault("exp").isPresent());
    assertTrue(Scope.nameFault("2a").isPresent());
    assertFalse(Scope.nameFault("λ₁").isPresent());
  }

  @Test
  void noDeclarationHidesAPrefixedOrUprightConstant() {
    Scope own = new Scope(List.of("e", "tau", "E", "e1"), Map.of());
    for (String euler :
        List.of(
            "np.e",
            "math.e",
            "sympy.E",
            "ⅇ",
            "\\mathrm{e}",
            "\\mathrm e",
            "{\\rm e}",
            "\\mathrm{e^1}")) {
      assertEquals(5 * Math.E, own.parse("e*" + euler).value(5, 7, 11, 13), 1e-14, euler);
    }
    assertEquals(2 * Math.PI + 7, own.parse("math.tau + tau").value(5, 7));
    assertEquals(7 + 13, own.parse("\\mathrm{tau} + \\mathrm{e}_{1}").value(5, 7, 11, 13));
    reads(
        Math.exp(U), "\\mathrm{exp}(u)", "\\operatorname{exp}\\left(u\\right)", "\\mathrm{e}^{u}");
    refuses("2*np.l1", 3, "declared name alone");
  }

  @Test
  void anExponentApartFromItsNumberIsRefused() {
    refuses("1.5 e-3", 5, "1.5e-3 or 1.5*e-3");
    refuses("2\\,E+3", 4, "2e+3 or 2*E+3");
    refuses("2e −3", 2, "2e-3");
    Scope own = new Scope(List.of("d"), Map.of());
    assertTrue(fault(own, "1d-3").reason().contains("1e-3 or 1*d-3"));
    assertEquals(7 + 9.5, own.parse("2d - 3 + 2d-0.5").value(5));
  }

  @Test
  void anInvisibleSignIsRefused() {
    refuses("l1 \u00AD u", 4, "soft hyphen");
    refuses("l1\u2064u", 3, "U+2064");
  }

  @Test
  void definitionsComeInAnyOrderButNoCircle() {
    Scope defined =
        new Scope(NAMES, Map.of("a", "b^2", "b", "u+1", "c", "1+d", "d", "c", "bad", "u+"));
    assertEquals(9, defined.parse("a").value(2));
    assertTrue(fault(defined, "c").reason().contains("itself"));
    assertEquals("bad", fault(defined, "2*bad").definition().orElseThrow());
    FormulaException barred =
        assertThrows(FormulaException.class, () -> defined.parse("l1*a", List.of("l1")));
    assertEquals(4, barred.column());
  }

  @Test
  void statesItsLimitsAndWorksUpToThem() {
    assertTrue(fault(scope, "(".repeat(5000) + "u").reason().contains("limit"));
    assertTrue(fault(scope, "-".repeat(5000) + "u").reason().contains("limit"));
    assertTrue(fault(scope, "u+".repeat(30_000) + "u").reason().contains("limit"));
    Map<String, String> chain = new HashMap<>();
    for (int i = 0; i < 5000; i++) {
      chain.put("d" + i, "d" + (i + 1));
    }
    assertTrue(fault(new Scope(NAMES, chain), "d0").reason().contains("limit"));

    Expression slope = scope.parse("u*u+".repeat(10_000) + "0").derivative(0);
    double[][] series = new double[2][1];
    new Program(List.of(slope))
        .evaluate(new Input[] {Input.uniform(3, 1)}, 1, 0, 1, Output.into(series));
    assertEquals(60_000, series[0][0]);
    assertEquals(20_000, series[1][0]);
  }

  @Test
  void damagedFormulasGiveAResultOrAPlacedError() {
    String[] samples = {
      "l1*exp(u/(1+mu1*u))+max(u,0.5e-1)**2", "\\frac{\\lambda}{|u|}\\[Mu]1 √u⁻² .* Sin[u].^2"
    };
    String alphabet = "()[]{}|,.^*/+-_\\ e1u²⁻√λ;$\uD835\uDC62\0";
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      StringBuilder text = new StringBuilder(samples[trial % 2]);
      for (int edit = random.nextInt(4); edit >= 0 && !text.isEmpty(); edit--) {
        int at = random.nextInt(text.length());
        switch (random.nextInt(5)) {
          case 0 -> text.setLength(at);
          case 1, 2 -> text.deleteCharAt(at);
          default -> text.insert(at, alphabet.charAt(random.nextInt(alphabet.length())));
        }
      }
      try {
        scope.parse(text.toString()).derivative(0).value(U, LAMBDA, L1, MU1);
      } catch (FormulaException e) {
        refused++;
        assertTrue(e.column() >= 1 && e.offset() + e.length() <= text.length(), text::toString);
      }
    }
    assertTrue(refused > 10_000 && refused < 20_000);
  }

  private void reads(double expected, String... formulas) {
    for (String formula : formulas) {
      assertEquals(expected, scope.parse(formula).value(U, LAMBDA, L1, MU1), 1e-14, formula);
    }
  }

  private void refuses(String formula, int column, String mend) {
    FormulaException fault = fault(scope, formula);
    assertEquals(column, fault.column(), fault.getMessage());
    assertTrue(fault.getMessage().contains(mend), fault.getMessage());
  }

  private static FormulaException fault(Scope scope, String formula) {
    return assertThrows(FormulaException.class, () -> scope.parse(formula));
  }
}
