package org.cuspoid.linalg.internal.tensor;

import java.util.Arrays;
import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.internal.dense.DenseLu;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * Solves exactly with the bordered matrix of a {@link ModalSplit}'s approximation, at the cost of
 * one fast Poisson solve. Its solutions meet the border's equations Bᵀ x = g.
 */
final class Preconditioner implements BorderedSolver {
  private final ModalSplit split;
  private final double[] work;
  private final double[] borderScale;

  /** The border's high coefficients, divided by the high block. */
  private final double[][] reduced;

  private final DenseLu lu;

  Preconditioner(ModalSplit split, double[][] columns, double[] work) {
    this.split = split;
    this.work = work;
    int low = split.count();
    int size = low + columns.length;
    double[][] matrix = split.lowBlock(size);
    double unit = Math.abs(split.basis().value(low - 1)) + Math.abs(split.range().mean());
    borderScale = new double[columns.length];
    reduced = new double[columns.length][];
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j].clone();
      split.basis().analyse(column, work);
      Vectors.requireFinite("The border", column);
      borderScale[j] = Vectors.unitScale(Vectors.maxNorm(column)) / Vectors.unitScale(unit);
      Vectors.scale(borderScale[j], column);
      System.arraycopy(split.low(column), 0, matrix[low + j], 0, low);
      reduced[j] = column.clone();
      split.solveHigh(0, reduced[j]);
      for (int i = 0; i <= j; i++) {
        matrix[low + j][low + i] = -Vectors.dot(reduced[i], column);
      }
      for (int i = 0; i < low + j; i++) {
        matrix[i][low + j] = matrix[low + j][i];
      }
    }
    lu = DenseLu.of(matrix);
    lu.requireRegular();
  }

  /** Solves as {@link BorderedSolver} does; f and x may be one array. */
  @Override
  public double[] solve(double[] f, double[] g, double[] x) {
    if (x != f) {
      System.arraycopy(f, 0, x, 0, f.length);
    }
    split.basis().analyse(x, work);
    int low = split.count();
    double[] right = Arrays.copyOf(split.low(x), low + reduced.length);
    for (int j = 0; j < reduced.length; j++) {
      right[low + j] = borderScale[j] * g[j] - Vectors.dot(reduced[j], x);
    }
    double[] solution = lu.solve(right);
    Vectors.requireFinite("The solution of the bordered system", solution);
    double[] y = Arrays.copyOfRange(solution, low, solution.length);
    split.solveHigh(0, x);
    for (int j = 0; j < reduced.length; j++) {
      Vectors.add(-y[j], reduced[j], x);
    }
    split.setLow(solution, x);
    split.basis().synthesise(x, work);
    Vectors.multiply(borderScale, y, y);
    return y;
  }
}
