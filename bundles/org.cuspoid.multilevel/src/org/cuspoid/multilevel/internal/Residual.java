package org.cuspoid.multilevel.internal;

import java.util.Arrays;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.Jet;

/**
 * How far a {@link Jet} is from an A_n point, from one evaluation of the gradient along its path.
 *
 * @param forces the Taylor coefficients of G(w(s)), which vanish for each term of the path
 * @param overlaps for each term, what it lacks of ‖α‖ = 1 and F ⟂ α
 * @param conditions the coefficients gⱼ of r′(s)
 */
record Residual(double[][] forces, double[] overlaps, double[] conditions) {
  /** Evaluates up to the coefficient {@code last}, for a point of the given order. */
  static Residual of(Energy energy, Jet jet, int order, int last) {
    double[][] terms = jet.terms();
    double[][] forces = energy.gradientSeries(jet.path(), Math.max(last, terms.length - 1));
    double[] conditions = new double[forces.length];
    Arrays.setAll(conditions, j -> jet.work(forces, j));
    double[] weighted = energy.mass(terms[1], jet.parameters());
    double[] overlaps = new double[terms.length];
    for (int k = 1; k < terms.length; k++) {
      overlaps[k] = Vectors.dot(weighted, terms[k]);
      if (k >= order) {
        // From the leading derivative on, the force along the kernel is meant to stay.
        Vectors.add(-conditions[k], weighted, forces[k]);
      }
    }
    overlaps[1] = (overlaps[1] - 1) / 2;
    return new Residual(forces, overlaps, conditions);
  }
}
