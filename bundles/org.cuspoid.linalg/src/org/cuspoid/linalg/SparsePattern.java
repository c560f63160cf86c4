package org.cuspoid.linalg;

import org.cuspoid.linalg.internal.sparse.Graph;
import org.cuspoid.linalg.internal.sparse.Structure;

/**
 * Where a symmetric matrix may be non-zero. A matrix is an array with one value per slot; both
 * triangles have slots. Build a pattern once: it keeps the order of elimination that all its
 * matrices share. It is safe to share between threads.
 */
public final class SparsePattern {
  private final Structure structure;

  private SparsePattern(Structure structure) {
    this.structure = structure;
  }

  /**
   * Returns the diagonal, and every pair of unknowns that share an element.
   *
   * @param elements the unknowns of each element; a negative entry, for a fixed value, is skipped
   */
  public static SparsePattern of(int size, int[][] elements) {
    return new SparsePattern(new Structure(Graph.ofElements(size, elements)));
  }

  /** Returns the number of unknowns. */
  public int size() {
    return structure.graph().size();
  }

  /** Returns the length of an array of values. */
  public int slotCount() {
    return structure.graph().columns().length;
  }

  /** Returns the slot of an entry, or −1 if an index is negative or the pattern lacks the entry. */
  public int slot(int row, int column) {
    return row < 0 || column < 0 ? -1 : structure.graph().slot(row, column);
  }

  /** Returns the {@link #slot} of each entry of an element's matrix, row by row. */
  public int[] slots(int[] element) {
    int[] slots = new int[element.length * element.length];
    int next = 0;
    for (int row : element) {
      for (int column : element) {
        slots[next++] = slot(row, column);
      }
    }
    return slots;
  }

  /** Writes the product of a matrix with x to {@code product}. */
  public void multiply(double[] values, double[] x, double[] product) {
    structure.graph().multiply(values, x, product);
  }

  Structure structure() {
    return structure;
  }
}
