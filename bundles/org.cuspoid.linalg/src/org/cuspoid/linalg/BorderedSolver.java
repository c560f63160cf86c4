package org.cuspoid.linalg;

/** Solves H x + B y = f, Bᵀ x = g, with H of size n × n and B of size n × k. */
public interface BorderedSolver {
  /**
   * Writes x (length n) and returns y (length k).
   *
   * @throws SolverException if the system cannot be solved to working accuracy
   */
  double[] solve(double[] f, double[] g, double[] x);
}
