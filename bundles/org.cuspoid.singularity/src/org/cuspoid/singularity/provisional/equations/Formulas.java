package org.cuspoid.singularity.provisional.equations;

import java.math.BigInteger;
import java.util.Collections;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.cuspoid.singularity.provisional.equations.BellPolynomial.Term;

/** The Bell sums of the jet equations and tests, spelt out. */
record Formulas(Equations.Form form, Notation notation) {
  /** Returns the name of the k-th derivative of the path s α + F(s) at 0. */
  String jet(int k) {
    return k == 1 ? "α" : k == 2 ? "v" : notation.indexed("F", k);
  }

  /** Returns the name of the k-th derivative of the reduced energy at 0. */
  String derivative(int k) {
    return notation.raised("r", "(" + k + ")") + "(0)";
  }

  String solution() {
    return isGeneral() ? notation.indexed("E", 1) + "[ξ] = 0 for all ξ" : "Δu + f = 0";
  }

  /** Returns the k-th derivative along the path of the equation for a solution. */
  String jetEquation(int k) {
    StringJoiner sum = new StringJoiner(" + ");
    if (!isGeneral()) {
      sum.add("Δ" + jet(k));
    }
    for (Term term : BellPolynomial.terms(k).reversed()) {
      int degree = term.degree();
      sum.add(factor(term) + (isGeneral() ? multilinear(term, true) : source(degree, term)));
    }
    return sum + (isGeneral() ? " = 0 for all ξ" : " = 0");
  }

  /**
   * Returns r⁽ᵏ⁾(0) for k ≥ 3. The terms with jets k − 1 and k drop out, because α is in the kernel
   * and the gradient vanishes.
   */
  String test(int k) {
    StringJoiner sum = new StringJoiner(" + ");
    for (Term term : BellPolynomial.terms(k)) {
      if (term.parts().getLast() <= k - 2) {
        sum.add(factor(term) + (isGeneral() ? multilinear(term, false) : integrand(term)));
      }
    }
    return isGeneral() ? sum.toString() : "-∫ (" + sum + ") dx";
  }

  private boolean isGeneral() {
    return form == Equations.Form.GENERAL;
  }

  private String multilinear(Term term, boolean tested) {
    StringJoiner arguments = new StringJoiner(", ", "[", "]");
    if (tested) {
      arguments.add("ξ");
    }
    for (int part : new TreeSet<>(term.parts())) {
      int count = Collections.frequency(term.parts(), part);
      arguments.add(count == 1 ? jet(part) : notation.repeated(jet(part), count));
    }
    return notation.indexed("E", term.degree() + (tested ? 1 : 0)) + arguments;
  }

  /** Returns a term of minus the energy's density; only the second derivative sees gradients. */
  private String integrand(Term term) {
    String source = source(term.degree() - 1, term);
    if (term.degree() > 2) {
      return source;
    }
    String first = "∇" + jet(term.parts().get(0));
    String second = "∇" + jet(term.parts().get(1));
    String product =
        first.equals(second) ? notation.raised("|" + first + "|", "2") : first + "·" + second;
    return "(" + source + " - " + product + ")";
  }

  private String source(int order, Term term) {
    StringJoiner product = new StringJoiner(" ");
    product.add(order <= 3 ? "f" + "'".repeat(order) : notation.raised("f", "(" + order + ")"));
    for (int part : new TreeSet<>(term.parts())) {
      int count = Collections.frequency(term.parts(), part);
      product.add(count == 1 ? jet(part) : notation.raised(jet(part), Integer.toString(count)));
    }
    return product.toString();
  }

  private static String factor(Term term) {
    return term.coefficient().equals(BigInteger.ONE) ? "" : term.coefficient() + " ";
  }
}
