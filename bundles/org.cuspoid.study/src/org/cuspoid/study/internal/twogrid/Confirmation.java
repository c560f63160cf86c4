package org.cuspoid.study.internal.twogrid;

import static org.cuspoid.linalg.provisional.Vectors.maxNorm;
import static org.cuspoid.singularity.provisional.Uncertainty.ROUNDING;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cuspoid.continuation.internal.solve.Examiner;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.linalg.provisional.Estimates;
import org.cuspoid.linalg.provisional.Estimates.Eigenvalues;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.singularity.TestValue.Quantity;
import org.cuspoid.singularity.provisional.L2;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Verdict;

/**
 * Makes the detection algorithm's tests for an A_n point on a fine grid, without a linear solve.
 * Every value is that grid's own; only the noise levels are scaled up from the coarse model. Any
 * test that is not clear fails the confirmation, and is left to the general classifier.
 */
final class Confirmation {
  /** As in the general classifier, the point may be this many times its estimated error away. */
  private static final double CAUTION = 4;

  private final Energy energy;
  private final Germ germ;
  private final Target target;
  private final CoarseModel model;
  private final double error;
  private final int order;
  private final double[][] coarseMagnitudes;

  /** The terms of the stiffness, and their rounding errors, grow by this from the model's grid. */
  private final double growth;

  private final List<TestValue> tests = new ArrayList<>();

  Confirmation(Discretisation grid, Germ germ, Target target, CoarseModel model, double error) {
    energy = grid.energy();
    this.germ = germ;
    this.target = target;
    this.model = model;
    this.error = error;
    order = target.system().order();
    coarseMagnitudes = model.grid().energy().magnitudeSeries(model.base().path(), order);
    growth = Math.max(1, Math.pow(model.grid().spacing() / grid.spacing(), 2));
  }

  SpecialPoint point(int iterations, boolean mayBranch) throws NoConvergence {
    Verdict verdict = verdict();
    Position position = germ.position();
    Scales scales = model.scales().on(energy);
    return new SpecialPoint(
        new Root(target, position, Frame.of(verdict.kernel()), error, iterations, 0),
        verdict,
        mayBranch && Examiner.isBranchPoint(scales, position, verdict, target.free()[0]));
  }

  private Verdict verdict() throws NoConvergence {
    Eigenvalues spectrum =
        Estimates.eigenvalues(energy.hessian(germ.terms()[0], germ.parameters()), 2);
    Defect defect = Defect.of(energy, germ, order, order);
    double[] gradient = defect.forces()[0];
    require(
        true, new TestValue(Quantity.GRADIENT, 0, Vectors.absoluteSum(gradient), gradientNoise()));
    require(true, new TestValue(Quantity.EIGENVALUE, 1, defect.reduced()[1], noise(1)));
    int kernel = requireSimpleKernel(spectrum);
    List<double[]> jets = jets();
    // Turning α round changes the sign of the odd derivatives.
    double turn = jets.getFirst() == germ.terms()[1] ? 1 : -1;
    for (int j = 2; j <= order; j++) {
      double factorial = Germ.factorial(j);
      double value = Math.pow(turn, j + 1) * factorial * defect.reduced()[j];
      require(j < order, new TestValue(Quantity.DERIVATIVE, j + 1, value, factorial * noise(j)));
    }
    double largest = maxNorm(gradient);
    return new Verdict(
        Singularity.cuspoid(order),
        1,
        spectrum.offset() + kernel,
        OptionalDouble.of(tests.getLast().value()),
        largest * energy.size() / new L2(energy, germ.parameters()).volume(),
        List.copyOf(tests),
        jets);
  }

  /** Returns the index of the eigenvalue that is zero, once the next is clearly not. */
  private int requireSimpleKernel(Eigenvalues spectrum) throws NoConvergence {
    double[] values = spectrum.values();
    int kernel = 0;
    for (int k = 1; k < values.length; k++) {
      kernel = Math.abs(values[k]) < Math.abs(values[kernel]) ? k : kernel;
    }
    double next = Double.POSITIVE_INFINITY;
    for (int k = 0; k < values.length; k++) {
      next = k != kernel && Math.abs(values[k]) < Math.abs(next) ? values[k] : next;
    }
    require(false, new TestValue(Quantity.EIGENVALUE, 2, next, spectrum.error() + noise(1)));
    return kernel;
  }

  private void require(boolean vanishing, TestValue test) throws NoConvergence {
    if (test.vanishes() != vanishing
        || test.isClose()
        || !Double.isFinite(test.value() + test.noise())) {
      throw new NoConvergence("the test " + test.label() + " is not clear");
    }
    tests.add(test);
  }

  private double gradientNoise() {
    double byState = model.scales().amplitude() * Vectors.absoluteSum(coarseMagnitudes[1]);
    return growth * ROUNDING * Vectors.absoluteSum(coarseMagnitudes[0]) + CAUTION * error * byState;
  }

  /** Bounds the error of gⱼ. */
  private double noise(int j) {
    double[][] terms = model.base().terms();
    double magnitude = 0;
    for (int k = 1; k < terms.length && k <= j + 1; k++) {
      magnitude += k * Vectors.absoluteDot(terms[k], coarseMagnitudes[j + 1 - k]);
    }
    return growth * ROUNDING * magnitude + CAUTION * error * model.slope(j);
  }

  private List<double[]> jets() {
    List<double[]> jets = new ArrayList<>();
    jets.add(Vectors.largestPositive(germ.terms()[1]));
    double turn = jets.getFirst() == germ.terms()[1] ? 1 : -1;
    for (int k = 2; k < germ.terms().length; k++) {
      jets.add(Vectors.times(Math.pow(turn, k) * Germ.factorial(k), germ.terms()[k]));
    }
    return List.copyOf(jets);
  }
}
