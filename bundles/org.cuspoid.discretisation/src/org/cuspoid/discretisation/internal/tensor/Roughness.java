package org.cuspoid.discretisation.internal.tensor;

import org.cuspoid.discretisation.internal.Tolerances;
import org.cuspoid.discretisation.internal.problem.Snapshots;
import org.cuspoid.linalg.provisional.Vectors;

/** Sums the last few Chebyshev coefficients on each line of nodes through each element. */
final class Roughness {
  private final TensorSpace space;

  /**
   * The weights that give the coefficients from nodal values, as
   * [axis][element][coefficient][node].
   */
  private final double[][][][] tails;

  Roughness(TensorSpace space) {
    this.space = space;
    tails = new double[space.axes().size()][][][];
    for (int a = 0; a < tails.length; a++) {
      Axis axis = space.axes().get(a);
      tails[a] = new double[axis.elementCount()][][];
      for (int e = 0; e < axis.elementCount(); e++) {
        boolean repeated = e > 0 && axis.element(e) == axis.element(e - 1);
        tails[a][e] = repeated ? tails[a][e - 1] : tail(axis.element(e).basis(), axis.degree());
      }
    }
  }

  /** Returns the largest sum over the size of its field; the offset does not count. */
  double of(double[][] fields) {
    double floor = Tolerances.LEAST_FIELD_SHARE * Snapshots.largest(fields);
    double roughness = 0;
    for (double[] field : fields) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (double value : field) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
      double largest = Math.max(-low, high);
      double size =
          Math.max(
              floor, Math.max(Tolerances.LEAST_VARIATION * largest, Math.min(high - low, largest)));
      for (int axis = 0; axis < tails.length && size != 0; axis++) {
        roughness = Math.max(roughness, largestTail(field, axis) / size);
      }
    }
    return roughness;
  }

  private double largestTail(double[] field, int axis) {
    int stride = space.nodes().stride(axis);
    double largest = 0;
    for (int line : space.nodes().facePoints(axis, 0)) {
      for (int e = 0; e < tails[axis].length; e++) {
        int first = line + e * space.degree() * stride;
        double sum = 0;
        for (double[] weights : tails[axis][e]) {
          double coefficient = 0;
          for (int i = 0; i < weights.length; i++) {
            coefficient += weights[i] * field[first + i * stride];
          }
          sum += Math.abs(coefficient);
        }
        largest = Math.max(largest, sum);
      }
    }
    return largest;
  }

  private static double[][] tail(Lagrange basis, int degree) {
    double[][] tail =
        new double[Math.max(2, degree / Tolerances.DEGREES_PER_TAIL_TERM)][degree + 1];
    double[] values = new double[degree + 1];
    for (int j = 0; j <= degree; j++) {
      double angle = Math.PI * j / degree;
      basis.values((1 + Math.cos(angle)) / 2, values, 0);
      double weight = (j == 0 || j == degree ? 0.5 : 1) / degree;
      for (int k = 0; k < tail.length; k++) {
        double factor = (k == 0 ? 1 : 2) * weight * Math.cos((degree - k) * angle);
        Vectors.add(factor, values, tail[k]);
      }
    }
    return tail;
  }
}
