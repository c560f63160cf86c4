package org.cuspoid.continuation.internal.solve;

import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.internal.Classifier;
import org.cuspoid.singularity.internal.Evidence;
import org.cuspoid.singularity.internal.Position;
import org.cuspoid.singularity.internal.Uncertainty;
import org.cuspoid.singularity.internal.Vectors;
import org.cuspoid.singularity.internal.Verdict;

/** Classifies roots, and locates again those that turn out more degenerate than was sought. */
public final class Examiner {
  /** Newton's method takes longer only where its Jacobian is singular at the root. */
  private static final int QUADRATIC_ITERATIONS = 14;

  private static final double LEAST_ERROR = 1e-15;
  private static final double NO_FORCE = 1e-9;
  private static final double DUST = 1e-14;

  private final Newton newton;

  /** Creates an examiner that measures in the method's scales. */
  public Examiner(Newton newton) {
    this.newton = newton;
  }

  /** Tells whether Newton's method converged as it does to a multiple root. */
  public static boolean wasSlow(Root root) {
    return root.iterations() > QUADRATIC_ITERATIONS || root.error() > 1e-8;
  }

  /** Returns the classified point, or throws if a test cannot be evaluated there. */
  public SpecialPoint examine(Root root) throws NoConvergence {
    try {
      SpecialPoint point = classify(root, Optional.empty(), Classifier.DEFAULT_MAX_ORDER);
      return wasSlow(root) && point.verdict().kernelDimension() > 0 ? sharpened(point) : point;
    } catch (SolverException | NotSmoothException cause) {
      throw new NoConvergence(cause.getMessage());
    }
  }

  /**
   * Classifies a root where it stands; see {@link Classifier#classify} for the coarser evidence.
   */
  public SpecialPoint classify(Root found, Optional<Evidence> coarser, int maxOrder) {
    Root root = withExactZeros(found);
    Position position = root.position();
    Scales scales = newton.scales().at(position);
    int[] free = root.target().free();
    int highest = Math.max(maxOrder, root.target().system().order() + 2);
    Verdict verdict = Classifier.classify(evidence(root), coarser, highest);
    boolean branches =
        root.target().system().branches()
            || free.length > 0 && isBranchPoint(scales, position, verdict, free[0]);
    return new SpecialPoint(root, verdict, branches);
  }

  /** Returns the tests at a root, with noise levels that allow for how well it is located. */
  public Evidence evidence(Root root) {
    Position position = root.position();
    Scales scales = newton.scales().at(position);
    double distance = 4 * Math.max(root.error(), LEAST_ERROR);
    Uncertainty uncertainty = scales.uncertainty(distance, root.target().free(), position);
    return new Evidence(scales.energy(), position, uncertainty, root.frame().all());
  }

  /** Tells whether a parameter moves the kernel's eigenvalues but exerts no force on the kernel. */
  public static boolean isBranchPoint(
      Scales scales, Position position, Verdict verdict, int parameter) {
    for (double[] mode : verdict.kernel()) {
      double[][] series =
          scales.energy().parameterSeries(position.along(mode), 1, new int[] {parameter})[0];
      double terms =
          Vectors.norm(mode)
              * (Vectors.norm(series[0]) + scales.amplitude() * Vectors.norm(series[1]));
      if (Math.abs(Vectors.dot(mode, series[0])) >= NO_FORCE * terms) {
        return false;
      }
    }
    return verdict.kernelDimension() > 0;
  }

  /** Writes 0 for what is zero but for rounding, if the equation then holds no worse. */
  private Root withExactZeros(Root root) {
    Scales scales = newton.scales();
    Position found = root.position();
    Position clean = found;
    for (int j : root.target().free()) {
      double size = Math.abs(found.parameters()[j]);
      clean = size > 0 && size < DUST * scales.widths()[j] ? clean.withParameter(j, 0) : clean;
    }
    if (scales.stateNorm(found.state(), found) < DUST * scales.amplitude()) {
      clean = new Position(new double[found.state().length], clean.parameters());
    }
    if (clean == found) {
      return root;
    }
    Energy energy = scales.energy();
    double allowed =
        Vectors.absoluteSum(energy.gradientSeries(found.atRest(), 0)[0])
            + Uncertainty.ROUNDING
                * Vectors.absoluteSum(energy.magnitudeSeries(clean.atRest(), 0)[0]);
    return Vectors.absoluteSum(energy.gradientSeries(clean.atRest(), 0)[0]) <= allowed
        ? new Root(root.target(), clean, root.frame(), root.error(), root.iterations())
        : root;
  }

  /** The system of the point's true type is regular there, so it gives the lost digits back. */
  private SpecialPoint sharpened(SpecialPoint point) {
    Verdict verdict = point.verdict();
    DefiningSystem own =
        verdict.kernelDimension() == 1
            ? DefiningSystem.cuspoid(Math.max(2, verdict.type().order()))
            : DefiningSystem.withKernel(verdict.kernelDimension());
    int[] free = point.target().free();
    List<DefiningSystem> systems =
        free.length == 0 ? List.of(own) : List.of(own.branching(free[0]), own);
    for (DefiningSystem system : systems) {
      try {
        Root root =
            newton.solve(
                point.target().with(system),
                point.position(),
                Frame.of(verdict.kernel()),
                Limits.near(1e-3));
        if (root.iterations() <= QUADRATIC_ITERATIONS) {
          return classify(root, Optional.empty(), Classifier.DEFAULT_MAX_ORDER);
        }
      } catch (NoConvergence notThisKind) {
        continue;
      }
    }
    return point;
  }
}
