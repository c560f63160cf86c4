package org.cuspoid.study.internal.twogrid;

import java.util.List;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Path;
import org.cuspoid.singularity.provisional.Position;

/**
 * An A_n point together with the path w(s) = u + s α + F(s) through it, or a change of both.
 *
 * @param terms the Taylor coefficients of the path: u, α, F″(0) / 2, …
 */
public record Germ(double[][] terms, double[] parameters) {
  /** Returns the germ with these derivatives α, F″(0), …, in arrays of its own. */
  public static Germ of(Position position, List<double[]> jets) {
    double[][] terms = new double[jets.size() + 1][];
    terms[0] = position.state().clone();
    for (int k = 1; k < terms.length; k++) {
      terms[k] = jets.get(k - 1).clone();
      Vectors.scale(1 / factorial(k), terms[k]);
    }
    return new Germ(terms, position.parameters().clone());
  }

  static double factorial(int k) {
    return k <= 1 ? 1 : k * factorial(k - 1);
  }

  Position position() {
    return new Position(terms[0], parameters);
  }

  Path path() {
    return Path.at(parameters, terms);
  }

  /** Returns a germ of this shape that is zero. */
  Germ zero() {
    return new Germ(new double[terms.length][terms[0].length], new double[parameters.length]);
  }

  /** Adds a multiple of another germ, in place, and returns this one. */
  Germ add(double factor, Germ other) {
    for (int k = 0; k < terms.length; k++) {
      Vectors.add(factor, other.terms[k], terms[k]);
    }
    Vectors.add(factor, other.parameters, parameters);
    return this;
  }

  /** Interpolates this point, with its boundary values, into new arrays. */
  Germ moved(Discretisation from, Discretisation to) {
    double[][] moved = new double[terms.length][];
    moved[0] = to.state(from.snapshot(terms[0], parameters));
    for (int k = 1; k < terms.length; k++) {
      moved[k] = to.state(from.variationSnapshot(terms[k], parameters));
    }
    return new Germ(moved, parameters.clone());
  }

  /** Interpolates this change of a point that has the given parameters. */
  Germ movedChange(Discretisation from, Discretisation to, double[] where) {
    double[][] moved = new double[terms.length][];
    for (int k = 0; k < terms.length; k++) {
      moved[k] = to.state(from.variationSnapshot(terms[k], where));
    }
    return new Germ(moved, parameters.clone());
  }
}
