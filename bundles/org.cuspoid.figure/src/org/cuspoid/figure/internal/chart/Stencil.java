package org.cuspoid.figure.internal.chart;

import java.util.Arrays;

/** The weights that interpolate at one place from the nodes {@code first}, {@code first + 1}, …. */
public record Stencil(int first, double[] weights) {
  /** Returns the Lagrange stencil of the element of this degree that holds the place. */
  public static Stencil at(double[] nodes, int degree, double place) {
    int order = (nodes.length - 1) % degree == 0 ? degree : 1;
    int found = Arrays.binarySearch(nodes, place);
    int below = Math.max(0, Math.min(nodes.length - 2, found >= 0 ? found : -found - 2));
    int first = below - below % order;
    double[] weights = new double[order + 1];
    for (int i = 0; i <= order; i++) {
      weights[i] = 1;
      for (int j = 0; j <= order; j++) {
        if (j != i) {
          weights[i] *= (place - nodes[first + j]) / (nodes[first + i] - nodes[first + j]);
        }
      }
    }
    return new Stencil(first, weights);
  }

  /** Interpolates values in which node i has the index {@code offset + i * stride}. */
  public double apply(double[] values, int offset, int stride) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * values[offset + (first + i) * stride];
    }
    return sum;
  }
}
