package org.cuspoid.linalg.internal.transform;

import java.util.ArrayDeque;
import java.util.Deque;

/** Lends out work matrices of one shape, so that a transform allocates only when first used. */
final class Pool {
  private final Deque<double[][]> free = new ArrayDeque<>();
  private final int rows;
  private final int width;

  Pool(int rows, int width) {
    this.rows = rows;
    this.width = width;
  }

  /** Returns a matrix that holds whatever its last user left. */
  synchronized double[][] take() {
    return free.isEmpty() ? new double[rows][width] : free.pop();
  }

  synchronized void giveBack(double[][] matrix) {
    free.push(matrix);
  }
}
