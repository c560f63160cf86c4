package org.cuspoid.continuation.provisional;

/** The one test of whether two points are the same. */
public final class SamePoint {
  private SamePoint() {}

  /** Tells whether the sum of two points' errors explains the scaled distance between them. */
  public static boolean explains(double error, double distance) {
    return distance <= 1e-8 + 10 * error;
  }
}
