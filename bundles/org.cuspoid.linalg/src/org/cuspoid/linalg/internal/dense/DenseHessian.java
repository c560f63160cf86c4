package org.cuspoid.linalg.internal.dense;

import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.provisional.Vectors;

/** The Hessian of a potential: small, dense, and with the identity as its mass. */
public record DenseHessian(double[][] matrix) implements Hessian {
  @Override
  public void apply(double[] x, double[] product) {
    for (int i = 0; i < matrix.length; i++) {
      product[i] = Vectors.dot(matrix[i], x);
    }
  }

  @Override
  public BorderedSolver border(double[]... columns) {
    return new DenseBorderedSolver(finiteCopy(), columns);
  }

  @Override
  public Spectrum spectrum(int count, double[][] start, double tolerance) {
    double[][] copy = finiteCopy();
    Eigenpairs pairs =
        copy.length <= Tolerances.LARGEST_FOR_JACOBI ? Jacobi.solve(copy) : Eigenpairs.of(copy);
    return new Spectrum(0, pairs.values(), pairs.vectors());
  }

  private double[][] finiteCopy() {
    for (double[] row : matrix) {
      Vectors.requireFinite("The Hessian", row);
    }
    return Rows.copy(matrix);
  }
}
