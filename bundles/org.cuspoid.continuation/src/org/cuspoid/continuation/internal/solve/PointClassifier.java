package org.cuspoid.continuation.internal.solve;

import java.util.Optional;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Catalogue;
import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Evidence;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Uncertainty;
import org.cuspoid.singularity.provisional.Verdict;

/** Classifies roots, and locates again those that turn out more degenerate than was sought. */
public record PointClassifier(Newton newton) {

  private static boolean mayBeMultiple(Root root) {
    return root.convergedSlowly() || root.error() > Tolerances.SIMPLE_ROOT_ERROR;
  }

  /** Returns the classified point, or throws if a test cannot be evaluated there. */
  public SpecialPoint examine(Root root) throws NoConvergence {
    try {
      SpecialPoint point = classify(root);
      return mayBeMultiple(root) && point.verdict().kernelDimension() > 0 && !isSimple(root)
          ? sharpened(point)
          : point;
    } catch (SolverException | NotSmoothException cause) {
      throw new NoConvergence(cause);
    }
  }

  private SpecialPoint classify(Root root) {
    return classify(root, Optional.empty(), Classifier.DEFAULT_MAX_ORDER);
  }

  /**
   * Classifies a root where it stands; see {@link Classifier#classify} for the coarser evidence.
   */
  public SpecialPoint classify(Root found, Optional<Evidence> coarser, int maxOrder) {
    Root root = withExactZeros(found);
    int[] free = root.extended().free();
    int highest = Math.max(maxOrder, root.extended().system().order() + 2);
    Verdict verdict = Classifier.classify(evidence(root, 1), coarser, highest);
    boolean branches =
        root.extended().system().branches()
            || free.length > 0 && isBranchPoint(root.position(), verdict, free[0]);
    return new SpecialPoint(root, verdict, branches);
  }

  /** Returns the tests at a root, with noise for its error and for a multiple of its rounding. */
  public Evidence evidence(Root root, double roundingFactor) {
    Position position = root.position();
    Metric metric = newton.metric().at(position);
    double distance =
        Tolerances.ROOT_ERROR_MARGIN * Math.max(root.error(), Tolerances.LEAST_ROOT_ERROR);
    double[] mode =
        root.bordering().vectors().length > 0
            ? root.bordering().vectors()[0]
            : Bordering.softest(metric.energy(), position);
    Uncertainty uncertainty = metric.uncertainty(distance, root.extended().free(), position, mode);
    Uncertainty rounding =
        new Uncertainty(
            0, new double[metric.widths().length], roundingFactor * Uncertainty.ROUNDING);
    return Evidence.at(
        metric.energy(), position, uncertainty.plus(rounding), root.bordering().all());
  }

  /** Tells whether a parameter moves the kernel's eigenvalues but exerts no force on the kernel. */
  public boolean isBranchPoint(Position position, Verdict verdict, int parameter) {
    Metric metric = newton.metric().at(position);
    for (double[] mode : verdict.kernel()) {
      double[][] series =
          metric.energy().parameterSeries(position.along(mode), 1, new int[] {parameter})[0];
      double terms =
          metric.workBound(mode, series[0])
              + metric.stride(mode) * metric.workBound(mode, series[1]);
      if (Math.abs(Vectors.dot(mode, series[0])) >= Tolerances.NO_FORCE * terms) {
        return false;
      }
    }
    return verdict.kernelDimension() > 0;
  }

  /** Writes 0 for what is zero but for rounding, if the equation then holds no worse. */
  private Root withExactZeros(Root root) {
    Metric metric = newton.metric();
    Position found = root.position();
    Position clean = found;
    for (int j : root.extended().free()) {
      double size = Math.abs(found.parameters()[j]);
      boolean zero = size > 0 && size < Tolerances.ROUNDED_ZERO * metric.widths()[j];
      clean = zero ? clean.withParameter(j, 0) : clean;
    }
    if (metric.stateNorm(found.state(), found) < Tolerances.ROUNDED_ZERO * metric.amplitude()) {
      clean = new Position(new double[found.state().length], clean.parameters());
    }
    if (clean == found) {
      return root;
    }
    Energy energy = metric.energy();
    double before = Vectors.absoluteSum(found.gradient(energy));
    double terms = Vectors.absoluteSum(energy.magnitudeSeries(clean.atRest(), 0)[0]);
    boolean holds =
        Vectors.absoluteSum(clean.gradient(energy)) <= before + Uncertainty.ROUNDING * terms;
    return holds ? root.at(clean, root.bordering()) : root;
  }

  /** Tells whether a root is a regular one, however long the way to it was. */
  private boolean isSimple(Root root) {
    try {
      return root.error() <= Tolerances.SIMPLE_ROOT_ERROR
          && newton.linearise(root).isWellConditioned();
    } catch (SolverException singular) {
      return false;
    }
  }

  /**
   * The system of a multiple root's true type is regular there, so it gives the lost digits back.
   */
  private SpecialPoint sharpened(SpecialPoint point) {
    return Catalogue.hiddenBy(point.extended().system(), point.verdict(), point.extended().free())
        .stream()
        .flatMap(system -> confirmed(point, system).stream())
        .findFirst()
        .orElse(point);
  }

  private Optional<SpecialPoint> confirmed(SpecialPoint point, DefiningSystem system) {
    try {
      Limits limits = Limits.near(Tolerances.SHARPENING_RADIUS, Tolerances.QUADRATIC_ITERATIONS);
      Bordering kernel = Bordering.of(point.verdict().kernel());
      Root root = newton.solve(point.extended().with(system), point.position(), kernel, limits);
      return mayBeMultiple(root) ? Optional.empty() : Optional.of(classify(root).requirePassed());
    } catch (NoConvergence | SolverException | NotSmoothException notThisKind) {
      return Optional.empty();
    }
  }
}
