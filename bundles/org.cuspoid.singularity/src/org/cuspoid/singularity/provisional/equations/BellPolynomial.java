package org.cuspoid.singularity.provisional.equations;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The complete exponential Bell polynomials Bₙ(x₁, …, xₙ), with exact coefficients. */
public final class BellPolynomial {
  private BellPolynomial() {}

  /**
   * The monomial of one partition of n.
   *
   * @param coefficient the number of ways to split n things into sets of these sizes
   * @param parts the index of each factor, ascending: x₁² x₃ is 1, 1, 3
   */
  public record Term(BigInteger coefficient, List<Integer> parts) {
    /** Returns the number of factors. */
    public int degree() {
      return parts.size();
    }
  }

  /** Returns the terms of Bₙ for n ≥ 1, by descending degree. */
  public static List<Term> terms(int n) {
    List<Term> terms = new ArrayList<>();
    for (int degree = n; degree >= 1; degree--) {
      partition(n, degree, new ArrayList<>(), terms);
    }
    return terms;
  }

  /** Adds every way to extend the chosen parts by a count of parts that sum to the rest. */
  private static void partition(int rest, int count, List<Integer> chosen, List<Term> terms) {
    if (count == 0) {
      terms.add(new Term(coefficient(chosen), List.copyOf(chosen)));
      return;
    }
    int least = count == 1 ? rest : chosen.isEmpty() ? 1 : chosen.getLast();
    for (int part = least; part * count <= rest; part++) {
      chosen.add(part);
      partition(rest - part, count - 1, chosen, terms);
      chosen.removeLast();
    }
  }

  /** Returns n! / ∏ jₗ! (l!)^jₗ, where the part l occurs jₗ times. */
  private static BigInteger coefficient(List<Integer> parts) {
    BigInteger orderings = BigInteger.ONE;
    BigInteger repeats = BigInteger.ONE;
    int n = 0;
    for (int i = 0; i < parts.size(); i++) {
      for (int k = 1; k <= parts.get(i); k++) {
        orderings = orderings.multiply(BigInteger.valueOf(++n));
        repeats = repeats.multiply(BigInteger.valueOf(k));
      }
      repeats = repeats.multiply(BigInteger.valueOf(i - parts.indexOf(parts.get(i)) + 1));
    }
    return orderings.divide(repeats);
  }
}
