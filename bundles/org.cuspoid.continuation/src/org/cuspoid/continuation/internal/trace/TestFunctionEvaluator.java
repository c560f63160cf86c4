package org.cuspoid.continuation.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cuspoid.continuation.internal.solve.Linearisation;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.singularity.provisional.Jets;
import org.cuspoid.singularity.provisional.L2;
import org.cuspoid.singularity.provisional.Linearised;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Reduction;
import org.cuspoid.singularity.provisional.symmetry.HiddenSymmetry;
import org.cuspoid.singularity.provisional.symmetry.Orbit;

/** Evaluates the tangent and the test functions: the eigenvalues near zero and the next test. */
record TestFunctionEvaluator(ExtendedSystem extended, Metric base) {

  /**
   * Evaluates them at a root.
   *
   * @param heading the tangent is turned to point along this
   * @param previous the point before, if there is one
   */
  CurvePoint evaluate(
      Position position, Bordering bordering, Position heading, Optional<CurvePoint> previous)
      throws NoConvergence {
    try {
      Metric metric = base.at(position);
      Energy energy = base.energy();
      Hessian hessian = position.hessian(energy);
      int kernel = extended.kernel();
      Spectrum whole =
          spectrum(hessian, kernel, previous.map(CurvePoint::eigenvectors).orElse(bordering.all()));
      Orbit.Split split =
          new Orbit(energy, position, Tolerances.LEAST_PATTERN * metric.amplitude()).split(whole);
      Spectrum spectrum = split.rest();
      int[] others = outsideKernel(spectrum, Arrays.copyOf(bordering.vectors(), kernel), position);
      double least = Tolerances.SMALL_STATE * metric.amplitude();
      double size = Math.max(metric.stateNorm(position.state(), position), least);
      var symmetry = new HiddenSymmetry(energy, position, extended.free(), size, spectrum);
      var modes = new ModeTracker(metric, symmetry, previous);
      Bordering next =
          nextBordering(bordering, split, others, i -> modes.needsPhaseCondition(i, heading));
      Reduction reduction = new Reduction(energy, position, hessian, next.all());
      Position tangent =
          new Linearisation(extended, reduction, next.vectors().length, metric)
              .tangent(heading)
              .orElseThrow(() -> new NoConvergence(Cause.NO_CURVE));
      List<Mode> watched = new ArrayList<>();
      for (int i : others) {
        watched.add(modes.mode(i, spectrum.offset() + watched.size(), tangent));
      }
      int negative =
          spectrum.offset()
              + (int) watched.stream().filter(m -> m.eigenvalue().isNegative()).count();
      Optional<TestFunction> test = kernel == 1 ? test(reduction, tangent) : Optional.empty();
      return new CurvePoint(
          position, tangent, next, metric, whole.vectors(), watched, negative, test);
    } catch (SolverException | NotSmoothException cause) {
      throw new NoConvergence(cause);
    }
  }

  /** The window grows until it reaches past the cluster of eigenvalues that is nearest zero. */
  private Spectrum spectrum(Hessian hessian, int kernel, double[][] start) {
    int count =
        Math.max(Tolerances.WATCHED_EIGENVALUES, kernel + 3)
            + (base.energy().symmetry().dimension() > 0 ? 2 : 0);
    Spectrum spectrum = hessian.spectrum(count, start, Tolerances.WATCHED_VECTOR_ERROR);
    while (count < Math.min(base.energy().size(), Classifier.MAX_KERNEL_DIMENSION)
        && isOneCluster(spectrum, kernel)) {
      count *= 2;
      spectrum = hessian.spectrum(count, spectrum.vectors(), Tolerances.WATCHED_VECTOR_ERROR);
    }
    return spectrum;
  }

  private static boolean isOneCluster(Spectrum spectrum, int kernel) {
    double[] sizes = Arrays.stream(spectrum.values()).map(Math::abs).sorted().toArray();
    return sizes[sizes.length - 1] <= Tolerances.CLUSTER_WIDTH * sizes[kernel];
  }

  private int[] outsideKernel(Spectrum spectrum, double[][] kernel, Position position) {
    L2 l2 = new L2(base.energy(), position.parameters());
    double[] overlap =
        Arrays.stream(spectrum.vectors())
            .mapToDouble(mode -> l2.squaredOverlap(mode, kernel))
            .toArray();
    return IntStream.range(0, overlap.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -overlap[i]))
        .skip(kernel.length)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  private Bordering nextBordering(
      Bordering bordering, Orbit.Split split, int[] others, IntPredicate isHeld) {
    Spectrum spectrum = split.rest();
    List<double[]> held = new ArrayList<>(List.of(split.neutral()));
    double[][] softest = new double[0][];
    double least = Double.POSITIVE_INFINITY;
    for (int i : others) {
      double[] vector = spectrum.vectors()[i];
      if (isHeld.test(i)) {
        held.add(vector);
      } else if (Math.abs(spectrum.values()[i]) < least) {
        least = Math.abs(spectrum.values()[i]);
        softest = new double[][] {vector};
      }
    }
    double[][] vectors = extended.kernel() == 0 ? softest : bordering.vectors();
    return new Bordering(vectors, held.toArray(double[][]::new));
  }

  private Optional<TestFunction> test(Reduction reduction, Position tangent) {
    int order = extended.order();
    Jets jets = reduction.jets();
    Linearised test = jets.linearised(order, extended.free()).getLast();
    TestFunction function = new TestFunction(test.value(), test.slope(tangent, extended.free()));
    double size = Math.abs(function.value()) + Math.abs(function.slope());
    if (!Double.isFinite(size)) {
      throw new SolverException("a derivative of the formula is not finite");
    }
    // Only symmetry or a flat energy keeps a test at zero, and both make the system redundant.
    if (size == 0 || !extended.definesCurve() && size <= noise(reduction, jets, order)) {
      return Optional.empty();
    }
    return Optional.of(function);
  }

  private double noise(Reduction reduction, Jets jets, int order) {
    Position position = reduction.position();
    return jets.noise(
        order,
        base.at(position)
            .uncertainty(Tolerances.VANISHING_TEST, extended.free(), position, jets.jet(1)));
  }
}
