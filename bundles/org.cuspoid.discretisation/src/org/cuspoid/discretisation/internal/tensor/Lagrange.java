package org.cuspoid.discretisation.internal.tensor;

/** The polynomials that are 1 at one node and 0 at the others, in barycentric form. */
record Lagrange(double[] nodes, double[] weights) {
  Lagrange(double[] nodes) {
    this(nodes, new double[nodes.length]);
    // A quarter of the interval is its capacity, which keeps the products near 1.
    double capacity = (nodes[nodes.length - 1] - nodes[0]) / 4;
    for (int i = 0; i < nodes.length; i++) {
      weights[i] = 1;
      for (int j = 0; j < nodes.length; j++) {
        weights[i] *= i == j ? 1 : capacity / (nodes[i] - nodes[j]);
      }
    }
  }

  /** Writes the value of each polynomial at x to {@code out}, from {@code offset} on. */
  void values(double x, double[] out, int offset) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      if (x == nodes[i]) {
        for (int j = 0; j < nodes.length; j++) {
          out[offset + j] = i == j ? 1 : 0;
        }
        return;
      }
      out[offset + i] = weights[i] / (x - nodes[i]);
      sum += out[offset + i];
    }
    for (int i = 0; i < nodes.length; i++) {
      out[offset + i] /= sum;
    }
  }

  /** Returns the derivative of each polynomial at each node, as [node][polynomial]. */
  double[][] derivatives() {
    double[][] derivatives = new double[nodes.length][nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      for (int j = 0; j < nodes.length; j++) {
        if (i != j) {
          derivatives[i][j] = weights[j] / weights[i] / (nodes[i] - nodes[j]);
          derivatives[i][i] -= derivatives[i][j];
        }
      }
    }
    return derivatives;
  }
}
