package org.cuspoid.study.internal.twogrid;

import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;

/**
 * How far a {@link Germ} is from an A_n point, from one evaluation of the gradient along its path.
 *
 * @param forces the Taylor coefficients of G(w(s)), which vanish for each term of the path
 * @param overlaps for each term, what it lacks of ‖α‖ = 1 and F ⟂ α
 * @param reduced the coefficients gⱼ of r′(s) = w′(s)ᵀ G(w(s)). The energy is stationary in F, so a
 *     path of degree m gives them up to j = 2m.
 */
record Defect(double[][] forces, double[] overlaps, double[] reduced) {
  /** Evaluates up to the coefficient {@code last}, for a point of the given order. */
  static Defect of(Energy energy, Germ germ, int order, int last) {
    double[][] terms = germ.terms();
    double[][] forces = energy.gradientSeries(germ.path(), Math.max(last, terms.length - 1));
    double[] reduced = new double[forces.length];
    for (int j = 0; j < reduced.length; j++) {
      for (int k = 1; k < terms.length && k <= j + 1; k++) {
        reduced[j] += k * Vectors.dot(terms[k], forces[j + 1 - k]);
      }
    }
    double[] weighted = energy.mass(terms[1], germ.parameters());
    double[] overlaps = new double[terms.length];
    for (int k = 1; k < terms.length; k++) {
      overlaps[k] = Vectors.dot(weighted, terms[k]);
      if (k >= order) {
        // From the leading derivative on, the force along the kernel is meant to stay.
        Vectors.add(-reduced[k], weighted, forces[k]);
      }
    }
    overlaps[1] = (overlaps[1] - 1) / 2;
    return new Defect(forces, overlaps, reduced);
  }
}
