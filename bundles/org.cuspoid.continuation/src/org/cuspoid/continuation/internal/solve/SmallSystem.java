package org.cuspoid.continuation.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.provisional.Vectors;

/** A few linear equations A y + b = 0, with any number of solutions. */
final class SmallSystem {
  private final int unknowns;
  private final List<double[]> rows = new ArrayList<>();
  private final List<Double> constants = new ArrayList<>();

  SmallSystem(int unknowns) {
    this.unknowns = unknowns;
  }

  void add(double[] row, double constant) {
    if (!Vectors.isFinite(row) || !Double.isFinite(constant)) {
      throw new SolverException("the formula or one of its derivatives is not finite");
    }
    rows.add(row);
    constants.add(constant);
  }

  double constant(int row) {
    return constants.get(row);
  }

  int size() {
    return rows.size();
  }

  /** Returns these equations with b zero but for one entry. */
  SmallSystem withOnlyConstant(int row, double constant) {
    SmallSystem changed = new SmallSystem(unknowns);
    for (int i = 0; i < rows.size(); i++) {
      changed.add(rows.get(i), i == row ? constant : 0);
    }
    return changed;
  }

  double largestRow() {
    return rows.stream().mapToDouble(Vectors::norm).max().orElse(0);
  }

  /** Returns the equations scaled to rows of length one, each alone or all by the same factor. */
  SmallSystem normalised(boolean eachAlone) {
    SmallSystem scaled = new SmallSystem(unknowns);
    double largest = largestRow();
    for (int i = 0; i < rows.size(); i++) {
      double length = eachAlone ? Vectors.norm(rows.get(i)) : largest;
      double factor = length > Double.MIN_NORMAL ? 1 / length : 0;
      scaled.add(Vectors.times(factor, rows.get(i)), factor * constants.get(i));
    }
    return scaled;
  }

  /** Returns the shortest least-squares solution, taking singular values below a cut as zero. */
  double[] solve(double cut) {
    SingularValueDecomposition svd = decompose();
    double[] values = svd.getSingularValues();
    double[] solution = new double[unknowns];
    for (int k = 0; k < values.length && values[k] > cut; k++) {
      double component = 0;
      for (int i = 0; i < rows.size(); i++) {
        component += svd.getU().getEntry(i, k) * constants.get(i);
      }
      solution = Vectors.plus(solution, -component / values[k], svd.getV().getColumn(k));
    }
    return solution;
  }

  /** Returns an orthonormal basis of the solutions of A y = 0, the best one last. */
  List<double[]> nullSpace(double cut) {
    SingularValueDecomposition svd = decompose();
    double[] values = svd.getSingularValues();
    return IntStream.range(0, unknowns)
        .filter(k -> values[k] <= cut)
        .mapToObj(svd.getV()::getColumn)
        .toList();
  }

  /** Rows of zeros make the matrix at least square, so that V is complete. */
  private SingularValueDecomposition decompose() {
    double[][] matrix = new double[Math.max(rows.size(), unknowns)][];
    Arrays.setAll(matrix, i -> i < rows.size() ? rows.get(i) : new double[unknowns]);
    return new SingularValueDecomposition(MatrixUtils.createRealMatrix(matrix));
  }
}
