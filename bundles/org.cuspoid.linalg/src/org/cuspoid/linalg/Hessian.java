package org.cuspoid.linalg;

/**
 * A symmetric matrix H, possibly indefinite or singular, with the positive definite mass matrix W
 * that its eigenvalues refer to. Work such as a factorisation is done on demand and shared by all
 * calls on one instance. No method changes its arguments, except those named as output.
 */
public interface Hessian {
  /** Writes H x to {@code product}. */
  void apply(double[] x, double[] product);

  /**
   * Prepares to solve with [H, B; Bᵀ, 0], to full accuracy also where H alone is singular.
   *
   * @param columns the columns of B, of any scale; with none, the solver is for H itself
   * @throws SolverException if the bordered matrix is singular or not finite
   */
  BorderedSolver border(double[]... columns);

  /**
   * Returns at least the {@code count} eigenpairs of H v = μ W v nearest zero, or all there are.
   *
   * @param start approximate eigenvectors, such as those at a neighbouring point; may be empty
   * @param tolerance bound on the relative error of the vectors; the values are good to its square
   * @throws SolverException if H is not finite
   */
  Spectrum spectrum(int count, double[][] start, double tolerance);
}
