package org.cuspoid.continuation.internal.trace;

/**
 * An eigenpair near zero that is not part of a curve's own kernel.
 *
 * @param index its place among all such eigenvalues in ascending order, from 0
 * @param neutral whether it is zero for a reason that lasts along the curve, such as a symmetry
 */
record Mode(int index, double[] vector, Signal eigenvalue, boolean neutral) {
  double distanceFromZero() {
    return Math.abs(eigenvalue.value());
  }
}
