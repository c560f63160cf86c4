package org.cuspoid.singularity.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.Path;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.singularity.TestValue.Quantity;

/** The tests of the detection algorithm at one position, each with its own noise level. */
public final class Evidence {
  private static final int FIRST_WINDOW = 4;
  private static final double VECTOR_TOLERANCE = 1e-8;

  /** An eigenvector's own rounding enters its Rayleigh quotient squared. */
  private static final double SQUARED_ROUNDING = 1e-26;

  private final Energy energy;
  private final Position position;
  private final Uncertainty uncertainty;
  private final Hessian hessian;
  private final double[] gradient;
  private Spectrum spectrum;
  private int[] byDistance;
  private Jets jets;

  /** Prepares the tests; {@code start} holds approximate kernel vectors, if any are known. */
  public Evidence(Energy energy, Position position, Uncertainty uncertainty, double[]... start) {
    this.energy = energy;
    this.position = position;
    this.uncertainty = uncertainty;
    gradient = energy.gradientSeries(position.atRest(), 0)[0];
    hessian = energy.hessian(position.state(), position.parameters());
    widen(FIRST_WINDOW, start);
  }

  /** Returns the indices of a spectrum's eigenvalues, the one nearest zero first. */
  public static int[] byDistanceFromZero(Spectrum spectrum) {
    return IntStream.range(0, spectrum.values().length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> Math.abs(spectrum.values()[i])))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  int size() {
    return energy.size();
  }

  /** The sum of |G|, which is the L¹ norm of the equation's residual at any resolution. */
  TestValue gradient() {
    Path path = position.along(vector(1));
    double[][] magnitude = energy.magnitudeSeries(path, 1);
    double[] byParameter =
        Arrays.stream(energy.parameterSeries(path, 0, uncertainty.movedParameters()))
            .mapToDouble(series -> Vectors.absoluteSum(series[0]))
            .toArray();
    double stiffest = Math.abs(spectrum.values()[byDistance[byDistance.length - 1]]);
    double byState =
        Vectors.absoluteSum(magnitude[1])
            + stiffest * Vectors.absoluteSum(energy.mass(vector(1), position.parameters()));
    double noise =
        Uncertainty.ROUNDING * Vectors.absoluteSum(magnitude[0])
            + uncertainty.effect(byState, byParameter);
    return new TestValue(Quantity.GRADIENT, 0, Vectors.absoluteSum(gradient), noise);
  }

  /** The largest entry of G over the mean weight of an unknown: max |Δu + f| on a grid. */
  double residual() {
    double largest = Arrays.stream(gradient).map(Math::abs).max().orElse(0);
    return largest * size() / Vectors.volume(energy, position.parameters());
  }

  TestValue eigenvalue(int rank) {
    double[] vector = vector(rank);
    Linearised quotient =
        Linearised.rayleighQuotient(energy, position, vector, uncertainty.movedParameters());
    double byState = 0;
    for (double[] mode : spectrum.vectors()) {
      byState += Math.abs(Vectors.dot(mode, quotient.byState()));
    }
    double magnitude =
        Vectors.absoluteDot(vector, energy.magnitudeSeries(position.along(vector), 1)[1]);
    double noise =
        Uncertainty.ROUNDING * magnitude
            + SQUARED_ROUNDING * Vectors.absoluteSum(spectrum.values())
            + uncertainty.effect(byState, quotient.byParameter());
    return new TestValue(Quantity.EIGENVALUE, rank, quotient.value(), noise);
  }

  /** Returns r⁽ᵏ⁾(0), given that the kernel has dimension one. */
  TestValue derivative(int k) {
    double noise = CombinatoricsUtils.factorialDouble(k - 1) * jets().noise(k - 1, uncertainty);
    return new TestValue(Quantity.DERIVATIVE, k, jets().derivative(k), noise);
  }

  /** Returns the discriminant of the cubic form on a kernel of dimension two. */
  TestValue discriminant() {
    double[][] basis = {vector(1), vector(2)};
    double[][] kernel = new Reduction(energy, position, hessian, basis).improvedModes(2);
    return CubicForm.on(new Reduction(energy, position, hessian, kernel), uncertainty)
        .discriminant();
  }

  /** Counts the negative eigenvalues, leaving out the given number of those nearest zero. */
  int unstableModes(int kernelDimension) {
    return spectrum.offset()
        + (int)
            Arrays.stream(byDistance)
                .skip(kernelDimension)
                .filter(i -> spectrum.values()[i] < 0)
                .count();
  }

  Jets jets() {
    if (jets == null) {
      double[][] basis = {vector(1)};
      double[] kernel = new Reduction(energy, position, hessian, basis).improvedModes(1)[0];
      basis[0] = Vectors.largestPositive(kernel);
      jets = new Reduction(energy, position, hessian, basis).jets();
    }
    return jets;
  }

  /** Returns the eigenvector with this rank by distance from zero; the nearest has rank 1. */
  double[] vector(int rank) {
    if (rank > byDistance.length) {
      widen(2 * rank, spectrum.vectors());
    }
    return spectrum.vectors()[byDistance[rank - 1]];
  }

  private void widen(int count, double[][] start) {
    spectrum = hessian.spectrum(count, start, VECTOR_TOLERANCE);
    byDistance = byDistanceFromZero(spectrum);
  }
}
