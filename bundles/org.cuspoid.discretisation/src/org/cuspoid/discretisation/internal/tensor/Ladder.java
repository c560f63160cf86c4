package org.cuspoid.discretisation.internal.tensor;

import org.cuspoid.discretisation.internal.Tolerances;

/**
 * The rising resolutions of Gauss-Lobatto elements. Each is finer than the last both in the middle
 * and at the corners, so the change of a result between two measures the error of the coarser.
 */
final class Ladder {
  /** Elements and degree per axis, by dimension and level. */
  private static final int[][][] RUNGS = {
    {
      {2, 12}, {2, 17}, {2, 24}, {2, 34}, {2, 48}, {4, 48}, {8, 48}, {16, 48}, {32, 48}, {64, 48},
      {128, 48}
    },
    {{1, 12}, {2, 10}, {2, 14}, {2, 20}, {2, 28}, {2, 40}, {4, 40}, {8, 40}},
    {{1, 8}, {1, 12}, {2, 10}, {2, 14}, {2, 20}, {2, 28}, {2, 40}}
  };

  private final int[][] rungs;
  private final int[] shares;

  Ladder(Box box, int dimension, int ballDimension) {
    rungs =
        ballDimension > Tolerances.HIGH_DEGREE_DIMENSION
            ? doublings(ballDimension)
            : RUNGS[dimension - 1];
    shares = new int[dimension];
    double shortest = Double.POSITIVE_INFINITY;
    for (int axis = 0; box.isRigid() && axis < dimension; axis++) {
      shortest = Math.min(shortest, box.length(axis));
    }
    for (int axis = 0; axis < dimension; axis++) {
      double aspect = box.isRigid() ? box.length(axis) / shortest : 1;
      shares[axis] =
          Math.clamp(
              Math.round(aspect / Tolerances.ELEMENT_ASPECT), 1, Tolerances.MOST_ELEMENT_FACTOR);
    }
  }

  /**
   * The centre of a ball weighs so little that its rounding error grows like the degree to the
   * power of half the dimension. So in many dimensions the degree stays low, and the elements are
   * halved.
   */
  private static int[][] doublings(int ballDimension) {
    int degree =
        Math.max(Tolerances.LOWEST_DEGREE, Tolerances.DEGREE_TIMES_DIMENSION / ballDimension);
    int elements = Math.ceilDiv(RUNGS[0][0][0] * RUNGS[0][0][1], degree);
    double mostElements = Math.pow(Tolerances.LEAST_CENTRE_VOLUME, -1.0 / ballDimension);
    int levels = 1 + (int) (Math.log(mostElements / elements) / Math.log(2));
    int[][] rungs = new int[Math.min(Tolerances.MOST_BALL_LEVELS, levels)][];
    for (int level = 0; level < rungs.length; level++) {
      rungs[level] = new int[] {elements << level, degree};
    }
    return rungs;
  }

  int levels() {
    return rungs.length;
  }

  int degree(int level) {
    return rungs[level][1];
  }

  int[] elements(int level) {
    int[] elements = new int[shares.length];
    for (int axis = 0; axis < elements.length; axis++) {
      elements[axis] = rungs[level][0] * shares[axis];
    }
    return elements;
  }
}
