package org.cuspoid.linalg.internal.sparse;

import java.util.Arrays;
import org.cuspoid.linalg.internal.Tolerances;

/**
 * Consecutive columns of L that share their rows, and are eliminated in one dense {@link Front}.
 *
 * @param rows the positions of the front's rows, descending, so that the columns' own come last
 * @param width the number of columns
 * @param children the supernodes that pass their updates to this one
 * @param firstDescendant the number of the first supernode of this one's subtree
 */
record Supernode(int[] rows, int width, int[] children, int firstDescendant) {
  /** Returns the supernodes of a tree, each after its descendants. */
  static Supernode[] of(EliminationTree tree) {
    int[] starts = boundaries(tree);
    int count = starts.length - 1;
    IntList[] children = new IntList[count];
    for (int s = 0; s < count; s++) {
      children[s] = new IntList(2);
    }
    Supernode[] nodes = new Supernode[count];
    int[] seenIn = new int[tree.order().length];
    for (int s = 0; s < count; s++) {
      int[] own = children[s].toArray();
      int[] rows = rows(tree, starts[s], starts[s + 1], own, nodes, seenIn);
      int first = own.length == 0 ? s : nodes[own[0]].firstDescendant;
      nodes[s] = new Supernode(rows, starts[s + 1] - starts[s], own, first);
      int parent = tree.parent()[starts[s + 1] - 1];
      if (parent != EliminationTree.ROOT) {
        int found = Arrays.binarySearch(starts, parent);
        children[found >= 0 ? found : -found - 2].add(s);
      }
    }
    return nodes;
  }

  private static int[] boundaries(EliminationTree tree) {
    int[] counts = tree.columnCounts();
    IntList starts = new IntList(16);
    int first = 0;
    long entries = 0;
    long zeros = 0;
    for (int j = 0; j < counts.length; j++) {
      long added = j == 0 ? 0 : (long) (j - first) * (counts[j] + 1 - counts[j - 1]);
      boolean chained = j > 0 && tree.parent()[j - 1] == j;
      if (chained
          && (added == 0
              || zeros + added
                  <= Tolerances.SUPERNODE_ZEROS + Tolerances.SUPERNODE_ZERO_SHARE * entries)) {
        zeros += added;
      } else {
        starts.add(j);
        first = j;
        entries = 0;
        zeros = 0;
      }
      entries += counts[j];
    }
    starts.add(counts.length);
    return starts.toArray();
  }

  private static int[] rows(
      EliminationTree tree, int from, int to, int[] children, Supernode[] nodes, int[] seenIn) {
    Graph graph = tree.graph();
    int[] rows = new int[to - from - 1 + tree.columnCounts()[to - 1]];
    int found = 0;
    for (int j = from; j < to; j++) {
      int unknown = tree.order()[j];
      for (int slot = graph.starts()[unknown]; slot < graph.starts()[unknown + 1]; slot++) {
        int row = tree.position()[graph.columns()[slot]];
        if (row >= from && seenIn[row] != to) {
          seenIn[row] = to;
          rows[found++] = -row;
        }
      }
    }
    for (int child : children) {
      for (int row : nodes[child].rows) {
        if (row >= from && seenIn[row] != to) {
          seenIn[row] = to;
          rows[found++] = -row;
        }
      }
    }
    Arrays.sort(rows);
    for (int i = 0; i < rows.length; i++) {
      rows[i] = -rows[i];
    }
    return rows;
  }

  /** Returns the number of rows below the columns' own, which the update is passed on in. */
  int passed() {
    return rows.length - width;
  }

  /** Returns about how many multiplications the elimination of its front takes. */
  double work() {
    return (Math.pow(rows.length, 3) - Math.pow(passed(), 3)) / 6;
  }
}
