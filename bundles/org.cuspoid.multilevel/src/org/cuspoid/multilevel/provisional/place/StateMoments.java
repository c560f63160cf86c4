package org.cuspoid.multilevel.provisional.place;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * The mean of each field, and its means weighted by cos(π/4 + ω·ξ) for three wave vectors ω, where
 * ξ runs over [−½, ½] along each axis. As integrals they hardly depend on the resolution, and no
 * symmetry of a domain keeps the weights, so mirror images differ in them. They are linear in the
 * state, so unlike a norm they stay smooth where a field passes zero.
 */
final class StateMoments {
  /** Unlike along the axes, and low enough for the coarsest level. Saved places depend on them. */
  private static final double[][] WAVES = {{2, 5, 8}, {5, 8, 2}, {8, 2, 5}};

  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

  /**
   * The decimals kept after the leading digit of a field's largest moment: those of {@link
   * Place#LOCATED}.
   */
  private static final int DECIMALS = 8;

  private final double[][] values;
  private final double[][] sums;
  private double volume;

  private StateMoments(double[][] values) {
    this.values = values;
    sums = new double[values.length][1 + WAVES.length];
  }

  /** Returns [field][moment]; for a potential, the unknowns themselves. */
  static double[][] of(Snapshot state) {
    StateMoments moments = new StateMoments(state.values());
    switch (state.geometry()) {
      case Geometry.Finite none -> {
        return state.values();
      }
      case Geometry.Tensor grid -> moments.integrate(grid);
      case Geometry.Simplices mesh -> moments.integrate(mesh);
    }
    return Arrays.stream(moments.sums).map(moments::means).toArray(double[][]::new);
  }

  private void integrate(Geometry.Tensor grid) {
    double[][] axes = grid.axes();
    double[][] weights =
        Arrays.stream(axes).map(axis -> weights(axis, grid.degree())).toArray(double[][]::new);
    double[] unit = new double[axes.length];
    for (int node = 0; node < values[0].length; node++) {
      double weight = 1;
      for (int a = 0, rest = node; a < axes.length; rest /= axes[a++].length) {
        double[] x = axes[a];
        unit[a] = (x[rest % x.length] - x[0]) / (x[x.length - 1] - x[0]);
        weight *= weights[a][rest % x.length];
      }
      add(node, unit, weight);
    }
  }

  /** Integrates the Lagrange polynomials, since on a ball each element has nodes of its own. */
  private static double[] weights(double[] x, int degree) {
    GaussIntegrator rule = RULES.legendre(degree / 2 + 1);
    double[] weights = new double[x.length];
    for (int first = 0, last = degree; last < x.length; first = last, last += degree) {
      double half = (x[last] - x[first]) / 2;
      for (int q = 0; q < rule.getNumberOfPoints(); q++) {
        double at = x[first] + half * (1 + rule.getPoint(q));
        for (int i = first; i <= last; i++) {
          double product = half * rule.getWeight(q);
          for (int j = first; j <= last; j++) {
            product *= i == j ? 1 : (at - x[j]) / (x[i] - x[j]);
          }
          weights[i] += product;
        }
      }
    }
    return weights;
  }

  private void integrate(Geometry.Simplices mesh) {
    double[][] x = mesh.coordinates();
    int dimension = x[0].length;
    double[] weights = new double[x.length];
    for (int[] cell : mesh.cells()) {
      double[][] edges = new double[dimension][];
      Arrays.setAll(edges, corner -> Vectors.plus(x[cell[corner + 1]], -1, x[cell[0]]));
      double size =
          Math.abs(new LUDecomposition(MatrixUtils.createRealMatrix(edges), 0).getDeterminant());
      Arrays.stream(cell).forEach(node -> weights[node] += size);
    }
    double[][] unit = new double[x.length][dimension];
    for (int axis = 0; axis < dimension; axis++) {
      int a = axis;
      var span = Arrays.stream(x).mapToDouble(node -> node[a]).summaryStatistics();
      for (int node = 0; node < x.length; node++) {
        unit[node][a] = (x[node][a] - span.getMin()) / (span.getMax() - span.getMin());
      }
    }
    IntStream.range(0, x.length).forEach(node -> add(node, unit[node], weights[node]));
  }

  private void add(int node, double[] unit, double weight) {
    volume += weight;
    for (int field = 0; field < values.length; field++) {
      sums[field][0] += weight * values[field][node];
    }
    for (int k = 0; k < WAVES.length; k++) {
      double phase = Math.PI / 4;
      for (int a = 0; a < unit.length; a++) {
        phase += WAVES[k][a] * (unit[a] - 0.5);
      }
      double factor = weight * Math.cos(phase);
      for (int field = 0; field < values.length; field++) {
        sums[field][1 + k] += factor * values[field][node];
      }
    }
  }

  private double[] means(double[] field) {
    double[] means = Vectors.times(1 / volume, field);

    int decimals =
        DECIMALS - (int) Math.floor(Math.log10(Vectors.maxNorm(means) + Double.MIN_NORMAL));
    return Arrays.stream(means)
        .map(
            mean ->
                BigDecimal.valueOf(mean).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue())
        .toArray();
  }
}
