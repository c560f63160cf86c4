package org.cuspoid.linalg.internal.transform;

import static org.cuspoid.linalg.internal.transform.Fourier.WIDTH;

import java.util.Arrays;
import org.cuspoid.linalg.internal.dense.Rows;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * Multiplies by {@link TrigMatrix} through a Fourier transform. The matrix is real, so one complex
 * sequence carries two lines.
 */
final class FftMap extends LineMap {
  private final TrigMatrix matrix;
  private final Fourier fourier;
  private final Pool spectra;
  private final Pool results;
  private final Side input;
  private final Side output;

  /** The rows of the Fourier transform that inputs, or outputs, sit at, and their factors. */
  record Side(int[] rows, double[] scales) {}

  FftMap(TrigMatrix matrix, Fourier fourier, Pool spectra, Side input, Side output) {
    super(input.rows.length, output.rows.length, 2 * WIDTH);
    this.matrix = matrix;
    this.fourier = fourier;
    this.spectra = spectra;
    this.input = input;
    this.output = output;
    results = new Pool(output.rows.length, WIDTH);
  }

  @Override
  void applyBatch(double[] in, int from, int to, double[] out) {
    int middle = Math.min(to, from + WIDTH);
    double[][] real = load(in, from, middle);
    double[][] imaginary = load(in, middle, to);
    fourier.transform(real, imaginary);
    double[][] rows = results.take();
    combine(real, imaginary, matrix.sine(), rows);
    scatter(rows, from, middle, out);
    combine(imaginary, real, -matrix.sine(), rows);
    scatter(rows, middle, to, out);
    results.giveBack(rows);
    spectra.giveBack(real);
    spectra.giveBack(imaginary);
  }

  private double[][] load(double[] in, int from, int to) {
    double[][] rows = spectra.take();
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
    for (int j = 0; j < input.rows.length; j++) {
      double[] row = rows[input.rows[j]];
      gather(in, j, from, to, row);
      Vectors.scale(input.scales[j], row);
    }
    return rows;
  }

  /** Cosine sums are the even part of the transform, and sine sums i times its odd part. */
  private void combine(double[][] own, double[][] other, double sine, double[][] rows) {
    double[] weights = new double[4];
    double[][] terms = new double[4][];
    for (int k = 0; k < rows.length; k++) {
      int plus = output.rows[k];
      int minus = (matrix.period() - plus) % matrix.period();
      weights[0] = matrix.cosine() * output.scales[k] / 2;
      weights[1] = weights[0];
      weights[2] = sine * output.scales[k] / 2;
      weights[3] = -weights[2];
      terms[0] = own[plus];
      terms[1] = own[minus];
      terms[2] = other[minus];
      terms[3] = other[plus];
      Arrays.fill(rows[k], 0);
      Rows.add(weights, terms, rows[k], WIDTH);
    }
  }
}
