package org.cuspoid.linalg;

import org.cuspoid.linalg.internal.dense.DenseHessian;
import org.cuspoid.linalg.internal.sparse.SparseHessian;

/**
 * Makes Hessians from matrices; {@link TensorOperator} makes those of tensor grids. The arrays are
 * kept, not copied, and must not change afterwards.
 */
public final class Hessians {
  private Hessians() {}

  /** Returns a small symmetric matrix with the identity as its mass. */
  public static Hessian dense(double[][] matrix) {
    for (double[] row : matrix) {
      requireLength("row", row, matrix.length);
    }
    return new DenseHessian(matrix);
  }

  /** Returns a sparse symmetric matrix; it and its mass have one value per slot of the pattern. */
  public static Hessian sparse(SparsePattern pattern, double[] values, double[] mass) {
    requireLength("values", values, pattern.slotCount());
    requireLength("mass", mass, pattern.slotCount());
    return new SparseHessian(pattern.structure(), values, mass);
  }

  /** Returns a sparse symmetric matrix with a diagonal mass, given as one value per unknown. */
  public static Hessian sparseLumped(SparsePattern pattern, double[] values, double[] mass) {
    requireLength("values", values, pattern.slotCount());
    requireLength("mass", mass, pattern.size());
    return new SparseHessian(pattern.structure(), values, mass);
  }

  static void requireLength(String name, double[] array, int length) {
    if (array.length != length) {
      throw new IllegalArgumentException(
          "The " + name + " must have length " + length + ", not " + array.length);
    }
  }
}
