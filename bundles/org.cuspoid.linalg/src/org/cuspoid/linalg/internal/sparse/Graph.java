package org.cuspoid.linalg.internal.sparse;

import java.util.Arrays;

/**
 * A symmetric pattern, by rows.
 *
 * @param starts the first slot of each row, and lastly the number of slots
 * @param columns the column of each slot, ascending within a row, the diagonal included
 */
public record Graph(int[] starts, int[] columns) {
  /** Joins the unknowns of each element, skipping negative ones. */
  public static Graph ofElements(int size, int[][] elements) {
    int[] firstUse = new int[size + 1];
    int[] uses = elementsByUnknown(elements, firstUse);
    int[] starts = new int[size + 1];
    int[] seenIn = new int[size];
    IntList columns = new IntList(size + uses.length);
    for (int row = 0; row < size; row++) {
      columns.add(row);
      seenIn[row] = row + 1;
      for (int use = firstUse[row]; use < firstUse[row + 1]; use++) {
        for (int column : elements[uses[use]]) {
          if (column >= 0 && seenIn[column] != row + 1) {
            seenIn[column] = row + 1;
            columns.add(column);
          }
        }
      }
      starts[row + 1] = columns.size();
      columns.sortFrom(starts[row]);
    }
    return new Graph(starts, columns.toArray());
  }

  private static int[] elementsByUnknown(int[][] elements, int[] firstUse) {
    int size = firstUse.length - 1;
    for (int[] element : elements) {
      for (int unknown : element) {
        if (unknown >= size) {
          throw new IllegalArgumentException("No unknown " + unknown + " among " + size);
        }
        if (unknown >= 0) {
          firstUse[unknown]++;
        }
      }
    }
    for (int i = 0; i < size; i++) {
      firstUse[i + 1] += firstUse[i];
    }
    int[] uses = new int[firstUse[size]];
    for (int e = 0; e < elements.length; e++) {
      for (int unknown : elements[e]) {
        if (unknown >= 0) {
          uses[--firstUse[unknown]] = e;
        }
      }
    }
    return uses;
  }

  /** Returns the number of rows. */
  public int size() {
    return starts.length - 1;
  }

  /** Returns the slot of an entry, or −1. */
  public int slot(int row, int column) {
    return Math.max(-1, Arrays.binarySearch(columns, starts[row], starts[row + 1], column));
  }

  /** Writes the product of the matrix that has these values with x. */
  public void multiply(double[] values, double[] x, double[] product) {
    int slot = 0;
    for (int row = 0; row < starts.length - 1; row++) {
      double sum = 0;
      for (int end = starts[row + 1]; slot < end; slot++) {
        sum += values[slot] * x[columns[slot]];
      }
      product[row] = sum;
    }
  }
}
