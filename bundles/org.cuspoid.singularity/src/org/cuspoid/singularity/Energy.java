package org.cuspoid.singularity;

import java.util.Optional;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.singularity.provisional.symmetry.Symmetry;

/**
 * A smooth function E(u, p) of many unknowns and a few parameters, whose critical points in u are
 * the solutions. G is its gradient in u. Only derivatives are needed, never E itself.
 *
 * <p>Outside the domain of E the results hold NaN or infinities. At a kink of E, asking for a
 * derivative that does not exist throws {@link NotSmoothException}. Arguments are never changed,
 * results belong to the caller, and one instance serves one thread at a time.
 */
public interface Energy {
  /** Returns the number of unknowns. */
  int size();

  /** Returns the Taylor coefficients 0 … order of G along the path, as [order + 1][size]. */
  double[][] gradientSeries(Path path, int order);

  /**
   * Returns the Taylor coefficients of ∂G/∂p along the path, for the parameters with the given
   * indices, as [parameters.length][order + 1][size].
   */
  double[][][] parameterSeries(Path path, int order, int[] parameters);

  /**
   * Returns, for each entry of {@link #gradientSeries}, the size of the terms that were summed to
   * make it: its rounding error is about this times the machine epsilon, however much cancels.
   */
  double[][] magnitudeSeries(Path path, int order);

  /** Returns ∂G/∂u, paired with the matrix of {@link #mass}. It stays valid after later calls. */
  Hessian hessian(double[] state, double[] parameters);

  /** Returns W x, where xᵀ W x is the squared L² norm (the Euclidean one for a potential). */
  double[] mass(double[] x, double[] parameters);

  /** Returns max |u| over the domain, its boundary included, and over all fields. */
  double maxNorm(double[] state, double[] parameters);

  /** Returns what is known of the transformations that leave E unchanged. Provisional. */
  default Symmetry symmetry() {
    return Symmetry.NONE;
  }

  /** Returns where each field starts in a state, and then the state's length. */
  default int[] fieldStarts() {
    return new int[] {0, size()};
  }

  /** Returns this energy with its mass multiplied by a positive weight on each field. */
  default Energy weighted(double[] fieldWeights) {
    return this;
  }

  /**
   * Returns the diagonal of a norm that sees all of the domain and agrees with L² on constants,
   * where L² is too nearly blind to a part of it to guide steps. The array must not be changed.
   */
  default Optional<double[]> stepWeights() {
    return Optional.empty();
  }
}
