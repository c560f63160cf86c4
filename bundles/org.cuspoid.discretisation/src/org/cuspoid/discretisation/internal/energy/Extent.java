package org.cuspoid.discretisation.internal.energy;

/** What an energy needs to know of its domain, beyond integrals. */
public interface Extent {
  /** Returns the volume over that of the reference domain; NaN if the domain has collapsed. */
  double stretch(double[] parameters);

  /** Returns max |u| over the domain, its boundary included. */
  double maxNorm(double[] state, double[] parameters);
}
