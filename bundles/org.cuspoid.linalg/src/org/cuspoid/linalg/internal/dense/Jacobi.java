package org.cuspoid.linalg.internal.dense;

import static org.cuspoid.linalg.provisional.Vectors.EPSILON;

import org.cuspoid.linalg.internal.Tolerances;

/**
 * Jacobi's eigenvalue method. It is slower than {@link TridiagonalQl}, but keeps the small
 * eigenvalues of a matrix whose rows are of very different sizes.
 */
final class Jacobi {
  private Jacobi() {}

  /** Returns all pairs, using up the matrix. */
  static Eigenpairs solve(double[][] matrix) {
    int size = matrix.length;
    double[][] vectors = new double[size][size];
    for (int i = 0; i < size; i++) {
      vectors[i][i] = 1;
    }
    boolean rotated = true;
    for (int sweep = 0; rotated && sweep < Tolerances.EIGENVALUE_SWEEPS; sweep++) {
      rotated = false;
      for (int p = 0; p < size; p++) {
        for (int q = p + 1; q < size; q++) {
          rotated |= annihilate(matrix, p, q, vectors);
        }
      }
    }
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      values[i] = matrix[i][i];
    }
    return Eigenpairs.sorted(values, vectors);
  }

  private static boolean annihilate(double[][] matrix, int p, int q, double[][] vectors) {
    double first = matrix[p][p];
    double second = matrix[q][q];
    double coupling = matrix[p][q];
    if (Math.abs(coupling) <= EPSILON * Math.sqrt(Math.abs(first)) * Math.sqrt(Math.abs(second))) {
      return false;
    }
    double half = (second - first) / 2;
    double tangent = coupling / (half + Math.copySign(Math.hypot(half, coupling), half));
    double cosine = 1 / Math.sqrt(1 + tangent * tangent);
    Rows.rotate(cosine, tangent * cosine, matrix[p], matrix[q]);
    Rows.rotate(cosine, tangent * cosine, vectors[p], vectors[q]);
    matrix[p][p] = first - tangent * coupling;
    matrix[q][q] = second + tangent * coupling;
    matrix[p][q] = 0;
    matrix[q][p] = 0;
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][p] = matrix[p][i];
      matrix[i][q] = matrix[q][i];
    }
    return true;
  }
}
