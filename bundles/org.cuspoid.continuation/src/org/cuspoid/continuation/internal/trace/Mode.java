package org.cuspoid.continuation.internal.trace;

/**
 * An eigenpair near zero that is not part of a curve's own kernel.
 *
 * @param index its place among all such eigenvalues in ascending order, from 0
 * @param neutral whether it is zero for a reason that lasts along the curve, such as a symmetry
 * @param unstable whether it counts as an unstable mode
 */
record Mode(
    int index, double[] vector, TestFunction eigenvalue, boolean neutral, boolean unstable) {
  double distanceFromZero() {
    return Math.abs(eigenvalue.value());
  }

  Mode reversed() {
    return new Mode(index, vector, eigenvalue.reversed(), neutral, unstable);
  }
}
