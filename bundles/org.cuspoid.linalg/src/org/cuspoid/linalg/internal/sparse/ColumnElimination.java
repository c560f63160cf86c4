package org.cuspoid.linalg.internal.sparse;

/** Factors entry by entry, a row at a time: the fastest way while the columns of L are short. */
record ColumnElimination(
    EliminationTree tree, int[] rowStarts, int[] rowColumns, int[] columnStarts, int[] columnRows)
    implements Elimination {
  static ColumnElimination of(EliminationTree tree) {
    int size = tree.order().length;
    int[] rowStarts = new int[size + 1];
    int[] columnStarts = new int[size + 1];
    IntList columns = new IntList((int) tree.entries());
    int[] seenIn = new int[size];
    for (int k = 0; k < size; k++) {
      tree.addRowPattern(k, seenIn, columns);
      columns.sortFrom(rowStarts[k]);
      rowStarts[k + 1] = columns.size();
      columnStarts[k + 1] = columnStarts[k] + tree.columnCounts()[k] - 1;
    }
    int[] columnRows = new int[columns.size()];
    int[] filled = columnStarts.clone();
    for (int k = 0; k < size; k++) {
      for (int entry = rowStarts[k]; entry < rowStarts[k + 1]; entry++) {
        columnRows[filled[columns.get(entry)]++] = k;
      }
    }
    return new ColumnElimination(tree, rowStarts, columns.toArray(), columnStarts, columnRows);
  }

  @Override
  public Triangle factor(double[] values, Pivots pivots) {
    double[] lower = new double[columnRows.length];
    double[] row = new double[tree.order().length];
    int[] filled = columnStarts.clone();
    for (int k = 0; k < row.length; k++) {
      scatter(values, k, row);
      pivots.accept(k, eliminate(k, row, lower, filled, pivots.inverse()));
    }
    return new Columns(columnStarts, columnRows, lower);
  }

  private void scatter(double[] values, int k, double[] row) {
    int[] starts = tree.graph().starts();
    int[] columns = tree.graph().columns();
    int[] position = tree.position();
    int unknown = tree.order()[k];
    for (int slot = starts[unknown]; slot < starts[unknown + 1]; slot++) {
      int j = position[columns[slot]];
      if (j <= k) {
        row[j] = values[slot];
      }
    }
  }

  private double eliminate(int k, double[] row, double[] lower, int[] filled, double[] inverse) {
    double pivot = row[k];
    row[k] = 0;
    for (int entry = rowStarts[k]; entry < rowStarts[k + 1]; entry++) {
      int j = rowColumns[entry];
      double value = row[j];
      row[j] = 0;
      int end = filled[j]++;
      for (int p = columnStarts[j]; p < end; p++) {
        row[columnRows[p]] -= lower[p] * value;
      }
      lower[end] = value * inverse[j];
      pivot -= lower[end] * value;
    }
    return pivot;
  }

  private record Columns(int[] starts, int[] rows, double[] lower) implements Triangle {
    @Override
    public void forward(double[] x) {
      int p = 0;
      for (int j = 0; j < x.length; j++) {
        double value = x[j];
        for (int end = starts[j + 1]; p < end; p++) {
          x[rows[p]] -= lower[p] * value;
        }
      }
    }

    @Override
    public void backward(double[] x) {
      int p = lower.length - 1;
      for (int j = x.length - 1; j >= 0; j--) {
        double sum = x[j];
        for (int start = starts[j]; p >= start; p--) {
          sum -= lower[p] * x[rows[p]];
        }
        x[j] = sum;
      }
    }
  }
}
