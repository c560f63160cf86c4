package org.cuspoid.linalg.internal.sparse;

import org.cuspoid.linalg.internal.Tolerances;

/**
 * The diagonal factor of an equilibrated matrix. A pivot so small that dividing by it would lose
 * digits is raised by one, and its position is kept so that the change can be undone.
 */
record Pivots(double[] inverse, boolean[] raised) {
  Pivots(int size) {
    this(new double[size], new boolean[size]);
  }

  /** Records a pivot and returns the inverse of the one to use. */
  double accept(int position, double pivot) {
    raised[position] = Math.abs(pivot) < Tolerances.LEAST_PIVOT;
    inverse[position] = 1 / (raised[position] ? pivot + 1 : pivot);
    return inverse[position];
  }

  int negatives() {
    int count = 0;
    for (double entry : inverse) {
      count += entry < 0 ? 1 : 0;
    }
    return count;
  }

  int[] raisedPositions() {
    IntList positions = new IntList(2);
    for (int i = 0; i < raised.length; i++) {
      if (raised[i]) {
        positions.add(i);
      }
    }
    return positions.toArray();
  }
}
