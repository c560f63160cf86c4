package org.cuspoid.figure.internal.chart;

import java.util.Arrays;

/**
 * A piecewise linear function on triangles.
 *
 * @param corners three node indices for each triangle, in either orientation
 */
public record TriangleSurface(double[] x, double[] y, int[] corners, double[] values)
    implements Surface {
  /** Lets neighbours share a pixel centre that rounding would deny to both. */
  private static final double SEAM = -1e-6;

  @Override
  public double[] sample(Range windowX, Range windowY, int width, int height) {
    double[] samples = new double[width * height];
    Arrays.fill(samples, Double.NaN);
    double[] column = new double[x.length];
    double[] row = new double[x.length];
    for (int node = 0; node < x.length; node++) {
      column[node] = windowX.fraction(x[node]) * width - 0.5;
      row[node] = (1 - windowY.fraction(y[node])) * height - 0.5;
    }
    for (int t = 0; t < corners.length; t += 3) {
      fill(t, column, row, samples, width);
    }
    return samples;
  }

  private void fill(int triangle, double[] column, double[] row, double[] samples, int width) {
    int a = corners[triangle];
    int b = corners[triangle + 1];
    int c = corners[triangle + 2];
    double bx = column[b] - column[a];
    double by = row[b] - row[a];
    double cx = column[c] - column[a];
    double cy = row[c] - row[a];
    double area = bx * cy - cx * by;
    Range across = Range.of(column[a], column[b], column[c]);
    Range down = Range.of(row[a], row[b], row[c]);
    double lastColumn = Math.min(width - 1, across.high() - SEAM);
    double lastRow = Math.min(samples.length / width - 1, down.high() - SEAM);
    for (int j = (int) Math.max(0, down.low()); j <= lastRow; j++) {
      for (int i = (int) Math.max(0, across.low()); i <= lastColumn; i++) {
        double s = ((i - column[a]) * cy - cx * (j - row[a])) / area;
        double t = (bx * (j - row[a]) - (i - column[a]) * by) / area;
        if (s >= SEAM && t >= SEAM && 1 - s - t >= SEAM) {
          samples[j * width + i] = (1 - s - t) * values[a] + s * values[b] + t * values[c];
        }
      }
    }
  }

  @Override
  public double nodeX(int node) {
    return x[node];
  }

  @Override
  public double nodeY(int node) {
    return y[node];
  }
}
