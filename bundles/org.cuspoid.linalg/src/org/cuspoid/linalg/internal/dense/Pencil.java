package org.cuspoid.linalg.internal.dense;

/** The two matrices of the eigenproblem H v = μ W v. */
public interface Pencil {
  /** Returns the number of unknowns. */
  int size();

  /** Writes H x. */
  void apply(double[] x, double[] product);

  /** Writes W x. */
  void applyMass(double[] x, double[] product);
}
