package org.cuspoid.linalg.internal.transform;

import java.util.Arrays;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.internal.dense.Rows;

/** Cooley and Tukey's transform, decimating in frequency, for lengths with small prime factors. */
final class MixedRadix implements Fourier {
  private final int length;
  private final double[] cosine;
  private final double[] sine;
  private final int[] frequencyAt;

  MixedRadix(int length) {
    this.length = length;
    cosine = new double[length];
    sine = new double[length];
    frequencyAt = new int[length];
    for (int j = 0; j < length; j++) {
      cosine[j] = Math.cos(2 * Math.PI * j / length);
      sine[j] = -Math.sin(2 * Math.PI * j / length);
      for (int span = length; span > 1; span /= radix(span)) {
        frequencyAt[j] += j % span / (span / radix(span)) * (length / span);
      }
    }
  }

  static boolean suits(int length) {
    int rest = length;
    while (rest > 1 && radix(rest) <= Tolerances.LARGEST_RADIX) {
      rest /= radix(rest);
    }
    return rest == 1;
  }

  /** Returns the least prime factor, or any number past the largest radix. */
  private static int radix(int span) {
    int radix = 2;
    while (radix <= Tolerances.LARGEST_RADIX && span % radix != 0) {
      radix++;
    }
    return radix;
  }

  @Override
  public int rows() {
    return length;
  }

  @Override
  public void transform(double[][] real, double[][] imaginary) {
    split(real, imaginary, 0, length, new double[2 * Tolerances.LARGEST_RADIX][WIDTH]);
    reorder(real);
    reorder(imaginary);
  }

  private void reorder(double[][] rows) {
    double[][] scrambled = rows.clone();
    for (int j = 0; j < length; j++) {
      rows[frequencyAt[j]] = scrambled[j];
    }
  }

  private void split(double[][] real, double[][] imaginary, int start, int span, double[][] spare) {
    int radix = radix(span);
    int part = span / radix;
    int step = length / span;
    if (radix == 2) {
      for (int j = 0, a = start, b = start + part; j < part; j++, a++, b++) {
        butterfly(real[a], imaginary[a], real[b], imaginary[b], cosine[j * step], sine[j * step]);
      }
    } else {
      double[][] weights = new double[2 * radix][2 * radix];
      for (int j = 0; j < part; j++) {
        fillWeights(weights, j * step);
        mix(weights, real, imaginary, start + j, part, spare);
      }
    }
    for (int k = 0; part > 1 && k < radix; k++) {
      split(real, imaginary, start + k * part, part, spare);
    }
  }

  private static void butterfly(
      double[] realA,
      double[] imaginaryA,
      double[] realB,
      double[] imaginaryB,
      double c,
      double s) {
    for (int i = 0; i < WIDTH; i++) {
      double ra = realA[i];
      double ia = imaginaryA[i];
      double rb = realB[i];
      double ib = imaginaryB[i];
      realA[i] = ra + rb;
      imaginaryA[i] = ia + ib;
      realB[i] = c * (ra - rb) - s * (ia - ib);
      imaginaryB[i] = s * (ra - rb) + c * (ia - ib);
    }
  }

  /** Writes a small transform, with its twiddle factors, as a real matrix. */
  private void fillWeights(double[][] weights, int twiddle) {
    int radix = weights.length / 2;
    for (int k = 0; k < radix; k++) {
      for (int j = 0; j < radix; j++) {
        int angle = (j * k % radix * (length / radix) + k * twiddle) % length;
        weights[2 * k][2 * j] = cosine[angle];
        weights[2 * k][2 * j + 1] = -sine[angle];
        weights[2 * k + 1][2 * j] = sine[angle];
        weights[2 * k + 1][2 * j + 1] = cosine[angle];
      }
    }
  }

  private static void mix(
      double[][] weights,
      double[][] real,
      double[][] imaginary,
      int first,
      int part,
      double[][] spare) {
    double[][] rows = new double[weights.length][];
    for (int k = 0, at = first; k < rows.length; k += 2, at += part) {
      rows[k] = real[at];
      rows[k + 1] = imaginary[at];
      real[at] = spare[k];
      imaginary[at] = spare[k + 1];
      Arrays.fill(spare[k], 0);
      Arrays.fill(spare[k + 1], 0);
    }
    Rows.addProduct(weights, rows, spare, WIDTH);
    System.arraycopy(rows, 0, spare, 0, rows.length);
  }
}
