package org.cuspoid.discretisation;

import java.util.List;
import java.util.Map;
import org.cuspoid.singularity.Energy;

/** One problem at one resolution. */
public interface Discretisation {
  /** Returns the energy of the unknowns; values fixed by the boundary are not among them. */
  Energy energy();

  /**
   * Returns the same energy in a norm that balances fields of different units: its mass, which the
   * Hessian's eigenvalues refer to, is multiplied by a positive weight on each field. A single
   * field of a PDE has nothing to be balanced against, and is not weighted.
   */
  default Energy energy(double[] fieldWeights) {
    return energy().weighted(fieldWeights);
  }

  /** Returns where each field starts in a state, and then the state's length. */
  default int[] fieldStarts() {
    return energy().fieldStarts();
  }

  /** Returns the name of the resolution in results, such as 15x15; empty for a potential. */
  String label();

  /** Returns a typical distance between nodes, relative to the domain: h in an error C hᵖ. */
  double spacing();

  /** Returns the state given by a formula for each field; a field with none is zero. */
  double[] state(Map<String, String> formulas, double[] parameters);

  /**
   * Returns the state, or variation, that interpolates a snapshot of this problem at any
   * resolution. A snapshot taken at this resolution gives its state back exactly.
   */
  double[] state(Snapshot snapshot);

  /** Returns the norm and the mean of a state. */
  Moments moments(double[] state, double[] parameters);

  /** Returns the state at all nodes, with its boundary values. */
  Snapshot snapshot(double[] state, double[] parameters);

  /** Returns a variation, such as a kernel vector, at all nodes: zero where the state is fixed. */
  Snapshot variationSnapshot(double[] variation, double[] parameters);

  /**
   * Estimates how much of a snapshot taken at this resolution is unresolved, relative to its size,
   * from the tail of its expansion in each element. Zero where the elements are of low degree.
   */
  double roughness(Snapshot snapshot);

  /** Returns what the user should know of the solves so far, such as a change of solver. */
  List<String> notices();
}
