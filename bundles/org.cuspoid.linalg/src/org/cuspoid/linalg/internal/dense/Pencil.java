package org.cuspoid.linalg.internal.dense;

import org.cuspoid.linalg.Hessian;

/** A Hessian that can also apply the mass of its eigenproblem H v = μ W v. */
public interface Pencil extends Hessian {
  /** Returns the number of unknowns. */
  int size();

  /** Writes W x. */
  void applyMass(double[] x, double[] product);
}
