package org.cuspoid.continuation.internal.trace;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.cuspoid.continuation.provisional.Tolerances;

/** A test function at one point of a curve, with its slope along the unit tangent. */
record TestFunction(double value, double slope) {
  private static final int SAMPLES = 32;

  /** What a quantity does between two points, as far as their values and slopes tell. */
  enum Course {
    /** It keeps clear of zero. */
    CLEAR,
    /** It passes through zero once. */
    CROSSES,
    /** It turns back at or near zero: a pair of roots could hide in the step. */
    DIPS,
    /** The step is too long to tell. */
    UNRESOLVED
  }

  TestFunction reversed() {
    return new TestFunction(value, -slope);
  }

  boolean isNegative() {
    return value < 0;
  }

  /** Returns the distance at which the tangent line meets zero; negative if that is behind. */
  double reach() {
    return slope == 0 ? Double.POSITIVE_INFINITY : -value / slope;
  }

  Course courseTo(TestFunction end, double length) {
    double mismatch = Math.abs(end.value - value - length * (slope + end.slope) / 2);
    boolean resolved =
        mismatch <= Tolerances.HERMITE_MISMATCH * Math.max(Math.abs(value), Math.abs(end.value));
    if (isNegative() != end.isNegative()) {
      return resolved && signChanges(end, length) == 1 ? Course.CROSSES : Course.UNRESOLVED;
    }
    if (reach() > 0 && end.reach() < 0 && reach() - end.reach() <= Tolerances.DIP_REACH * length) {
      return Course.DIPS;
    }
    return resolved && signChanges(end, length) == 0 ? Course.CLEAR : Course.UNRESOLVED;
  }

  /** Returns the fraction of the step at which the quantity is nearest zero. */
  double nearestZero(TestFunction end, double length) {
    if (isNegative() != end.isNegative()) {
      return value / (value - end.value);
    }
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToObj(i -> (double) i / SAMPLES)
        .min(Comparator.comparingDouble(t -> Math.abs(interpolate(end, length, t))))
        .orElseThrow();
  }

  private int signChanges(TestFunction end, double length) {
    int changes = 0;
    boolean negative = isNegative();
    for (int i = 1; i <= SAMPLES; i++) {
      if (interpolate(end, length, (double) i / SAMPLES) < 0 != negative) {
        negative = !negative;
        changes++;
      }
    }
    return changes;
  }

  /** The Hermite cubic through both ends. */
  private double interpolate(TestFunction end, double length, double t) {
    double rest = 1 - t;
    return rest * rest * ((1 + 2 * t) * value + t * length * slope)
        + t * t * ((1 + 2 * rest) * end.value - rest * length * end.slope);
  }
}
