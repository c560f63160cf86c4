package org.cuspoid.singularity.provisional;

import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Path;

/**
 * The Taylor polynomial of the path w(s) = u + s α + F(s) at some parameters, or a change of both.
 * {@link Jets} finds it by bordered solves; on a fine grid it is found by defect correction.
 *
 * @param terms its coefficients: u, α, F″(0) / 2, …
 */
public record Jet(double[][] terms, double[] parameters) {
  /** Returns the polynomial with these derivatives α, F″(0), …, in arrays of its own. */
  public static Jet of(Position position, List<double[]> derivatives) {
    double[][] terms = new double[derivatives.size() + 1][];
    terms[0] = position.state().clone();
    for (int k = 1; k < terms.length; k++) {
      terms[k] = Vectors.times(1 / CombinatoricsUtils.factorialDouble(k), derivatives.get(k - 1));
    }
    return new Jet(terms, position.parameters().clone());
  }

  /** Returns where the path starts. */
  public Position position() {
    return new Position(terms[0], parameters);
  }

  /** Returns the path, for an energy to be expanded along. */
  public Path path() {
    return Path.at(parameters, terms);
  }

  /**
   * Returns coefficient j of w′(s)ᵀ f(s). For f = G(w(s)) that is the condition gⱼ; since the
   * energy is stationary in F, a polynomial of degree m gives it up to j = 2m.
   */
  public double work(double[][] force, int j) {
    double sum = 0;
    for (int k = Math.min(terms.length - 1, j + 1); k >= 1; k--) {
      sum += k * Vectors.dot(terms[k], force[j + 1 - k]);
    }
    return sum;
  }

  /** Returns a jet of this shape that is zero. */
  public Jet zero() {
    return new Jet(new double[terms.length][terms[0].length], new double[parameters.length]);
  }

  /** Adds a multiple of another jet, in place since these can be large, and returns this one. */
  public Jet add(double factor, Jet other) {
    for (int k = 0; k < terms.length; k++) {
      Vectors.add(factor, other.terms[k], terms[k]);
    }
    Vectors.add(factor, other.parameters, parameters);
    return this;
  }
}
