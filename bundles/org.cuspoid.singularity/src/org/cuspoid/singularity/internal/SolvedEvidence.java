package org.cuspoid.singularity.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.Path;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.singularity.TestValue.Quantity;
import org.cuspoid.singularity.provisional.Evidence;
import org.cuspoid.singularity.provisional.Jets;
import org.cuspoid.singularity.provisional.L2;
import org.cuspoid.singularity.provisional.Linearised;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Reduction;
import org.cuspoid.singularity.provisional.Uncertainty;
import org.cuspoid.singularity.provisional.symmetry.Orbit;

/** The tests as the Hessian's eigenpairs and bordered solves give them. */
public final class SolvedEvidence implements Evidence {

  private final Energy energy;
  private final Position position;
  private final Uncertainty uncertainty;
  private final Hessian hessian;
  private final double[] gradient;
  private Spectrum spectrum;
  private double[][] neutral;
  private int[] byDistance;
  private Jets jets;

  /** Prepares the tests; {@code start} holds approximate kernel vectors, if any are known. */
  public SolvedEvidence(
      Energy energy, Position position, Uncertainty uncertainty, double[]... start) {
    this.energy = energy;
    this.position = position;
    this.uncertainty = uncertainty;
    gradient = position.gradient(energy);
    hessian = position.hessian(energy);
    widen(Tolerances.FIRST_EIGENVALUES, start);
  }

  @Override
  public int size() {
    return energy.size() - neutral.length;
  }

  @Override
  public TestValue gradient() {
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
        uncertainty.rounding() * Vectors.absoluteSum(magnitude[0])
            + uncertainty.effect(byState, byParameter);
    // It takes a small force to hold a pattern in place between the nodes.
    for (double[] mode : neutral) {
      noise +=
          2
              * Math.abs(Vectors.dot(mode, gradient))
              * Vectors.absoluteSum(energy.mass(mode, position.parameters()));
    }
    return new TestValue(Quantity.GRADIENT, 0, Vectors.absoluteSum(gradient), noise);
  }

  @Override
  public double residual() {
    return Vectors.maxNorm(gradient) * size() / new L2(energy, position.parameters()).volume();
  }

  @Override
  public TestValue eigenvalue(int rank) {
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
        uncertainty.rounding() * magnitude
            + Tolerances.SQUARED_ROUNDING * Vectors.absoluteSum(spectrum.values())
            + uncertainty.effect(byState, quotient.byParameter());
    if (Math.abs(quotient.value()) > noise) {
      noise += changeOnTheWayToBalance(vector, quotient);
    }
    return new TestValue(Quantity.EIGENVALUE, rank, quotient.value(), noise);
  }

  /** Along a soft mode, a force that passes for zero can leave the critical point far away. */
  private double changeOnTheWayToBalance(double[] vector, Linearised quotient) {
    double force =
        Math.abs(Vectors.dot(vector, gradient))
            + Math.ulp(1.0)
                * Vectors.absoluteDot(vector, energy.magnitudeSeries(position.atRest(), 0)[0]);
    double product = force * Math.abs(Vectors.dot(vector, quotient.byState()));
    return Math.min(product / Math.abs(quotient.value()), Math.sqrt(2 * product));
  }

  @Override
  public TestValue derivative(int k) {
    double noise;
    try {
      noise = jets().noise(k - 1, uncertainty);
    } catch (NotSmoothException atKink) {
      // At u = 0 the slope of uᵖ in p may not exist, which says nothing against a typed exponent.
      noise = jets().noise(k - 1, uncertainty.beyondRounding(position));
    }
    return new TestValue(
        Quantity.DERIVATIVE,
        k,
        jets().derivative(k),
        CombinatoricsUtils.factorialDouble(k - 1) * noise);
  }

  @Override
  public TestValue discriminant() {
    return CubicForm.discriminantOn(onto(onto(vector(1), vector(2)).improvedModes(2)), uncertainty);
  }

  @Override
  public int unstableModes(int kernelDimension) {
    return spectrum.negativesBeyond(kernelDimension);
  }

  @Override
  public List<double[]> jets(int kernelDimension, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(k -> kernelDimension == 1 ? jets().jet(k) : Vectors.largestPositive(vector(k)))
        .toList();
  }

  private Jets jets() {
    if (jets == null) {
      jets = onto(Vectors.largestPositive(onto(vector(1)).improvedModes(1)[0])).jets();
    }
    return jets;
  }

  /** Returns the eigenvector with this rank by distance from zero; the nearest has rank 1. */
  private double[] vector(int rank) {
    if (rank > byDistance.length) {
      widen(2 * rank + neutral.length, spectrum.vectors());
    }
    return spectrum.vectors()[byDistance[rank - 1]];
  }

  private Reduction onto(double[]... kernel) {
    double[][] basis =
        Stream.concat(Arrays.stream(kernel), Arrays.stream(neutral)).toArray(double[][]::new);
    return new Reduction(energy, position, hessian, basis);
  }

  private void widen(int count, double[][] start) {
    Spectrum whole = hessian.spectrum(count, start, Tolerances.EIGENVECTOR_ERROR);
    Orbit.Split split =
        new Orbit(energy, position, Tolerances.LEAST_PATTERN_TO_ERROR * uncertainty.state())
            .split(whole);
    neutral = split.neutral();
    spectrum = split.rest();
    byDistance = spectrum.byDistanceFromZero();
  }
}
