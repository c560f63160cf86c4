package org.cuspoid.linalg.internal.dense;

/**
 * The kernels that the heavy work comes down to, on matrices held as arrays of rows. Every inner
 * loop reads and writes its arrays at one index, which the JIT turns into vector instructions; with
 * offsets into flat arrays it does not.
 */
public final class Rows {
  private static final int DEPTH = 4;

  private Rows() {}

  /** Adds Σₖ weights[i][k] rows[k] to each sums[i], in the first {@code width} entries. */
  public static void addProduct(double[][] weights, double[][] rows, double[][] sums, int width) {
    int i = 0;
    for (; i + 1 < weights.length; i += 2) {
      addTwice(weights[i], weights[i + 1], rows, sums[i], sums[i + 1], width);
    }
    if (i < weights.length) {
      add(weights[i], rows, sums[i], width);
    }
  }

  /** Adds Σₖ weights[k] rows[k] to a sum, in the first {@code width} entries. */
  public static void add(double[] weights, double[][] rows, double[] sum, int width) {
    int k = 0;
    for (; k + DEPTH <= weights.length; k += DEPTH) {
      addFour(weights, rows, k, sum, width);
    }
    for (; k < weights.length; k++) {
      add(weights[k], rows[k], sum, width);
    }
  }

  /** Adds a multiple of a row to a sum, in the first {@code width} entries. */
  public static void add(double weight, double[] row, double[] sum, int width) {
    for (int i = 0; i < width; i++) {
      sum[i] += weight * row[i];
    }
  }

  /** Adds two combinations of the same rows, with weights a to x and b to y. */
  public static void addTwice(
      double[] a, double[] b, double[][] rows, double[] x, double[] y, int width) {
    int k = 0;
    for (; k + DEPTH <= a.length; k += DEPTH) {
      addFourTwice(a, b, rows, k, x, y, width);
    }
    for (; k < a.length; k++) {
      add(a[k], rows[k], x, width);
      add(b[k], rows[k], y, width);
    }
  }

  /** Replaces x by c x − s y, and y by s x + c y. */
  public static void rotate(double c, double s, double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      double a = x[i];
      double b = y[i];
      x[i] = c * a - s * b;
      y[i] = s * a + c * b;
    }
  }

  /** Returns a copy that shares no row. */
  public static double[][] copy(double[][] rows) {
    double[][] copy = new double[rows.length][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = rows[i].clone();
    }
    return copy;
  }

  private static void addFour(double[] a, double[][] rows, int k, double[] x, int width) {
    double a0 = a[k];
    double a1 = a[k + 1];
    double a2 = a[k + 2];
    double a3 = a[k + 3];
    double[] r0 = rows[k];
    double[] r1 = rows[k + 1];
    double[] r2 = rows[k + 2];
    double[] r3 = rows[k + 3];
    for (int i = 0; i < width; i++) {
      x[i] += a0 * r0[i] + a1 * r1[i] + a2 * r2[i] + a3 * r3[i];
    }
  }

  private static void addFourTwice(
      double[] a, double[] b, double[][] rows, int k, double[] x, double[] y, int width) {
    double a0 = a[k];
    double a1 = a[k + 1];
    double a2 = a[k + 2];
    double a3 = a[k + 3];
    double b0 = b[k];
    double b1 = b[k + 1];
    double b2 = b[k + 2];
    double b3 = b[k + 3];
    double[] r0 = rows[k];
    double[] r1 = rows[k + 1];
    double[] r2 = rows[k + 2];
    double[] r3 = rows[k + 3];
    for (int i = 0; i < width; i++) {
      double p = r0[i];
      double q = r1[i];
      double r = r2[i];
      double s = r3[i];
      x[i] += a0 * p + a1 * q + a2 * r + a3 * s;
      y[i] += b0 * p + b1 * q + b2 * r + b3 * s;
    }
  }
}
