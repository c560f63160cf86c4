package org.cuspoid.linalg.internal.sparse;

import java.util.Arrays;
import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.internal.dense.DenseLu;
import org.cuspoid.linalg.internal.dense.Eigenpairs;
import org.cuspoid.linalg.internal.dense.Rows;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * Solves a bordered system through a {@link Factorisation} A = H + E Eᵀ. The matrix [A, E, B; Eᵀ,
 * I, 0; Bᵀ, 0, 0] has the same solutions, and what is singular in H moves to its small dense Schur
 * complement, where pivots can be chosen freely.
 */
final class SchurSolver implements BorderedSolver {
  private final Factorisation factors;
  private final int raisedCount;
  private final double[][] border;
  private final double[] borderScale;

  /** The columns of D⁻¹ L⁻¹ [E, B]. */
  private final double[][] reduced;

  private final double[][] complement;
  private final DenseLu lu;

  SchurSolver(Factorisation factors, double[]... columns) {
    this.factors = factors;
    raisedCount = factors.raised().length;
    border = new double[columns.length][factors.scale().length];
    borderScale = new double[columns.length];
    double[][] halves = Arrays.copyOf(factors.raised(), raisedCount + columns.length);
    for (int j = 0; j < columns.length; j++) {
      Vectors.requireFinite("The border", columns[j]);
      Vectors.multiply(factors.scale(), columns[j], border[j]);
      borderScale[j] = Vectors.unitScale(Vectors.maxNorm(border[j]));
      Vectors.scale(borderScale[j], border[j]);
      halves[raisedCount + j] = factors.forward(border[j]);
    }
    reduced = new double[halves.length][factors.scale().length];
    complement = new double[halves.length][halves.length];
    double[][] magnitude = new double[halves.length][halves.length];
    for (int i = 0; i < halves.length; i++) {
      Vectors.multiply(factors.pivots().inverse(), halves[i], reduced[i]);
      for (int j = 0; j <= i; j++) {
        double corner = i == j && i < raisedCount ? 1 : 0;
        complement[i][j] = corner - Vectors.dot(reduced[i], halves[j]);
        complement[j][i] = complement[i][j];
        magnitude[i][j] = corner + Vectors.absoluteDot(reduced[i], halves[j]);
        magnitude[j][i] = magnitude[i][j];
      }
    }
    lu = new DenseLu(Rows.copy(complement), magnitude);
  }

  void requireRegular() {
    lu.requireRegular();
  }

  /** Returns how many eigenvalues of the bordered matrix are negative, by Haynsworth's formula. */
  int negatives() {
    return factors.pivots().negatives() + Eigenpairs.of(Rows.copy(complement)).negatives();
  }

  @Override
  public double[] solve(double[] f, double[] g, double[] x) {
    double[] y = new double[border.length];
    double error = solve(f, g, x, y, Tolerances.SPARSE_REFINEMENTS);
    if (!(error <= Tolerances.LARGEST_BACKWARD_ERROR)) {
      throw new SolverException(
          Double.isNaN(error)
              ? "The solution of the bordered system is not finite"
              : "The bordered Hessian is too near to singular for an accurate solution");
    }
    return y;
  }

  /** Returns H⁻¹ f, without a border; if H is singular, a huge multiple of its kernel. */
  double[] invert(double[] f, boolean refined) {
    double[] x = new double[f.length];
    solve(f, new double[0], x, new double[0], refined ? Tolerances.SPARSE_REFINEMENTS : 0);
    return x;
  }

  /** Writes x and y, and returns the last backward error that was measured. */
  private double solve(double[] f, double[] g, double[] x, double[] y, int refinements) {
    double[] top = new double[x.length];
    double[] bottom = new double[y.length];
    Vectors.multiply(factors.scale(), f, top);
    Vectors.multiply(borderScale, g, bottom);
    Arrays.fill(x, 0);
    correct(top, bottom, x, y);
    double error = refinements == 0 ? 0 : refine(top, bottom, x, y, refinements);
    Vectors.multiply(factors.scale(), x, x);
    Vectors.multiply(borderScale, y, y);
    return error;
  }

  private double refine(double[] f, double[] g, double[] x, double[] y, int refinements) {
    double[] top = new double[x.length];
    double[] bottom = new double[y.length];
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; ; step++) {
      factors.multiply(x, top);
      Vectors.add(-1, f, top);
      Vectors.scale(-1, top);
      double size = Vectors.maxNorm(x) + Vectors.maxNorm(y) + Double.MIN_NORMAL;
      double rowwise = 0;
      for (int j = 0; j < border.length; j++) {
        Vectors.add(-y[j], border[j], top);
        bottom[j] = g[j] - Vectors.dot(border[j], x);
        double terms = Vectors.absoluteDot(border[j], x) + Math.abs(g[j]) + Double.MIN_NORMAL;
        rowwise = Math.max(rowwise, Math.abs(bottom[j]) / terms);
      }
      double normwise = Vectors.maxNorm(top) / size;
      double error = Math.max(normwise, rowwise);
      if (!(error > Tolerances.SPARSE_BACKWARD_ERROR)
          || error > previous / Tolerances.LEAST_REFINEMENT_GAIN
          || step == refinements) {
        return Math.max(normwise, Vectors.maxNorm(bottom) / (size * x.length));
      }
      previous = error;
      correct(top, bottom, x, y);
    }
  }

  /** Adds the solution for the right sides f and g to x and y. */
  private void correct(double[] f, double[] g, double[] x, double[] y) {
    double[] half = factors.forward(f);
    double[] right = new double[reduced.length];
    for (int j = 0; j < right.length; j++) {
      right[j] = (j < raisedCount ? 0 : g[j - raisedCount]) - Vectors.dot(reduced[j], half);
    }
    double[] multipliers = lu.solve(right);
    Vectors.multiply(factors.pivots().inverse(), half, half);
    for (int j = 0; j < right.length; j++) {
      Vectors.add(-multipliers[j], reduced[j], half);
    }
    factors.addBackward(half, x);
    for (int j = 0; j < y.length; j++) {
      y[j] += multipliers[raisedCount + j];
    }
  }
}
