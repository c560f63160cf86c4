package org.cuspoid.singularity.provisional.equations;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.Path;

/**
 * Central differences, with unit spacing, for u″ + f(u, x) = 0 around u = 0. The derivatives of f
 * are random, except that f′ is the first eigenvalue, so u = 0 is a fold with a sine as its kernel.
 */
final class Chain implements Energy, Hessian {
  static final int NODES = 6;
  static final int ORDERS = 14;

  private final double[][] derivatives = new double[ORDERS][NODES];

  Chain(long seed) {
    Random random = new Random(seed);
    Arrays.fill(derivatives[1], 2 - 2 * Math.cos(Math.PI / (NODES + 1)));
    for (int order = 2; order < ORDERS; order++) {
      derivatives[order] = random.doubles(NODES, -1, 1).toArray();
    }
  }

  static double[] kernel() {
    return IntStream.rangeClosed(1, NODES)
        .mapToDouble(i -> Math.sqrt(2.0 / (NODES + 1)) * Math.sin(Math.PI * i / (NODES + 1)))
        .toArray();
  }

  static double[] laplacian(double[] x) {
    return IntStream.range(0, NODES)
        .mapToDouble(i -> (i > 0 ? x[i - 1] : 0) - 2 * x[i] + (i < NODES - 1 ? x[i + 1] : 0))
        .toArray();
  }

  double[] derivative(int order) {
    return derivatives[order];
  }

  @Override
  public int size() {
    return NODES;
  }

  @Override
  public double[][] gradientSeries(Path path, int order) {
    double[][] state = path.state();
    double[][] series = new double[order + 1][NODES];
    for (int j = 1; j <= order && j < state.length; j++) {
      series[j] = Arrays.stream(laplacian(state[j])).map(x -> -x).toArray();
    }
    for (int node = 0; node < NODES; node++) {
      double[] power = new double[order + 1];
      power[0] = 1;
      for (int k = 1; k <= order; k++) {
        // From u(s)^(k − 1) / (k − 1)! to u(s)^k / k!, in place because u(0) = 0.
        for (int j = order; j >= 0; j--) {
          power[j] = 0;
          for (int i = 1; i <= j && i < state.length; i++) {
            power[j] += state[i][node] * power[j - i] / k;
          }
          series[j][node] -= derivatives[k][node] * power[j];
        }
      }
    }
    return series;
  }

  @Override
  public double[] mass(double[] x, double[] parameters) {
    return x.clone();
  }

  @Override
  public Hessian hessian(double[] state, double[] parameters) {
    return this;
  }

  @Override
  public void apply(double[] x, double[] product) {
    double[] laplacian = laplacian(x);
    Arrays.setAll(product, i -> -laplacian[i] - derivatives[1][i] * x[i]);
  }

  @Override
  public BorderedSolver border(double[]... columns) {
    RealMatrix matrix = new Array2DRowRealMatrix(NODES + 1, NODES + 1);
    for (int i = 0; i < NODES; i++) {
      double[] unit = new double[NODES];
      unit[i] = 1;
      apply(unit.clone(), unit);
      matrix.setSubMatrix(new double[][] {unit}, i, 0);
      matrix.setEntry(i, NODES, columns[0][i]);
      matrix.setEntry(NODES, i, columns[0][i]);
    }
    return (f, g, x) -> {
      double[] both =
          new LUDecomposition(matrix).getSolver().solve(new ArrayRealVector(f, g)).toArray();
      System.arraycopy(both, 0, x, 0, NODES);
      return new double[] {both[NODES]};
    };
  }

  @Override
  public double[][][] parameterSeries(Path path, int order, int[] parameters) {
    throw new AssertionError("jets need no parameter derivatives");
  }

  @Override
  public double[][] magnitudeSeries(Path path, int order) {
    throw new AssertionError("jets need no magnitudes");
  }

  @Override
  public double maxNorm(double[] state, double[] parameters) {
    throw new AssertionError("jets need no maximum");
  }

  @Override
  public Spectrum spectrum(int count, double[][] start, double tolerance) {
    throw new AssertionError("jets need no spectrum");
  }
}
