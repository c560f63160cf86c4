package org.cuspoid.figure.internal.chart;

import java.util.Arrays;

/** Piecewise polynomials of one degree on a tensor grid; x runs fastest in the values. */
public record GridSurface(double[] x, double[] y, int degree, double[] values) implements Surface {
  @Override
  public double[] sample(Range windowX, Range windowY, int width, int height) {
    double[] samples = new double[width * height];
    Arrays.fill(samples, Double.NaN);
    Stencil[] columns = new Stencil[width];
    for (int i = 0; i < width; i++) {
      double place = windowX.at((i + 0.5) / width);
      columns[i] = holds(x, place) ? Stencil.at(x, degree, place) : null;
    }
    double[] line = new double[x.length];
    for (int j = 0; j < height; j++) {
      double place = windowY.at(1 - (j + 0.5) / height);
      if (!holds(y, place)) {
        continue;
      }
      Stencil row = Stencil.at(y, degree, place);
      for (int i = 0; i < line.length; i++) {
        line[i] = row.apply(values, i, x.length);
      }
      for (int i = 0; i < width; i++) {
        if (columns[i] != null) {
          samples[j * width + i] = columns[i].apply(line, 0, 1);
        }
      }
    }
    return samples;
  }

  @Override
  public double nodeX(int node) {
    return x[node % x.length];
  }

  @Override
  public double nodeY(int node) {
    return y[node / x.length];
  }

  private static boolean holds(double[] nodes, double place) {
    return place >= nodes[0] && place <= nodes[nodes.length - 1];
  }
}
