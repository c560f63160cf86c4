package org.cuspoid.linalg.internal.tensor;

import org.cuspoid.linalg.internal.sparse.Graph;

/**
 * The matrices of one axis.
 *
 * @param stiffness by slot of the graph
 * @param mass by node
 */
public record Axis(Graph graph, double[] stiffness, double[] mass) {
  /** Stands in for an axis that a grid lacks. */
  static final Axis POINT =
      new Axis(new Graph(new int[] {0, 1}, new int[] {0}), new double[] {0}, new double[] {1});

  /** Returns an entry of the stiffness. */
  double entry(int row, int column) {
    int slot = graph.slot(row, column);
    return slot < 0 ? 0 : stiffness[slot];
  }

  int size() {
    return mass.length;
  }
}
