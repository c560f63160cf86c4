package org.cuspoid.singularity.provisional;

/** An energy that a shift along a periodic axis leaves unchanged, as far as its nodes allow. */
public interface Shiftable {
  /** Returns the derivative of the state along each such axis, per length of that axis. */
  double[][] shifts(double[] state, double[] parameters);

  /** Tells whether it stands for the continuous problem, whose symmetry is exact. */
  boolean isContinuous();
}
