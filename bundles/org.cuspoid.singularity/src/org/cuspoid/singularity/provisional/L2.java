package org.cuspoid.singularity.provisional;

import java.util.Arrays;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;

/** The L² inner product of an energy's states, on the domain that some parameters give it. */
public record L2(Energy energy, double[] parameters) {
  /** Returns aᵀ W b. */
  public double dot(double[] a, double[] b) {
    return Vectors.dot(a, energy.mass(b, parameters));
  }

  /** Returns the norm of a state or variation. */
  public double norm(double[] x) {
    return Math.sqrt(dot(x, x));
  }

  /** Returns the squared norm of the part of x that lies in the span of an orthonormal basis. */
  public double squaredOverlap(double[] x, double[][] basis) {
    return Arrays.stream(basis).mapToDouble(each -> Math.pow(dot(each, x), 2)).sum();
  }

  /** Returns the squared norm of the state that is 1 everywhere. */
  public double volume() {
    double[] ones = new double[energy.size()];
    Arrays.fill(ones, 1);
    return dot(ones, ones);
  }
}
