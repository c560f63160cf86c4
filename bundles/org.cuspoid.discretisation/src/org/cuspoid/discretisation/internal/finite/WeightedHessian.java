package org.cuspoid.discretisation.internal.finite;

import java.util.Arrays;
import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.Hessians;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.provisional.Vectors;

/** A dense H with a diagonal mass W, held as S H S with S = 1/√W, whose mass is the identity. */
final class WeightedHessian implements Hessian {
  private final double[] roots;
  private final double[] scales;
  private final Hessian scaled;

  WeightedHessian(double[][] matrix, double[] weights) {
    roots = new double[weights.length];
    scales = new double[weights.length];
    double[][] balanced = new double[weights.length][weights.length];
    for (int i = 0; i < weights.length; i++) {
      roots[i] = Math.sqrt(weights[i]);
      scales[i] = 1 / roots[i];
      for (int j = 0; j <= i; j++) {
        balanced[i][j] = scales[i] * matrix[i][j] * scales[j];
        balanced[j][i] = balanced[i][j];
      }
    }
    scaled = Hessians.dense(balanced);
  }

  @Override
  public void apply(double[] x, double[] product) {
    scaled.apply(Vectors.product(roots, x), product);
    Vectors.multiply(roots, product, product);
  }

  @Override
  public BorderedSolver border(double[]... columns) {
    BorderedSolver solver = scaled.border(each(scales, columns));
    return (f, g, x) -> {
      double[] y = solver.solve(Vectors.product(scales, f), g, x);
      Vectors.multiply(scales, x, x);
      return y;
    };
  }

  @Override
  public Spectrum spectrum(int count, double[][] start, double tolerance) {
    Spectrum found = scaled.spectrum(count, each(roots, start), tolerance);
    return new Spectrum(found.offset(), found.values(), each(scales, found.vectors()));
  }

  private static double[][] each(double[] diagonal, double[][] vectors) {
    double[][] products = new double[vectors.length][];
    Arrays.setAll(products, k -> Vectors.product(diagonal, vectors[k]));
    return products;
  }
}
