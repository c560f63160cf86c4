package org.cuspoid.linalg.internal.dense;

import static org.cuspoid.linalg.provisional.Vectors.EPSILON;

import org.cuspoid.linalg.SolverException;

/**
 * Gaussian elimination with complete pivoting. A pivot counts as zero when it is no larger than the
 * rounding error of the terms that made it, so the verdict does not depend on how rows are scaled.
 */
public final class DenseLu {
  private final double[][] lu;
  private final double[][] magnitude;
  private final int[] rowOrder;
  private final int[] columnOrder;
  private boolean singular;

  /**
   * Factors a matrix, using up both arguments.
   *
   * @param magnitude for each entry, the size of the terms that were summed to make it
   */
  public DenseLu(double[][] matrix, double[][] magnitude) {
    this.lu = matrix;
    this.magnitude = magnitude;
    rowOrder = new int[lu.length];
    for (int i = 0; i < lu.length; i++) {
      rowOrder[i] = i;
    }
    columnOrder = rowOrder.clone();
    for (int k = 0; k < lu.length; k++) {
      choosePivot(k);
      eliminate(k);
    }
  }

  /** Factors a matrix whose entries are exact, leaving it unchanged. */
  public static DenseLu of(double[][] matrix) {
    double[][] magnitude = Rows.copy(matrix);
    for (double[] row : magnitude) {
      for (int j = 0; j < row.length; j++) {
        row[j] = Math.abs(row[j]);
      }
    }
    return new DenseLu(Rows.copy(matrix), magnitude);
  }

  /** Throws a {@link SolverException} if a pivot was lost to rounding. */
  public void requireRegular() {
    if (singular) {
      throw new SolverException("The bordered Hessian is singular");
    }
  }

  /** Returns the solution; for a singular matrix, that of a regular one within rounding of it. */
  public double[] solve(double[] right) {
    int size = lu.length;
    double[] work = new double[size];
    for (int i = 0; i < size; i++) {
      double sum = right[rowOrder[i]];
      for (int j = 0; j < i; j++) {
        sum -= lu[i][j] * work[j];
      }
      work[i] = sum;
    }
    double[] solution = new double[size];
    for (int i = size - 1; i >= 0; i--) {
      double sum = work[i];
      for (int j = i + 1; j < size; j++) {
        sum -= lu[i][j] * work[j];
      }
      work[i] = sum / lu[i][i];
      solution[columnOrder[i]] = work[i];
    }
    return solution;
  }

  private void choosePivot(int k) {
    int row = k;
    int column = k;
    double best = 0;
    for (int i = k; i < lu.length; i++) {
      for (int j = k; j < lu.length; j++) {
        double size = Math.abs(lu[i][j]);
        if (size > best && size > EPSILON * magnitude[i][j]) {
          best = size;
          row = i;
          column = j;
        }
      }
    }
    if (best == 0) {
      singular = true;
      lu[k][k] = EPSILON * (magnitude[k][k] > 0 ? magnitude[k][k] : 1);
    }
    swap(lu, k, row, column);
    swap(magnitude, k, row, column);
    swap(rowOrder, k, row);
    swap(columnOrder, k, column);
  }

  private void eliminate(int k) {
    double[] pivotRow = lu[k];
    for (int i = k + 1; i < lu.length; i++) {
      double factor = lu[i][k] / pivotRow[k];
      lu[i][k] = factor;
      for (int j = k + 1; j < lu.length; j++) {
        double term = factor * pivotRow[j];
        lu[i][j] -= term;
        magnitude[i][j] += Math.abs(term);
      }
    }
  }

  private static void swap(double[][] matrix, int k, int row, int column) {
    double[] moved = matrix[k];
    matrix[k] = matrix[row];
    matrix[row] = moved;
    for (double[] entries : matrix) {
      double entry = entries[k];
      entries[k] = entries[column];
      entries[column] = entry;
    }
  }

  private static void swap(int[] order, int i, int j) {
    int moved = order[i];
    order[i] = order[j];
    order[j] = moved;
  }
}
