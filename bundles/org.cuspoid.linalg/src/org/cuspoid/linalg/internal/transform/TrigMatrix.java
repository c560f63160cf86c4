package org.cuspoid.linalg.internal.transform;

import java.util.Arrays;

/**
 * The matrix with entries sₖ (A cos θ + B sin θ), where θ = 2π fₖ pⱼ / period. Sine, cosine,
 * quarter-wave and Hartley transforms all have this form.
 *
 * @param positions pⱼ, distinct and below the period
 * @param frequencies fₖ, distinct and below the period
 * @param scales sₖ
 * @param cosine A
 * @param sine B
 */
public record TrigMatrix(
    int period, int[] positions, int[] frequencies, double[] scales, double cosine, double sine) {
  /** Returns row k. */
  public double[] row(int k) {
    double[] row = new double[positions.length];
    for (int j = 0; j < row.length; j++) {
      double angle = 2 * Math.PI * ((long) frequencies[k] * positions[j] % period) / period;
      row[j] = scales[k] * (cosine * Math.cos(angle) + sine * Math.sin(angle));
    }
    return row;
  }

  /** Returns the fast products with the matrix and with its transpose, in that order. */
  public LineMap[] fastMaps() {
    Fourier fourier = Fourier.of(period);
    Pool pool = new Pool(fourier.rows(), Fourier.WIDTH);
    double[] ones = new double[scales.length];
    Arrays.fill(ones, 1);
    FftMap.Side nodes = new FftMap.Side(positions, ones);
    FftMap.Side modes = new FftMap.Side(frequencies, scales);
    return new LineMap[] {
      new FftMap(this, fourier, pool, nodes, modes), new FftMap(this, fourier, pool, modes, nodes)
    };
  }
}
