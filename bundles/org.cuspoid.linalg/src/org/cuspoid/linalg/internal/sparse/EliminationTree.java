package org.cuspoid.linalg.internal.sparse;

import java.util.Arrays;

/**
 * The tree of an order of elimination, renumbered so that each subtree is consecutive.
 *
 * @param order the unknown at each position
 * @param position the position of each unknown
 * @param parent by position, the first row below the diagonal in each column of L
 * @param columnCounts the number of entries in each column of L, the diagonal included
 */
record EliminationTree(Graph graph, int[] order, int[] position, int[] parent, int[] columnCounts) {
  static final int ROOT = -1;

  static EliminationTree of(Graph graph, int[] givenOrder) {
    int size = graph.size();
    int[] position = new int[size];
    for (int k = 0; k < size; k++) {
      position[givenOrder[k]] = k;
    }
    int[] givenParent = parents(graph, givenOrder, position);
    int[] renumbered = postorder(givenParent);
    int[] order = new int[size];
    int[] parent = new int[size];
    for (int k = 0; k < size; k++) {
      order[renumbered[k]] = givenOrder[k];
      position[givenOrder[k]] = renumbered[k];
      parent[renumbered[k]] = givenParent[k] == ROOT ? ROOT : renumbered[givenParent[k]];
    }
    EliminationTree tree = new EliminationTree(graph, order, position, parent, new int[size]);
    tree.countColumns();
    return tree;
  }

  /** Returns the number of entries of L. */
  double entries() {
    double sum = 0;
    for (int count : columnCounts) {
      sum += count;
    }
    return sum;
  }

  /** Returns the number of floating-point operations of a factorisation. */
  double operations() {
    double sum = 0;
    for (int count : columnCounts) {
      sum += (double) count * count;
    }
    return sum;
  }

  /**
   * Lists the columns in which a row of L has entries: the paths up the tree from those of the
   * matrix. Rows are taken in order, with one array that starts as zeros.
   */
  void addRowPattern(int k, int[] seenIn, IntList columns) {
    for (int slot = graph.starts()[order[k]]; slot < graph.starts()[order[k] + 1]; slot++) {
      for (int j = position[graph.columns()[slot]]; j < k && seenIn[j] != k; j = parent[j]) {
        seenIn[j] = k;
        columns.add(j);
      }
    }
  }

  private void countColumns() {
    int[] seenIn = new int[order.length];
    IntList columns = new IntList(16);
    for (int k = 0; k < order.length; k++) {
      columnCounts[k] = 1;
      columns.truncate(0);
      addRowPattern(k, seenIn, columns);
      for (int i = 0; i < columns.size(); i++) {
        columnCounts[columns.get(i)]++;
      }
    }
  }

  private static int[] parents(Graph graph, int[] givenOrder, int[] position) {
    int[] parents = new int[givenOrder.length];
    Arrays.fill(parents, ROOT);
    int[] ancestor = parents.clone();
    for (int k = 0; k < parents.length; k++) {
      int row = givenOrder[k];
      for (int slot = graph.starts()[row]; slot < graph.starts()[row + 1]; slot++) {
        int node = position[graph.columns()[slot]];
        while (node != ROOT && node < k) {
          int next = ancestor[node];
          ancestor[node] = k;
          if (next == ROOT) {
            parents[node] = k;
          }
          node = next;
        }
      }
    }
    return parents;
  }

  private static int[] postorder(int[] parents) {
    int size = parents.length;
    int[] subtree = new int[size];
    for (int k = 0; k < size; k++) {
      subtree[k]++;
      if (parents[k] != ROOT) {
        subtree[parents[k]] += subtree[k];
      }
    }
    int[] renumbered = new int[size];
    int[] freeBelow = new int[size + 1];
    freeBelow[size] = size;
    for (int k = size - 1; k >= 0; k--) {
      int above = parents[k] == ROOT ? size : parents[k];
      renumbered[k] = freeBelow[above] - 1;
      freeBelow[k] = renumbered[k];
      freeBelow[above] -= subtree[k];
    }
    return renumbered;
  }
}
