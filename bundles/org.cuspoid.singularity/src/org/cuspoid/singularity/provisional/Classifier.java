package org.cuspoid.singularity.provisional;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.singularity.internal.Tolerances;

/**
 * The detection algorithm of Kreusser, McLachlan and Offen (arXiv 1903.02659, section 2.2),
 * extended to the umbilics: it makes tests in turn until one does not vanish.
 */
public final class Classifier {
  /** The highest A_n that is told from a degenerate point, unless another is asked for. */
  public static final int DEFAULT_MAX_ORDER = 12;

  /** No more eigenvalues than this are tested. */
  public static final int MAX_KERNEL_DIMENSION = 32;

  private final Evidence evidence;
  private final Optional<Evidence> coarser;
  private final List<TestValue> tests = new ArrayList<>();

  private Classifier(Evidence evidence, Optional<Evidence> coarser) {
    this.evidence = evidence;
    this.coarser = coarser;
  }

  /**
   * Names the point.
   *
   * @param coarser the same point at a lower resolution, if the verdict is to hold for the
   *     continuous problem: each test's change between the two then counts as noise
   * @throws SolverException if a test is not finite
   */
  public static Verdict classify(Evidence evidence, Optional<Evidence> coarser, int maxOrder) {
    return new Classifier(evidence, coarser).run(maxOrder);
  }

  private Verdict run(int maxOrder) {
    if (!test(Evidence::gradient).vanishes()) {
      return verdict(Singularity.NOT_CRITICAL, 0, OptionalDouble.empty(), List.of());
    }
    int dimension = kernelDimension();
    if (dimension == 0) {
      return verdict(Singularity.REGULAR, 0, OptionalDouble.empty(), List.of());
    }
    if (dimension == 1) {
      return cuspoid(maxOrder);
    }

    Singularity type = dimension == 2 ? umbilic() : Singularity.DEGENERATE;
    return verdict(type, dimension, OptionalDouble.empty(), evidence.jets(dimension, dimension));
  }

  private int kernelDimension() {
    int limit = Math.min(evidence.size(), MAX_KERNEL_DIMENSION);
    for (int dimension = 0; dimension < limit; dimension++) {
      int rank = dimension + 1;
      if (!test(each -> each.eigenvalue(rank)).vanishes()) {
        return dimension;
      }
    }
    return limit;
  }

  private Verdict cuspoid(int maxOrder) {
    for (int order = 2; order <= maxOrder; order++) {
      int next = order + 1;
      TestValue derivative = test(each -> each.derivative(next));
      if (!derivative.vanishes()) {
        OptionalDouble leading = OptionalDouble.of(derivative.value());
        return verdict(
            Singularity.cuspoid(order), 1, leading, evidence.jets(1, Math.max(2, order - 2)));
      }
    }
    return verdict(Singularity.DEGENERATE, 1, OptionalDouble.empty(), evidence.jets(1, 2));
  }

  private Singularity umbilic() {
    TestValue discriminant = test(Evidence::discriminant);
    if (discriminant.vanishes()) {
      return Singularity.DEGENERATE;
    }
    return discriminant.value() < 0 ? Singularity.D4_PLUS : Singularity.D4_MINUS;
  }

  private TestValue test(Function<Evidence, TestValue> measure) {
    TestValue fine = measure.apply(evidence);
    // Sizes are compared, because the sign of α may differ between resolutions.
    double change =
        coarser
            .map(each -> Math.abs(Math.abs(measure.apply(each).value()) - Math.abs(fine.value())))
            .orElse(0.0);
    double noise = fine.noise() + Tolerances.SAFETY_FACTOR * change;
    if (!Double.isFinite(fine.value()) || !Double.isFinite(noise)) {
      throw new SolverException("the test " + fine.label() + " is not finite");
    }
    tests.add(new TestValue(fine.quantity(), fine.index(), fine.value(), noise));
    return tests.getLast();
  }

  private Verdict verdict(
      Singularity type, int dimension, OptionalDouble leading, List<double[]> jets) {
    return new Verdict(
        type,
        dimension,
        evidence.unstableModes(dimension),
        leading,
        evidence.residual(),
        List.copyOf(tests),
        jets);
  }
}
