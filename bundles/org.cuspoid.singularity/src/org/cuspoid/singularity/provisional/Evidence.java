package org.cuspoid.singularity.provisional;

import java.util.List;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.singularity.internal.SolvedEvidence;

/** The tests of the detection algorithm at one position, each with its own noise level. */
public interface Evidence {
  /** Returns the tests by linear solves; {@code start} holds any approximate kernel vectors. */
  static Evidence at(Energy energy, Position position, Uncertainty uncertainty, double[]... start) {
    return new SolvedEvidence(energy, position, uncertainty, start);
  }

  /** Returns the number of eigenvalues, without those of symmetries. */
  int size();

  /** Returns the sum of |G|, which is the L¹ norm of the equation's residual at any resolution. */
  TestValue gradient();

  /** Returns the largest entry of G over the mean weight of an unknown: max |Δu + f| on a grid. */
  double residual();

  /** Returns the eigenvalue with this rank by distance from zero; the nearest has rank 1. */
  TestValue eigenvalue(int rank);

  /** Returns r⁽ᵏ⁾(0), given that the kernel has dimension one. */
  TestValue derivative(int k);

  /** Returns the discriminant of the cubic form on a kernel of dimension two. */
  TestValue discriminant();

  /** Counts the negative eigenvalues, leaving out the given number of those nearest zero. */
  int unstableModes(int kernelDimension);

  /** Returns the first few of α, F″(0), … for a kernel of dimension one, otherwise its basis. */
  List<double[]> jets(int kernelDimension, int count);
}
