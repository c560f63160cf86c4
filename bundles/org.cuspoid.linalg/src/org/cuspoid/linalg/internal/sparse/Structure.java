package org.cuspoid.linalg.internal.sparse;

import org.cuspoid.linalg.Parallel;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.internal.Tolerances;

/** A pattern, with the analysis that all its factorisations share, made on first use. */
public final class Structure {
  private static final double BYTES_PER_ENTRY = 12;

  private final Graph graph;
  private final int[] diagonalSlots;
  private Elimination elimination;

  public Structure(Graph graph) {
    this.graph = graph;
    diagonalSlots = new int[graph.size()];
    for (int i = 0; i < diagonalSlots.length; i++) {
      diagonalSlots[i] = graph.slot(i, i);
    }
  }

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
      EliminationTree tree = bestTree();
      requireMemory(tree);
      boolean dense = tree.operations() > Tolerances.LEAST_FRONTAL_COLUMN * tree.entries();
      elimination = dense ? FrontalElimination.of(tree) : ColumnElimination.of(tree);
    }
    return elimination;
  }

  /** Neither order wins on all meshes, so large ones try both. */
  private EliminationTree bestTree() {
    if (graph.size() < Tolerances.LEAST_DISSECTED_SIZE) {
      return EliminationTree.of(graph, MinimumDegree.order(graph));
    }
    EliminationTree[] trees = new EliminationTree[2];
    Parallel.blocks(
        trees.length,
        1,
        (i, end) -> {
          int[] order = i == 0 ? MinimumDegree.order(graph) : NestedDissection.order(graph);
          trees[i] = EliminationTree.of(graph, order);
        });
    return trees[0].operations() <= trees[1].operations() ? trees[0] : trees[1];
  }

  private static void requireMemory(EliminationTree tree) {
    double megabytes = BYTES_PER_ENTRY * tree.entries() / 1e6;
    if (megabytes > Runtime.getRuntime().maxMemory() / 1e6) {
      throw new SolverException(
          "The direct solver needs about " + Math.round(megabytes) + " MB, more than is at hand");
    }
  }
}
