package org.cuspoid.linalg.internal.transform;

import org.cuspoid.linalg.internal.dense.Rows;

/** A transform of any length, as a convolution with a chirp, done at a power of two. */
final class Bluestein implements Fourier {
  private final MixedRadix padded;
  private final Factors chirp;
  private final Factors response;

  private record Factors(double[] real, double[] imaginary) {
    Factors(int length) {
      this(new double[length], new double[length]);
    }

    void multiply(double[][] realRows, double[][] imaginaryRows) {
      for (int j = 0; j < real.length; j++) {
        Rows.rotate(real[j], imaginary[j], realRows[j], imaginaryRows[j]);
      }
    }
  }

  Bluestein(int length) {
    int rows = Integer.highestOneBit(4 * length - 3);
    padded = new MixedRadix(rows);
    chirp = new Factors(length);
    double[][] real = new double[rows][WIDTH];
    double[][] imaginary = new double[rows][WIDTH];
    for (int j = 0; j < length; j++) {
      double angle = Math.PI * ((long) j * j % (2L * length)) / length;
      chirp.real[j] = Math.cos(angle);
      chirp.imaginary[j] = -Math.sin(angle);
      for (int row : new int[] {j, (rows - j) % rows}) {
        real[row][0] = chirp.real[j] / rows;
        imaginary[row][0] = -chirp.imaginary[j] / rows;
      }
    }
    padded.transform(real, imaginary);
    response = new Factors(rows);
    for (int j = 0; j < rows; j++) {
      response.real[j] = real[j][0];
      response.imaginary[j] = imaginary[j][0];
    }
  }

  @Override
  public int rows() {
    return padded.rows();
  }

  @Override
  public void transform(double[][] real, double[][] imaginary) {
    chirp.multiply(real, imaginary);
    padded.transform(real, imaginary);
    response.multiply(real, imaginary);
    // Exchanging the two parts inverts the transform.
    padded.transform(imaginary, real);
    chirp.multiply(real, imaginary);
  }
}
