package org.cuspoid.multilevel.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.provisional.Estimates;
import org.cuspoid.linalg.provisional.Estimates.Eigenvalues;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.singularity.TestValue.Quantity;
import org.cuspoid.singularity.provisional.Evidence;
import org.cuspoid.singularity.provisional.Jet;
import org.cuspoid.singularity.provisional.L2;

/**
 * The tests at an A_n point on a fine grid, without a linear solve. Every value is that grid's own,
 * from its jet; the noise levels are those of the same point on a coarse grid. A test that the jet
 * does not give throws a {@link SolverException}.
 */
final class TwoGridEvidence implements Evidence {
  private final Energy energy;
  private final Jet jet;
  private final Evidence coarse;
  private final Eigenvalues eigenvalues;
  private final Spectrum spectrum;
  private final Residual residual;

  /** The sign that makes the largest component of α positive. */
  private final double turn;

  TwoGridEvidence(Energy energy, Jet jet, int order, Evidence coarse) {
    this.energy = energy;
    this.jet = jet;
    this.coarse = coarse;
    eigenvalues = Estimates.eigenvalues(energy.hessian(jet.terms()[0], jet.parameters()), 2);
    spectrum = new Spectrum(eigenvalues.offset(), eigenvalues.values(), new double[0][]);
    residual = Residual.of(energy, jet, order, order);
    turn = Vectors.largestPositive(jet.terms()[1]) == jet.terms()[1] ? 1 : -1;
  }

  @Override
  public int size() {
    return energy.size();
  }

  @Override
  public TestValue gradient() {
    return new TestValue(
        Quantity.GRADIENT, 0, Vectors.absoluteSum(residual.forces()[0]), coarse.gradient().noise());
  }

  @Override
  public double residual() {
    return Vectors.maxNorm(residual.forces()[0])
        * size()
        / new L2(energy, jet.parameters()).volume();
  }

  @Override
  public TestValue eigenvalue(int rank) {
    if (rank > 2) {
      throw new SolverException("the kernel is not simple");
    }
    double value =
        rank == 1 ? residual.conditions()[1] : spectrum.values()[spectrum.byDistanceFromZero()[1]];
    return new TestValue(
        Quantity.EIGENVALUE,
        rank,
        value,
        coarse.eigenvalue(1).noise() + (rank - 1) * eigenvalues.error());
  }

  @Override
  public TestValue derivative(int k) {
    double value =
        Math.pow(turn, k)
            * CombinatoricsUtils.factorialDouble(k - 1)
            * residual.conditions()[k - 1];
    return new TestValue(Quantity.DERIVATIVE, k, value, coarse.derivative(k).noise());
  }

  @Override
  public TestValue discriminant() {
    throw new SolverException("the kernel is not simple");
  }

  @Override
  public int unstableModes(int kernelDimension) {
    return spectrum.negativesBeyond(kernelDimension);
  }

  @Override
  public List<double[]> jets(int kernelDimension, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            k ->
                Vectors.times(
                    Math.pow(turn, k) * CombinatoricsUtils.factorialDouble(k), jet.terms()[k]))
        .toList();
  }
}
