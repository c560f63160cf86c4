package org.cuspoid.linalg.internal.sparse;

import java.util.Arrays;
import org.cuspoid.linalg.Parallel;
import org.cuspoid.linalg.internal.Tolerances;

/**
 * The multifrontal method: dense {@link Front}s, with separate subtrees and large fronts on
 * separate cores. Every sum is taken in one order, however many cores there are.
 *
 * @param subtrees the roots of the subtrees that are each left to one thread
 */
record FrontalElimination(EliminationTree tree, Supernode[] nodes, int[] subtrees, int largest)
    implements Elimination {
  private static final int SUBTREES = 16;

  static FrontalElimination of(EliminationTree tree) {
    Supernode[] nodes = Supernode.of(tree);
    double[] work = new double[nodes.length + 1];
    int rows = 0;
    for (int s = 0; s < nodes.length; s++) {
      work[s + 1] = work[s] + nodes[s].work();
      rows = Math.max(rows, nodes[s].rows().length);
    }
    double total = work[nodes.length];
    IntList roots = new IntList(SUBTREES);
    for (int s = nodes.length - 1; total > Tolerances.LEAST_PARALLEL_WORK && s >= 0; s--) {
      if (work[s + 1] - work[nodes[s].firstDescendant()] <= total / SUBTREES) {
        roots.add(s);
        s = nodes[s].firstDescendant();
      }
    }
    return new FrontalElimination(tree, nodes, roots.toArray(), rows);
  }

  @Override
  public Triangle factor(double[] values, Pivots pivots) {
    Front[] fronts = new Front[nodes.length];
    Parallel.blocks(
        subtrees.length,
        1,
        (from, to) -> {
          for (int root : Arrays.copyOfRange(subtrees, from, to)) {
            eliminate(nodes[root].firstDescendant(), root + 1, values, pivots, fronts);
          }
        });
    eliminate(0, nodes.length, values, pivots, fronts);
    return new Fronts(fronts, largest);
  }

  private void eliminate(int from, int to, double[] values, Pivots pivots, Front[] fronts) {
    for (int s = from; s < to; s++) {
      if (fronts[s] == null) {
        fronts[s] = new Front(nodes[s]);
        assemble(nodes[s], values, fronts[s].columns());
        for (int child : nodes[s].children()) {
          fronts[s].absorb(fronts[child]);
        }
        fronts[s].eliminate(pivots);
      }
    }
  }

  private void assemble(Supernode node, double[] values, double[][] columns) {
    Graph graph = tree.graph();
    int[] rows = node.rows();
    for (int c = node.passed(); c < rows.length; c++) {
      int unknown = tree.order()[rows[c]];
      for (int slot = graph.starts()[unknown]; slot < graph.starts()[unknown + 1]; slot++) {
        int row = tree.position()[graph.columns()[slot]];
        if (row >= rows[c]) {
          columns[c][place(rows, row)] = values[slot];
        }
      }
    }
  }

  private static int place(int[] descending, int row) {
    int low = 0;
    int high = descending.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (descending[middle] > row) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private record Fronts(Front[] fronts, int largest) implements Triangle {
    @Override
    public void forward(double[] x) {
      double[] local = new double[largest];
      for (Front front : fronts) {
        front.forward(x, local);
      }
    }

    @Override
    public void backward(double[] x) {
      double[] local = new double[largest];
      for (int s = fronts.length - 1; s >= 0; s--) {
        fronts[s].backward(x, local);
      }
    }
  }
}
