package org.cuspoid.discretisation.internal.tensor;

import org.cuspoid.discretisation.internal.Tolerances;

/**
 * One in a sequence of resolutions of Gauss-Lobatto elements. Each is finer than the last both in
 * the middle and at the corners, so the change between two measures the error of the coarser.
 */
record Level(int[] elements, int degree) {
  /** Elements and degree per axis, by dimension and level. */
  private static final int[][][] TABLE = {
    {
      {2, 12}, {2, 17}, {2, 24}, {2, 34}, {2, 48}, {4, 48}, {8, 48}, {16, 48}, {32, 48}, {64, 48},
      {128, 48}
    },
    {{1, 12}, {2, 10}, {2, 14}, {2, 20}, {2, 28}, {2, 40}, {4, 40}, {8, 40}},
    {{1, 8}, {1, 12}, {2, 10}, {2, 14}, {2, 20}, {2, 28}, {2, 40}}
  };

  static Level[] sequence(Box box, int dimension, int ballDimension) {
    int[][] table =
        ballDimension > Tolerances.HIGH_DEGREE_DIMENSION
            ? doublings(ballDimension)
            : TABLE[dimension - 1];
    double shortest = Double.POSITIVE_INFINITY;
    for (int axis = 0; box.isFixed() && axis < dimension; axis++) {
      shortest = Math.min(shortest, box.length(axis));
    }
    Level[] levels = new Level[table.length];
    for (int level = 0; level < levels.length; level++) {
      levels[level] = new Level(new int[dimension], table[level][1]);
      for (int axis = 0; axis < dimension; axis++) {
        double aspect = box.isFixed() ? box.length(axis) / shortest : 1;
        long factor = Math.round(aspect / Tolerances.ELEMENT_ASPECT);
        levels[level].elements[axis] =
            table[level][0] * Math.clamp(factor, 1, Tolerances.MOST_ELEMENT_FACTOR);
      }
    }
    return levels;
  }

  /**
   * The centre of a ball weighs so little that its rounding error grows like the degree to the
   * power of half the dimension. So in many dimensions the degree stays low, and the elements are
   * halved.
   */
  private static int[][] doublings(int ballDimension) {
    int degree =
        Math.max(Tolerances.LOWEST_DEGREE, Tolerances.DEGREE_TIMES_DIMENSION / ballDimension);
    int elements = Math.ceilDiv(TABLE[0][0][0] * TABLE[0][0][1], degree);
    double mostElements = Math.pow(Tolerances.LEAST_CENTRE_VOLUME, -1.0 / ballDimension);
    int levels = 1 + (int) (Math.log(mostElements / elements) / Math.log(2));
    int[][] table = new int[Math.min(Tolerances.MOST_BALL_LEVELS, levels)][];
    for (int level = 0; level < table.length; level++) {
      table[level] = new int[] {elements << level, degree};
    }
    return table;
  }
}
