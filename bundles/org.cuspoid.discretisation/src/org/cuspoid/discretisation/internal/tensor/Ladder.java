package org.cuspoid.discretisation.internal.tensor;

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

  /** A long axis gets more elements: as many times more as it is this many times longer. */
  private static final double ASPECT_PER_SHARE = 2;

  private static final int MOST_SHARES = 4;

  private static final int LOW_BALL_DIMENSION = 6;
  private static final int DEGREE_TIMES_DIMENSION = 130;
  private static final int LOWEST_DEGREE = 3;
  private static final int DOUBLINGS = 9;
  private static final double SMALLEST_VOLUME = 1e-220;

  private final int[][] rungs;
  private final int[] shares;

  Ladder(Box box, int dimension, int ballDimension) {
    rungs = ballDimension > LOW_BALL_DIMENSION ? doublings(ballDimension) : RUNGS[dimension - 1];
    shares = new int[dimension];
    double shortest = Double.POSITIVE_INFINITY;
    for (int axis = 0; box.isRigid() && axis < dimension; axis++) {
      shortest = Math.min(shortest, box.length(axis));
    }
    for (int axis = 0; axis < dimension; axis++) {
      double aspect = box.isRigid() ? box.length(axis) / shortest : 1;
      shares[axis] = Math.clamp(Math.round(aspect / ASPECT_PER_SHARE), 1, MOST_SHARES);
    }
  }

  /**
   * The centre of a ball weighs so little that its rounding error grows like the degree to the
   * power of half the dimension. So in many dimensions the degree stays low, and the elements are
   * halved.
   */
  private static int[][] doublings(int ballDimension) {
    int degree = Math.max(LOWEST_DEGREE, DEGREE_TIMES_DIMENSION / ballDimension);
    int elements = Math.ceilDiv(RUNGS[0][0][0] * RUNGS[0][0][1], degree);
    double mostElements = Math.pow(SMALLEST_VOLUME, -1.0 / ballDimension);
    int levels = 1 + (int) (Math.log(mostElements / elements) / Math.log(2));
    int[][] rungs = new int[Math.min(DOUBLINGS, levels)][];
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
