package org.cuspoid.linalg.internal.dense;

import java.util.Arrays;
import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * Factors the whole bordered matrix, then refines until each row holds to the rounding of its own
 * terms, which makes the result independent of the units of the unknowns.
 */
final class DenseBorderedSolver implements BorderedSolver {
  /** The border is made the largest part, so that no small entry of H is a pivot before it. */
  private static final double BORDER_WEIGHT = 4;

  private final int size;
  private final double[] columnScale;
  private final double[][] whole;
  private final DenseLu lu;

  DenseBorderedSolver(double[][] matrix, double[][] columns) {
    size = matrix.length;
    int total = size + columns.length;
    whole = new double[total][total];
    double largest = 0;
    for (int i = 0; i < size; i++) {
      System.arraycopy(matrix[i], 0, whole[i], 0, size);
      largest = Math.max(largest, Vectors.maxNorm(matrix[i]));
    }
    columnScale = new double[columns.length];
    for (int j = 0; j < columns.length; j++) {
      Vectors.requireFinite("The border", columns[j]);
      columnScale[j] =
          BORDER_WEIGHT
              * Vectors.unitScale(Vectors.maxNorm(columns[j]))
              / Vectors.unitScale(largest);
      for (int i = 0; i < size; i++) {
        whole[i][size + j] = columnScale[j] * columns[j][i];
        whole[size + j][i] = whole[i][size + j];
      }
    }
    lu = DenseLu.of(whole);
    lu.requireRegular();
  }

  @Override
  public double[] solve(double[] f, double[] g, double[] x) {
    double[] right = Arrays.copyOf(f, whole.length);
    for (int j = 0; j < columnScale.length; j++) {
      right[size + j] = columnScale[j] * g[j];
    }
    double[] solution = lu.solve(right);
    double[] residual = new double[whole.length];
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step < Tolerances.DENSE_REFINEMENTS; step++) {
      double error = backwardError(right, solution, residual);
      if (error <= Tolerances.DENSE_BACKWARD_ERROR
          || error > previous / Tolerances.LEAST_REFINEMENT_GAIN) {
        break;
      }
      previous = error;
      Vectors.add(1, lu.solve(residual), solution);
    }
    Vectors.requireFinite("The solution of the bordered system", solution);
    System.arraycopy(solution, 0, x, 0, size);
    double[] y = Arrays.copyOfRange(solution, size, whole.length);
    Vectors.multiply(columnScale, y, y);
    return y;
  }

  private double backwardError(double[] right, double[] solution, double[] residual) {
    double error = 0;
    for (int i = 0; i < whole.length; i++) {
      double sum = right[i];
      double magnitude = Math.abs(sum) + Double.MIN_NORMAL;
      for (int j = 0; j < whole.length; j++) {
        double term = whole[i][j] * solution[j];
        sum -= term;
        magnitude += Math.abs(term);
      }
      residual[i] = sum;
      error = Math.max(error, Math.abs(sum) / magnitude);
    }
    return error;
  }
}
