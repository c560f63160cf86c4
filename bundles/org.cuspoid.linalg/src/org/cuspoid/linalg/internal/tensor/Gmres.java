package org.cuspoid.linalg.internal.tensor;

import java.util.Arrays;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * Restarted GMRES on a bordered system, preconditioned from the left, so that what it minimises is
 * close to the error. The {@link Preconditioner} keeps the border's equations satisfied.
 */
record Gmres(Hessian hessian, double[][] columns, Preconditioner preconditioner) {
  /** Writes x and returns y. */
  double[] solve(double[] f, double[] g, double[] x) throws StallException {
    double[] y = preconditioner.solve(f, g, x);
    // Without the part that the border takes up, what is left sets the scale of the errors.
    double[] right = f.clone();
    for (int j = 0; j < columns.length; j++) {
      Vectors.add(-y[j], columns[j], right);
    }
    double[] correction = new double[x.length];
    double[] missing = new double[columns.length];
    double previous = Double.POSITIVE_INFINITY;
    for (int cycle = 0; cycle <= Tolerances.GMRES_CYCLES; cycle++) {
      hessian.apply(x, correction);
      Vectors.scale(-1, correction);
      Vectors.add(1, right, correction);
      for (int j = 0; j < columns.length; j++) {
        missing[j] = g[j] - Vectors.dot(columns[j], x);
      }
      double[] change = preconditioner.solve(correction, missing, correction);
      double error = Vectors.norm(correction);
      double size = Vectors.norm(x);
      boolean stuck = error > previous / Tolerances.LEAST_GMRES_GAIN;
      if (error
          <= (stuck
                  ? Tolerances.LARGEST_GMRES_ERROR
                  : Tolerances.GMRES_MARGIN * Tolerances.GMRES_ERROR)
              * size) {
        Vectors.add(1, correction, x);
        Vectors.add(1, change, y);
        return y;
      }
      if (stuck) {
        break;
      }
      previous = error;
      Vectors.scale(1 / error, correction);
      Vectors.add(error, cycle(correction, Tolerances.GMRES_ERROR * size / error), x);
    }
    throw new StallException("its iteration did not converge");
  }

  /** Returns the solution for a unit right side, once its residual is below the goal. */
  private double[] cycle(double[] first, double goal) {
    double[][] basis = new double[Tolerances.GMRES_RESTART + 1][];
    double[][] triangle = new double[Tolerances.GMRES_RESTART][];
    double[] cosines = new double[Tolerances.GMRES_RESTART];
    double[] sines = new double[Tolerances.GMRES_RESTART];
    double[] right = new double[Tolerances.GMRES_RESTART + 1];
    basis[0] = first;
    right[0] = 1;
    int k = 0;
    for (; k < Tolerances.GMRES_RESTART && Math.abs(right[k]) > goal; k++) {
      double[] column = extend(basis, k);
      for (int j = 0; j < k; j++) {
        rotate(cosines[j], sines[j], column, j);
      }
      double length = Math.hypot(column[k], column[k + 1]);
      cosines[k] = column[k] / length;
      sines[k] = column[k + 1] / length;
      rotate(cosines[k], sines[k], column, k);
      rotate(cosines[k], sines[k], right, k);
      triangle[k] = column;
    }
    double[] weights = Arrays.copyOf(right, k);
    for (int j = k - 1; j >= 0; j--) {
      weights[j] /= triangle[j][j];
      for (int i = 0; i < j; i++) {
        weights[i] -= triangle[j][i] * weights[j];
      }
    }
    return Vectors.combine(weights, basis);
  }

  /** Does a step of Arnoldi's method, and returns the new column of its Hessenberg matrix. */
  private double[] extend(double[][] basis, int k) {
    double[] next = new double[basis[k].length];
    hessian.apply(basis[k], next);
    preconditioner.solve(next, new double[columns.length], next);
    double[] column = new double[k + 2];
    for (int j = k; j >= 0; j--) {
      column[j] = Vectors.dot(basis[j], next);
      Vectors.add(-column[j], basis[j], next);
    }
    column[k + 1] = Vectors.norm(next);
    Vectors.scale(1 / column[k + 1], next);
    basis[k + 1] = next;
    return column;
  }

  private static void rotate(double cosine, double sine, double[] column, int j) {
    double upper = column[j];
    column[j] = cosine * upper + sine * column[j + 1];
    column[j + 1] = cosine * column[j + 1] - sine * upper;
  }
}
