package org.cuspoid.linalg.internal.sparse;

import java.util.Arrays;

/** The tree of an order of elimination, renumbered so that each subtree is consecutive. */
final class EliminationTree {
  static final int ROOT = -1;

  private final Graph graph;
  private final int[] order;
  private final int[] position;
  private final int[] parent;
  private final int[] columnCounts;

  EliminationTree(Graph graph, int[] givenOrder) {
    this.graph = graph;
    int size = graph.size();
    position = new int[size];
    for (int k = 0; k < size; k++) {
      position[givenOrder[k]] = k;
    }
    int[] givenParent = parents(givenOrder);
    int[] renumbered = postorder(givenParent);
    order = new int[size];
    parent = new int[size];
    for (int k = 0; k < size; k++) {
      order[renumbered[k]] = givenOrder[k];
      position[givenOrder[k]] = renumbered[k];
      parent[renumbered[k]] = givenParent[k] == ROOT ? ROOT : renumbered[givenParent[k]];
    }
    columnCounts = countColumns();
  }

  Graph graph() {
    return graph;
  }

  /** Returns the unknown at each position. */
  int[] order() {
    return order;
  }

  /** Returns the position of each unknown. */
  int[] position() {
    return position;
  }

  /** Returns, by position, the first row below the diagonal in each column of L. */
  int[] parent() {
    return parent;
  }

  /** Returns the number of entries in each column of L, the diagonal included. */
  int[] columnCounts() {
    return columnCounts;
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

  private int[] countColumns() {
    int[] counts = new int[order.length];
    int[] seenIn = new int[order.length];
    IntList columns = new IntList(16);
    for (int k = 0; k < counts.length; k++) {
      counts[k] = 1;
      columns.truncate(0);
      addRowPattern(k, seenIn, columns);
      for (int i = 0; i < columns.size(); i++) {
        counts[columns.get(i)]++;
      }
    }
    return counts;
  }

  private int[] parents(int[] givenOrder) {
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
