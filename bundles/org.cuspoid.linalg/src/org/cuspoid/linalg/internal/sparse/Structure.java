package org.cuspoid.linalg.internal.sparse;

/** A pattern, with the analysis that all its factorisations share, made on first use. */
public final class Structure {
  private final Graph graph;
  private final int[] diagonalSlots;
  private Elimination elimination;

  /** Keeps the graph. */
  public Structure(Graph graph) {
    this.graph = graph;
    diagonalSlots = new int[graph.size()];
    for (int i = 0; i < diagonalSlots.length; i++) {
      diagonalSlots[i] = graph.slot(i, i);
    }
  }

  /** Returns the pattern. */
  public Graph graph() {
    return graph;
  }

  /** Adds a multiple of a diagonal matrix to the values of a sparse one. */
  public void addDiagonal(double factor, double[] diagonal, double[] values) {
    for (int i = 0; i < diagonal.length; i++) {
      values[diagonalSlots[i]] += factor * diagonal[i];
    }
  }

  synchronized Elimination elimination() {
    if (elimination == null) {
      elimination = new ColumnElimination(new EliminationTree(graph, MinimumDegree.order(graph)));
    }
    return elimination;
  }
}
