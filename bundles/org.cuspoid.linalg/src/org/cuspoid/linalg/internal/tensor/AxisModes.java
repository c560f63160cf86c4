package org.cuspoid.linalg.internal.tensor;

import java.util.Optional;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.internal.dense.Eigenpairs;
import org.cuspoid.linalg.internal.transform.LineMap;
import org.cuspoid.linalg.internal.transform.MatrixMap;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * The eigenpairs K Φ = M Φ Λ of one axis, with Φᵀ M Φ = I.
 *
 * @param values the eigenvalues, ascending
 * @param analysis Φᵀ
 * @param synthesis Φ
 */
record AxisModes(
    double[] values, double[][] lowest, LineMap analysis, LineMap synthesis, LineMap[] pairMaps) {
  private AxisModes(double[] values, double[][] lowest, LineMap... maps) {
    this(values, lowest, maps[0], maps[1], new LineMap[Tolerances.MOST_AXIS_MODES + 1]);
  }

  /** Tells whether the modes can be had at a fair price. */
  static boolean areAffordable(Axis axis) {
    return axis.size() <= Tolerances.LARGEST_DIAGONALISED || UniformAxis.of(axis).isPresent();
  }

  static AxisModes of(Axis axis) {
    Optional<UniformAxis> recognised = UniformAxis.of(axis);
    if (recognised.isEmpty()) {
      return diagonalise(axis);
    }
    UniformAxis uniform = recognised.get();
    boolean fast = axis.size() > Tolerances.LARGEST_MATRIX_TRANSFORM;
    double[][] modes = new double[fast ? Tolerances.MOST_AXIS_MODES : axis.size()][];
    for (int k = 0; k < modes.length; k++) {
      modes[k] = uniform.modes().row(k);
    }
    return new AxisModes(
        uniform.values(), modes, fast ? uniform.modes().fastMaps() : products(modes));
  }

  private static AxisModes diagonalise(Axis axis) {
    int size = axis.size();
    double[] scale = new double[size];
    for (int i = 0; i < size; i++) {
      scale[i] = 1 / Math.sqrt(axis.mass()[i]);
    }
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] = scale[i] * scale[j] * axis.entry(i, j);
      }
    }
    Eigenpairs pairs = Eigenpairs.of(matrix);
    double[] product = new double[size];
    for (int k = 0; k < size; k++) {
      double[] mode = pairs.vectors()[k];
      Vectors.multiply(scale, mode, mode);
      // On graded elements the quotient holds more digits of a low eigenvalue.
      axis.graph().multiply(axis.stiffness(), mode, product);
      pairs.values()[k] = Vectors.dot(mode, product);
    }
    return new AxisModes(pairs.values(), pairs.vectors(), products(pairs.vectors()));
  }

  private static LineMap[] products(double[][] modes) {
    return new LineMap[] {new MatrixMap(modes), new MatrixMap(Vectors.transpose(modes))};
  }

  /** Returns the sums against the product of each {@link #pair} of the lowest modes. */
  synchronized LineMap pairs(int count) {
    if (pairMaps[count] == null) {
      double[][] products = new double[pair(count, 0)][values.length];
      for (int k = 0; k < count; k++) {
        for (int l = 0; l <= k; l++) {
          Vectors.multiply(lowest[k], lowest[l], products[pair(k, l)]);
        }
      }
      pairMaps[count] = new MatrixMap(products);
    }
    return pairMaps[count];
  }

  /** Numbers the unordered pairs. */
  static int pair(int k, int l) {
    int larger = Math.max(k, l);
    return larger * (larger + 1) / 2 + Math.min(k, l);
  }
}
