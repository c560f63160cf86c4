package org.cuspoid.singularity.provisional;

/** An energy whose L² norm is nearly blind to part of the domain, and so is no guide to steps. */
public interface Gauged {
  /** Returns M x for a norm that sees all of the domain, and agrees with L² on constants. */
  double[] gauge(double[] x);
}
