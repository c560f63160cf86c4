package org.cuspoid.linalg.internal.sparse;

import java.util.Arrays;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * S H S + E Eᵀ = L D Lᵀ, in a fill-reducing order. The diagonal S equilibrates H, and the columns
 * of E are the unit vectors of the {@link Pivots} that were raised, so the factors stay moderate
 * however singular H is.
 */
final class Factorisation {
  private final Graph graph;
  private final double[] scale;
  private final double[] scaled;
  private final int[] order;
  private final Pivots pivots;
  private final Elimination.Triangle triangle;
  private final double[][] raised;

  /** Factors a matrix, using up its values. */
  Factorisation(Structure structure, double[] values) {
    Vectors.requireFinite("The Hessian", values);
    graph = structure.graph();
    scaled = values;
    scale = equilibrate();
    Elimination elimination = structure.elimination();
    order = elimination.tree().order();
    pivots = new Pivots(scale.length);
    triangle = elimination.factor(scaled, pivots);
    int[] positions = pivots.raisedPositions();
    if (positions.length > Tolerances.MOST_RAISED_PIVOTS) {
      throw new SolverException(
          "The Hessian has " + positions.length + " vanishing pivots: the problem is not elliptic");
    }
    raised = new double[positions.length][scale.length];
    for (int j = 0; j < positions.length; j++) {
      raised[j][positions[j]] = 1;
      triangle.forward(raised[j]);
    }
  }

  /** Ruiz's iteration, with powers of two, until each row's largest entry is near one. */
  private double[] equilibrate() {
    double[] total = new double[graph.size()];
    double[] step = new double[total.length];
    Arrays.fill(total, 1);
    for (int pass = 0; pass < Tolerances.EQUILIBRATION_PASSES && measureRows(step); pass++) {
      Vectors.multiply(step, total, total);
      scaleBy(step);
    }
    return total;
  }

  private boolean measureRows(double[] step) {
    int[] starts = graph.starts();
    boolean unbalanced = false;
    for (int row = 0; row < step.length; row++) {
      double largest = 0;
      for (int slot = starts[row]; slot < starts[row + 1]; slot++) {
        double size = Math.abs(scaled[slot]);
        largest = size > largest ? size : largest;
      }
      int exponent = largest == 0 ? 0 : Math.getExponent(largest) / 2;
      step[row] = Double.longBitsToDouble((long) (Double.MAX_EXPONENT - exponent) << 52);
      unbalanced |= exponent != 0;
    }
    return unbalanced;
  }

  private void scaleBy(double[] step) {
    int[] starts = graph.starts();
    int[] columns = graph.columns();
    for (int row = 0; row < step.length; row++) {
      for (int slot = starts[row]; slot < starts[row + 1]; slot++) {
        scaled[slot] = scaled[slot] * step[row] * step[columns[slot]];
      }
    }
  }

  /** Returns the diagonal of S. */
  double[] scale() {
    return scale;
  }

  Pivots pivots() {
    return pivots;
  }

  /** Returns the columns of L⁻¹ E. */
  double[][] raised() {
    return raised;
  }

  /** Writes S H S x. */
  void multiply(double[] x, double[] product) {
    graph.multiply(scaled, x, product);
  }

  /** Returns L⁻¹ x, in the order of elimination. */
  double[] forward(double[] x) {
    double[] half = new double[x.length];
    for (int k = 0; k < half.length; k++) {
      half[k] = x[order[k]];
    }
    triangle.forward(half);
    return half;
  }

  /** Adds L⁻ᵀ times {@code half}, which is used up, to x. */
  void addBackward(double[] half, double[] x) {
    triangle.backward(half);
    for (int k = 0; k < half.length; k++) {
      x[order[k]] += half[k];
    }
  }
}
