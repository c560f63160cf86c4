package org.cuspoid.linalg.internal.dense;

import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.provisional.Vectors;

/** The Hessian of a potential: small, dense, and with the identity as its mass. */
public final class DenseHessian implements Hessian {
  private static final int LARGEST_FOR_JACOBI = 48;

  private final double[][] matrix;

  /** Keeps the matrix. */
  public DenseHessian(double[][] matrix) {
    this.matrix = matrix;
  }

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
    Eigenpairs pairs = copy.length <= LARGEST_FOR_JACOBI ? Jacobi.solve(copy) : Eigenpairs.of(copy);
    return new Spectrum(0, pairs.values(), pairs.vectors());
  }

  private double[][] finiteCopy() {
    double[][] copy = new double[matrix.length][];
    for (int i = 0; i < copy.length; i++) {
      Vectors.requireFinite("The Hessian", matrix[i]);
      copy[i] = matrix[i].clone();
    }
    return copy;
  }
}
