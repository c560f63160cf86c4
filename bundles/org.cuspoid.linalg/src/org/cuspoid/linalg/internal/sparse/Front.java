package org.cuspoid.linalg.internal.sparse;

import org.cuspoid.linalg.Parallel;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.internal.dense.Rows;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * The dense matrix of one {@link Supernode}. Column c holds rows 0 … c, and pivots are taken from
 * the end, so all columns start at one row and the update for the parent is left at the front.
 *
 * @param columns those of the update, then those of L
 */
record Front(Supernode node, double[][] columns) {
  private static final int PANEL = 32;
  private static final int COLUMNS_PER_BLOCK = 64;

  Front(Supernode node) {
    this(node, new double[node.rows().length][]);
    for (int c = 0; c < columns.length; c++) {
      columns[c] = new double[c + 1];
    }
  }

  /** Adds the update that a child passes on, and drops it. */
  void absorb(Front child) {
    int[] rows = node.rows();
    int[] places = new int[child.node.passed()];
    for (int i = 0, place = 0; i < places.length; i++) {
      while (rows[place] != child.node.rows()[i]) {
        place++;
      }
      places[i] = place;
      addScattered(child.columns[i], places, columns[place]);
      child.columns[i] = null;
    }
  }

  private static void addScattered(double[] update, int[] places, double[] column) {
    for (int i = 0; i < update.length; i++) {
      column[places[i]] += update[i];
    }
  }

  /** Eliminates the supernode's own columns, a panel at a time. */
  void eliminate(Pivots pivots) {
    for (int end = columns.length; end > node.passed(); end -= PANEL) {
      int start = Math.max(node.passed(), end - PANEL);
      double[][] panel = new double[end - start][];
      double[] inverses = new double[panel.length];
      // The panel is taken in the order of elimination, so each column needs only those before it.
      for (int k = 0; k < panel.length; k++) {
        int c = end - 1 - k;
        panel[k] = columns[c];
        Rows.add(weights(panel, inverses, c, new double[k]), panel, columns[c], c + 1);
        inverses[k] = pivots.accept(node.rows()[c], columns[c][c]);
      }
      if (start < Tolerances.LEAST_PARALLEL_FRONT) {
        update(panel, inverses, 0, start);
      } else {
        Parallel.blocks(
            start, COLUMNS_PER_BLOCK, (a, b) -> update(panel, inverses, start - b, start - a));
      }
      for (int k = 0; k < panel.length; k++) {
        Vectors.scale(inverses[k], panel[k]);
      }
    }
  }

  private void update(double[][] panel, double[] inverses, int from, int to) {
    double[] first = new double[panel.length];
    double[] second = new double[panel.length];
    int c = from;
    for (; c + 1 < to; c += 2) {
      weights(panel, inverses, c, first);
      weights(panel, inverses, c + 1, second);
      Rows.addTwice(first, second, panel, columns[c], columns[c + 1], c + 1);
      for (int k = 0; k < panel.length; k++) {
        columns[c + 1][c + 1] += second[k] * panel[k][c + 1];
      }
    }
    if (c < to) {
      Rows.add(weights(panel, inverses, c, first), panel, columns[c], c + 1);
    }
  }

  private static double[] weights(double[][] panel, double[] inverses, int row, double[] weights) {
    for (int k = 0; k < weights.length; k++) {
      weights[k] = -inverses[k] * panel[k][row];
    }
    return weights;
  }

  /** Does this supernode's part of L⁻¹ x. */
  void forward(double[] x, double[] local) {
    int[] rows = node.rows();
    for (int i = 0; i < rows.length; i++) {
      local[i] = x[rows[i]];
    }
    for (int c = rows.length - 1; c >= node.passed(); c--) {
      Rows.add(-local[c], columns[c], local, c);
    }
    for (int i = 0; i < rows.length; i++) {
      x[rows[i]] = local[i];
    }
  }

  /** Does this supernode's part of L⁻ᵀ x. */
  void backward(double[] x, double[] local) {
    int[] rows = node.rows();
    for (int i = 0; i < rows.length; i++) {
      local[i] = x[rows[i]];
    }
    for (int c = node.passed(); c < rows.length; c++) {
      local[c] -= Vectors.dot(columns[c], local, c);
      x[rows[c]] = local[c];
    }
  }
}
