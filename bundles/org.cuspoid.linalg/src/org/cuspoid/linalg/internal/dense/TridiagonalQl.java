package org.cuspoid.linalg.internal.dense;

import java.util.Arrays;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.provisional.Vectors;

/** Householder's reduction to a tridiagonal matrix, then QL steps with Wilkinson's shift. */
final class TridiagonalQl {
  private final double[][] matrix;
  private final int size;
  private final double[] diagonal;
  private final double[] coupling;
  private final double[][] vectors;

  TridiagonalQl(double[][] matrix) {
    this.matrix = matrix;
    size = matrix.length;
    diagonal = new double[size];
    coupling = new double[size];
    vectors = new double[size][size];
  }

  Eigenpairs solve() {
    double largest = 0;
    for (double[] row : matrix) {
      Vectors.requireFinite("The Hessian", row);
      largest = Math.max(largest, Vectors.maxNorm(row));
    }
    // At unit size, no square overflows and a negligible coupling is one below epsilon.
    double unit = Vectors.unitScale(largest);
    for (double[] row : matrix) {
      Vectors.scale(unit, row);
    }
    double[][] reflectors = new double[size][];
    for (int k = size - 1; k > 0; k--) {
      reflectors[k] = reflect(k);
    }
    for (int k = 0; k < size; k++) {
      diagonal[k] = matrix[k][k];
      accumulate(k, reflectors);
    }
    for (int k = 0; k < size; k++) {
      isolate(k);
    }
    Vectors.scale(1 / unit, diagonal);
    return Eigenpairs.sorted(diagonal, vectors);
  }

  /** Clears row k left of its neighbour with I − v vᵀ, and returns v. */
  private double[] reflect(int k) {
    double[] v = Arrays.copyOf(matrix[k], k);
    double norm = Math.copySign(Math.sqrt(Vectors.dot(v, v)), v[k - 1]);
    if (Math.abs(norm) < Tolerances.LEAST_REFLECTED_NORM) {
      return new double[0];
    }
    coupling[k - 1] = -norm;
    v[k - 1] += norm;
    Vectors.scale(1 / Math.sqrt(norm * v[k - 1]), v);
    double[] w = new double[k];
    for (int i = 0; i < k; i++) {
      Vectors.add(v[i], matrix[i], w);
    }
    Vectors.add(-Vectors.dot(v, w) / 2, v, w);
    for (int i = 0; i < k; i++) {
      Rows.add(-v[i], w, matrix[i], k);
      Rows.add(-w[i], v, matrix[i], k);
    }
    return v;
  }

  private void accumulate(int k, double[][] reflectors) {
    double[] vector = vectors[k];
    vector[k] = 1;
    for (int j = k + 1; j < size; j++) {
      Rows.add(-Vectors.dot(reflectors[j], vector), reflectors[j], vector, reflectors[j].length);
    }
  }

  private void isolate(int first) {
    for (int step = 0; step < Tolerances.EIGENVALUE_SWEEPS; step++) {
      int last = first;
      while (Math.abs(coupling[last]) > Tolerances.QL_DEFLATION) {
        last++;
      }
      if (last == first) {
        return;
      }
      chase(first, last);
    }
    throw new SolverException("The eigenvalues of a dense matrix did not converge");
  }

  private void chase(int first, int last) {
    double ratio = (diagonal[first + 1] - diagonal[first]) / (2 * coupling[first]);
    double root = ratio + Math.copySign(Math.sqrt(ratio * ratio + 1), ratio);
    double lead = diagonal[last] - diagonal[first] + coupling[first] / root;
    double sine = 1;
    double cosine = 1;
    double moved = 0;
    for (int i = last - 1; i >= first; i--) {
      double bulge = sine * coupling[i];
      double kept = cosine * coupling[i];
      double length = Math.sqrt(bulge * bulge + lead * lead);
      coupling[i + 1] = length;
      if (length == 0) {
        diagonal[i + 1] -= moved;
        coupling[last] = 0;
        return;
      }
      sine = bulge / length;
      cosine = lead / length;
      double lower = diagonal[i + 1] - moved;
      double mixed = (diagonal[i] - lower) * sine + 2 * cosine * kept;
      moved = sine * mixed;
      diagonal[i + 1] = lower + moved;
      lead = cosine * mixed - kept;
      Rows.rotate(cosine, sine, vectors[i], vectors[i + 1]);
    }
    diagonal[first] -= moved;
    coupling[first] = lead;
    coupling[last] = 0;
  }
}
