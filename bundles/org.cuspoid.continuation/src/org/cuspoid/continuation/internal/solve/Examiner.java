package org.cuspoid.continuation.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.singularity.provisional.Evidence;
import org.cuspoid.singularity.provisional.Gauged;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Uncertainty;
import org.cuspoid.singularity.provisional.Verdict;

/** Classifies roots, and locates again those that turn out more degenerate than was sought. */
public final class Examiner {

  private static final int HIDDEN_ORDERS = 4;
  private static final double LEAST_ERROR = 1e-15;
  private static final double NO_FORCE = 1e-9;
  private static final double DUST = 1e-14;

  private final Newton newton;

  /** Creates an examiner that measures in the method's scales. */
  public Examiner(Newton newton) {
    this.newton = newton;
  }

  private static boolean mayBeMultiple(Root root) {
    return root.convergedSlowly() || root.error() > 1e-8;
  }

  /** Returns the classified point, or throws if a test cannot be evaluated there. */
  public SpecialPoint examine(Root root) throws NoConvergence {
    try {
      SpecialPoint point = classify(root, Optional.empty(), Classifier.DEFAULT_MAX_ORDER);
      return mayBeMultiple(root) && point.verdict().kernelDimension() > 0 && !isSimple(root)
          ? sharpened(point)
          : point;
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
    double[][] active = root.frame().active();
    double[] mode =
        active.length > 0
            ? active[0]
            : Frame.nearestZero(scales.energy(), position, DefiningSystem.SOLUTION).active()[0];
    Uncertainty uncertainty = scales.uncertainty(distance, root.target().free(), position, mode);
    return new Evidence(scales.energy(), position, uncertainty, root.frame().all());
  }

  /** Tells whether a parameter moves the kernel's eigenvalues but exerts no force on the kernel. */
  public static boolean isBranchPoint(
      Scales scales, Position position, Verdict verdict, int parameter) {
    for (double[] mode : verdict.kernel()) {
      double[][] series =
          scales.energy().parameterSeries(position.along(mode), 1, new int[] {parameter})[0];
      // Where the weights of the nodes differ by many orders, norms would overstate the terms.
      ToDoubleFunction<double[]> size =
          force ->
              scales.energy() instanceof Gauged
                  ? Vectors.absoluteDot(mode, force)
                  : Vectors.norm(mode) * Vectors.norm(force);
      double terms =
          size.applyAsDouble(series[0]) + scales.stride(mode) * size.applyAsDouble(series[1]);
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
        ? new Root(
            root.target(), clean, root.frame(), root.error(), root.iterations(), root.contraction())
        : root;
  }

  /** Tells whether a root is a regular one, however long the way to it was. */
  private boolean isSimple(Root root) {
    try {
      return root.error() <= 1e-8
          && newton.linearise(root.target(), root.position(), root.frame()).isWellConditioned();
    } catch (SolverException singular) {
      return false;
    }
  }

  /**
   * The system of a multiple root's true type is regular there, so it gives the lost digits back.
   * With those lost, the tests can only understate the type, so higher ones are tried first.
   */
  private SpecialPoint sharpened(SpecialPoint point) {
    Verdict verdict = point.verdict();
    DefiningSystem sought = point.target().system();
    List<DefiningSystem> systems = new ArrayList<>();
    if (verdict.kernelDimension() > 1) {
      systems.add(DefiningSystem.withKernel(verdict.kernelDimension()));
    } else if (sought.kernel() <= 1) {
      int least = Math.max(2, Math.max(sought.order(), verdict.type().order()));
      IntStream.iterate(least + HIDDEN_ORDERS, n -> n >= least, n -> n - 1)
          .forEach(n -> systems.add(DefiningSystem.cuspoid(n)));
    }
    int[] free = point.target().free();
    for (DefiningSystem own : systems) {
      for (DefiningSystem system :
          free.length == 0 ? List.of(own) : List.of(own.branching(free[0]), own)) {
        Optional<SpecialPoint> sharp = confirmed(point, system);
        if (sharp.isPresent()) {
          return sharp.get();
        }
      }
    }
    return point;
  }

  private Optional<SpecialPoint> confirmed(SpecialPoint point, DefiningSystem system) {
    try {
      Limits limits = new Limits(1e-11, 3e-3, false, Root.QUADRATIC_ITERATIONS);
      Root root =
          newton.solve(
              point.target().with(system),
              point.position(),
              Frame.of(point.verdict().kernel()),
              limits);
      return mayBeMultiple(root)
          ? Optional.empty()
          : Optional.of(classify(root, Optional.empty(), Classifier.DEFAULT_MAX_ORDER))
              .filter(SpecialPoint::passesItsTests);
    } catch (NoConvergence | SolverException | NotSmoothException notThisKind) {
      return Optional.empty();
    }
  }
}
