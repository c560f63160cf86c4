package org.cuspoid.continuation.internal.solve;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Reduction;

/** The Gauss-Newton method on a defining system, for the corrector and for locating points. */
public final class Newton {
  /**
   * Steps this short that do not shrink end the iteration, if rounding explains them or they
   * persist.
   */
  private static final double STAGNATION = 1e-6;

  /** Branch points within this scaled distance are taken as one, with a kernel for them all. */
  public static final double CLUSTER = 1e-6;

  private static final double FARTHEST_HIDDEN = 1e-4;
  private static final int MOST_STALLS = 5;

  private static final double LARGEST_ERROR_LEFT = 1e-9;
  private static final double LARGEST_MISMATCH = 1e-7;
  private static final int MAX_RETREATS = 12;

  private final Scales scales;
  private final BooleanSupplier cancelled;
  private final double slack;

  /**
   * How far an iteration may go, in the scaled norm.
   *
   * @param tolerance the step length at which it stops
   * @param radius the longest step
   * @param damped whether a longer step is shortened; otherwise it ends the iteration, as does any
   *     sign that the start was not well inside the root's basin
   */
  public record Limits(double tolerance, double radius, boolean damped, int iterations) {
    private static final double FULL_ACCURACY = 1e-11;

    /** For a start that is known to be within a distance of the root. */
    public static Limits near(double distance) {
      return new Limits(FULL_ACCURACY, distance, false, 80);
    }

    /** For a guess. */
    public static Limits damped(double radius, int iterations) {
      return new Limits(FULL_ACCURACY, radius, true, iterations);
    }

    /** For the corrector after a predictor of this length. */
    public static Limits corrector(double step) {
      return new Limits(Math.clamp(1e-3 * step, 1e-14, 1e-6), 0.3 * step, false, 8);
    }
  }

  /** Creates the method; it throws {@link CancellationException} once cancelled. */
  public Newton(Scales scales, BooleanSupplier cancelled) {
    this(scales, cancelled, 0);
  }

  private Newton(Scales scales, BooleanSupplier cancelled, double slack) {
    this.scales = scales;
    this.cancelled = cancelled;
    this.slack = slack;
  }

  /**
   * Returns the method for a discretisation that may split a multiple eigenvalue of the continuous
   * problem by up to this scaled distance. Such a mismatch counts as error of the root.
   */
  public Newton withSlack(double distance) {
    return new Newton(scales, cancelled, distance);
  }

  /** Returns the distance given to {@link #withSlack}, or 0. */
  public double slack() {
    return slack;
  }

  /** Returns the scales that all lengths refer to. */
  public Scales scales() {
    return scales;
  }

  /** Returns the method with other scales, or for another resolution. */
  public Newton with(Scales other) {
    return new Newton(other, cancelled, slack);
  }

  /** Linearises a system at a position. */
  public Linearisation linearise(Target target, Position position, Frame frame) {
    return new Linearisation(
        target, reduce(position, frame), frame.active().length, scales.at(position));
  }

  /** Solves for an isolated point, or for the nearest one if there are more unknowns. */
  public Root solve(Target target, Position start, Frame frame, Limits limits)
      throws NoConvergence {
    return iterate(target, start, frame, Optional.empty(), limits);
  }

  /** Solves for the point of a curve that lies in a plane, from the plane's own point. */
  public Root solve(Target target, Plane plane, Frame frame, Limits limits) throws NoConvergence {
    return solve(target, plane, plane.through(), frame, limits);
  }

  /** Solves for the point of a curve that lies in a plane, from a start in or near it. */
  public Root solve(Target target, Plane plane, Position start, Frame frame, Limits limits)
      throws NoConvergence {
    return iterate(target, start, frame, Optional.of(plane), limits);
  }

  private Root iterate(
      Target target, Position start, Frame first, Optional<Plane> plane, Limits limits)
      throws NoConvergence {
    Scales local = scales.at(start);
    Position position = start;
    Frame frame = first;
    double previous = Double.POSITIVE_INFINITY;
    int stalls = 0;
    for (int iteration = 1; iteration <= limits.iterations(); iteration++) {
      try {
        local = limits.damped() ? scales.at(position) : local;
        Reduction reduction = reduce(position, frame);
        var linear = new Linearisation(target, reduction, frame.active().length, local);
        Position step = linear.step(plane);
        double length = local.norm(step, position);
        frame = frame.withActive(reduction.improvedModes(frame.active().length));
        double floor =
            plane.isPresent() ? Math.min(STAGNATION, 100 * limits.tolerance()) : STAGNATION;
        boolean stalled =
            length < floor && (length > 0.95 * previous || iteration == limits.iterations());
        // A short step proves little until a contraction shows that the error left is far shorter.
        double left = iteration == 1 ? length : length * length / previous;
        if (length <= limits.tolerance() && left <= LARGEST_ERROR_LEFT
            || stalled && (++stalls == MOST_STALLS || length <= linear.roundingStep())) {
          return new Root(
              target,
              position.plus(1, step),
              frame,
              error(target.system(), linear, length, plane.isEmpty()),
              iteration,
              length / previous);
        }
        double allowed = plane.isPresent() ? 0.5 * previous : 2 * previous;
        if (!Double.isFinite(length)
            || !limits.damped() && (length > limits.radius() || length > allowed && !stalled)) {
          throw new NoConvergence("the iteration strays from its start");
        }
        position =
            limits.damped()
                ? dampedMove(position, step, limits.radius() / length)
                : position.plus(1, step);
        previous = length;
      } catch (SolverException | NotSmoothException cause) {
        throw new NoConvergence(cause.getMessage());
      }
    }
    throw new NoConvergence(
        "the iteration has not settled after " + limits.iterations() + " steps");
  }

  private double error(DefiningSystem system, Linearisation linear, double length, boolean isolated)
      throws NoConvergence {
    double mismatch = linear.mismatch();
    double allowed = allowedMismatch(system);
    if (!linear.isCritical(length) || mismatch > allowed + 10 * length) {
      throw new NoConvergence("the equations have no common solution here");
    }

    double forgiven = system.kernel() > 1 ? allowed : slack;
    double error = Math.max(length, Math.min(mismatch, forgiven));
    // Near a multiple root the steps can be short while rounding hides a far larger distance.
    if (!isolated || linear.isWellConditioned()) {
      return error;
    }
    return linear.isBlind()
        ? FARTHEST_HIDDEN
        : Math.max(error, Math.min(FARTHEST_HIDDEN, linear.roundingStep() / 16));
  }

  private double allowedMismatch(DefiningSystem system) {
    if (system.kernel() <= 1) {
      return Math.max(LARGEST_MISMATCH, slack);
    }
    // A curve that merely passes close to an umbilic does not have one.
    return system.branches() ? Math.max(CLUSTER, slack) : LARGEST_ERROR_LEFT;
  }

  /** Takes at most a fraction of a step, and less if that leaves the formula's domain. */
  public Position dampedMove(Position from, Position step, double most) throws NoConvergence {
    double fraction = Math.min(1, most);
    for (int retreat = 0; retreat < MAX_RETREATS; retreat++) {
      Position to = from.plus(fraction, step);
      if (Vectors.isFinite(scales.energy().gradientSeries(to.atRest(), 0)[0])) {
        return to;
      }
      fraction /= 2;
    }
    throw new NoConvergence("every step leaves the domain of the formula");
  }

  /** Throws {@link CancellationException} if the run has been cancelled. */
  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  private Reduction reduce(Position position, Frame frame) {
    checkCancelled();
    Energy energy = scales.energy();
    Hessian hessian = energy.hessian(position.state(), position.parameters());
    return new Reduction(energy, position, hessian, frame.all());
  }
}
