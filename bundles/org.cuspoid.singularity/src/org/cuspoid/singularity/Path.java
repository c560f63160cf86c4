package org.cuspoid.singularity;

/**
 * The polynomial path s ↦ (Σ state[k] sᵏ, Σ parameters[k] sᵏ). Both arrays hold at least the
 * constant coefficient; coefficients past their ends are zero.
 */
public record Path(double[][] state, double[][] parameters) {
  /** Returns the path with these state coefficients at fixed parameters. */
  public static Path at(double[] parameters, double[]... state) {
    return new Path(state, new double[][] {parameters});
  }
}
