package org.cuspoid.singularity.provisional;

import java.util.Arrays;
import java.util.Comparator;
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

/** The tests of the detection algorithm at one position, each with its own noise level. */
public final class Evidence {
  private static final int FIRST_WINDOW = 4;
  private static final double VECTOR_TOLERANCE = 1e-8;

  /** An eigenvector's own rounding enters its Rayleigh quotient squared. */
  private static final double SQUARED_ROUNDING = 1e-26;

  /** A pattern must be this many times the error of the state for its shifts to be real. */
  private static final double FAINT = 1e3;

  private final Energy energy;
  private final Position position;
  private final Uncertainty uncertainty;
  private final Hessian hessian;
  private final double[] gradient;
  private Spectrum spectrum;
  private double[][] shifts;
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
    return energy.size() - shifts.length;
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
    // It takes a small force to hold a pattern in place between the nodes.
    for (double[] shift : shifts) {
      noise +=
          2
              * Math.abs(Vectors.dot(shift, gradient))
              * Vectors.absoluteSum(energy.mass(shift, position.parameters()));
    }
    return new TestValue(Quantity.GRADIENT, 0, Vectors.absoluteSum(gradient), noise);
  }

  /** The largest entry of G over the mean weight of an unknown: max |Δu + f| on a grid. */
  double residual() {
    double largest = Arrays.stream(gradient).map(Math::abs).max().orElse(0);
    return largest * size() / new L2(energy, position.parameters()).volume();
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

  /** Returns r⁽ᵏ⁾(0), given that the kernel has dimension one. */
  TestValue derivative(int k) {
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

  /** Returns the discriminant of the cubic form on a kernel of dimension two. */
  TestValue discriminant() {
    return CubicForm.discriminantOn(onto(onto(vector(1), vector(2)).improvedModes(2)), uncertainty);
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
      jets = onto(Vectors.largestPositive(onto(vector(1)).improvedModes(1)[0])).jets();
    }
    return jets;
  }

  /** Returns the eigenvector with this rank by distance from zero; the nearest has rank 1. */
  double[] vector(int rank) {
    if (rank > byDistance.length) {
      widen(2 * rank + shifts.length, spectrum.vectors());
    }
    return spectrum.vectors()[byDistance[rank - 1]];
  }

  private Reduction onto(double[]... kernel) {
    double[][] basis =
        Stream.concat(Arrays.stream(kernel), Arrays.stream(shifts)).toArray(double[][]::new);
    return new Reduction(energy, position, hessian, basis);
  }

  private void widen(int count, double[][] start) {
    Spectrum whole = hessian.spectrum(count, start, VECTOR_TOLERANCE);
    Shifts split = Shifts.split(whole, energy, position, FAINT * uncertainty.state());
    shifts = split.modes();
    spectrum = split.rest();
    byDistance = byDistanceFromZero(spectrum);
  }
}
