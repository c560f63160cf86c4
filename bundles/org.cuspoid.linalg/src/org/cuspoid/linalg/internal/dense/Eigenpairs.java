package org.cuspoid.linalg.internal.dense;

/**
 * All eigenpairs of a dense symmetric matrix.
 *
 * @param values in ascending order
 * @param vectors orthonormal, one per value
 */
public record Eigenpairs(double[] values, double[][] vectors) {
  /** Returns the pairs, each to the rounding error of the largest. The matrix is used up. */
  public static Eigenpairs of(double[][] matrix) {
    return new TridiagonalQl(matrix).solve();
  }

  /** Puts pairs in ascending order, in place. */
  public static Eigenpairs sorted(double[] values, double[][] vectors) {
    for (int i = 1; i < values.length; i++) {
      double value = values[i];
      double[] vector = vectors[i];
      int j = i;
      for (; j > 0 && values[j - 1] > value; j--) {
        values[j] = values[j - 1];
        vectors[j] = vectors[j - 1];
      }
      values[j] = value;
      vectors[j] = vector;
    }
    return new Eigenpairs(values, vectors);
  }

  /** Returns the number of negative values. */
  public int negatives() {
    int count = 0;
    while (count < values.length && values[count] < 0) {
      count++;
    }
    return count;
  }

  /** Returns the index at which the {@code count} values nearest zero start. */
  public int firstNearestZero(int count) {
    int first = 0;
    while (first + count < values.length && -values[first] > values[first + count]) {
      first++;
    }
    return first;
  }
}
