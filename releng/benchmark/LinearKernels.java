package org.cuspoid.linalg.internal.transform;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.cuspoid.linalg.Hessians;
import org.cuspoid.linalg.SparsePattern;
import org.cuspoid.linalg.internal.dense.Eigenpairs;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.jtransforms.fft.DoubleFFT_1D;

/** Prints the least processor time of each linear kernel beside a library's, as Markdown. */
final class LinearKernels {
  private static final int PASSES = 30;

  private LinearKernels() {}

  public static void main(String[] arguments) {
    System.out.println("| Kernel | Cuspoid | Library |\n|---|---|---|");
    factorisation(21);
    product(63);
    eigenpairs(100);
    IntStream.of(2048, 2018, 6480).forEach(LinearKernels::transforms);
  }

  private static void factorisation(int nodes) {
    int size = nodes * nodes * nodes;
    int[][] edges =
        IntStream.of(1, nodes, nodes * nodes)
            .boxed()
            .flatMap(
                stride ->
                    IntStream.range(0, size)
                        .filter(row -> row / stride % nodes > 0)
                        .mapToObj(row -> new int[] {row, row - stride}))
            .toArray(int[][]::new);
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(size, size, size);
    IntStream.range(0, size).forEach(row -> entries.addItem(row, row, 6));
    for (int[] edge : edges) {
      entries.addItem(edge[0], edge[1], -1);
      entries.addItem(edge[1], edge[0], -1);
    }
    DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
    matrix.sortIndices(null);
    double[] values = Arrays.copyOf(matrix.nz_values, matrix.nz_length);
    compare(
        "order and factor the " + nodes + "³ Laplacian",
        () ->
            Hessians.sparseLumped(SparsePattern.of(size, edges), values, new double[size]).border(),
        "EJML",
        () -> LinearSolverFactory_DSCC.cholesky(FillReducing.NONE).setA(matrix));
  }

  private static void product(int nodes) {
    MatrixMap map = new MatrixMap(new double[nodes][nodes]);
    DMatrixRMaj matrix = new DMatrixRMaj(nodes, nodes);
    DMatrixRMaj in = new DMatrixRMaj(nodes, nodes * nodes);
    DMatrixRMaj out = in.copy();
    compare(
        "a matrix along one axis of " + nodes + "³",
        () -> map.apply(in.data, out.data),
        "EJML",
        () -> CommonOps_DDRM.mult(matrix, in, out));
  }

  private static void eigenpairs(int size) {
    double[][] matrix = new double[size][size];
    Random random = new Random(1);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = random.nextDouble();
        matrix[j][i] = matrix[i][j];
      }
    }
    compare(
        "all eigenpairs, of order " + size,
        () -> Eigenpairs.of(Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new)),
        "Commons Math",
        () -> new EigenDecomposition(MatrixUtils.createRealMatrix(matrix)));
  }

  private static void transforms(int length) {
    Fourier ours = Fourier.of(length);
    double[][] real = new double[ours.rows()][Fourier.WIDTH];
    double[][] imaginary = new double[ours.rows()][Fourier.WIDTH];
    DoubleFFT_1D theirs = new DoubleFFT_1D(length);
    double[][] lines = new double[Fourier.WIDTH][2 * length];
    compare(
        Fourier.WIDTH + " Fourier transforms of length " + length,
        () -> ours.transform(real, imaginary),
        "JTransforms",
        () -> Arrays.stream(lines).forEach(theirs::complexForward));
  }

  private static void compare(String name, Runnable ours, String library, Runnable theirs) {
    System.out.printf(
        Locale.ROOT, "| %s | %.1f ms | %s, %.1f ms |%n", name, least(ours), library, least(theirs));
  }

  private static double least(Runnable work) {
    long least = Long.MAX_VALUE;
    for (int pass = 0; pass < PASSES; pass++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      work.run();
      least =
          Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
    return least / 1e6;
  }
}
