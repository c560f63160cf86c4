package org.cuspoid.continuation.internal.solve;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Reduction;
import org.cuspoid.singularity.provisional.Uncertainty;

/**
 * The Gauss-Newton method on an extended system, for the corrector and for locating points. It
 * stops once a step is below the tolerance and the observed contraction leaves far less error than
 * that, or once the steps have stalled at rounding. Redundant equations must then agree.
 *
 * @param metric the one that all lengths refer to
 * @param cancelled once it tells so, the method throws {@link CancellationException}
 */
public record Newton(Metric metric, BooleanSupplier cancelled) {

  /**
   * How far an iteration may go, in the scaled norm.
   *
   * @param tolerance the step length at which it stops
   * @param radius the longest step
   * @param damped whether a longer step is shortened; otherwise it ends the iteration, as does any
   *     sign that the start was not well inside the root's basin
   */
  public record Limits(double tolerance, double radius, boolean damped, int iterations) {

    /** For a start that is known to be within a distance of the root. */
    public static Limits near(double distance) {
      return near(distance, Tolerances.MOST_ITERATIONS);
    }

    static Limits near(double distance, int iterations) {
      return new Limits(Tolerances.FULL_ACCURACY, distance, false, iterations);
    }

    /** For a guess. */
    public static Limits damped(double radius) {
      return damped(radius, Tolerances.MOST_ITERATIONS);
    }

    /** For a guess that is worth only so many iterations. */
    public static Limits damped(double radius, int iterations) {
      return new Limits(Tolerances.FULL_ACCURACY, radius, true, iterations);
    }

    /** For the corrector after a predictor of this length. */
    public static Limits corrector(double step) {
      double accuracy =
          Math.clamp(
              Tolerances.CORRECTOR_ACCURACY * step, Tolerances.ROUNDED_ZERO, Tolerances.STAGNATION);
      return new Limits(
          accuracy, Tolerances.CORRECTOR_RADIUS * step, false, Tolerances.CORRECTOR_ITERATIONS);
    }
  }

  /** Returns the method in another metric, or for another resolution. */
  public Newton with(Metric other) {
    return new Newton(other, cancelled);
  }

  /** Linearises a system at a position. */
  public Linearisation linearise(ExtendedSystem extended, Position position, Bordering bordering) {
    return new Linearisation(
        extended, reduce(position, bordering), bordering.vectors().length, metric.at(position));
  }

  /** Linearises the system of a root there. */
  public Linearisation linearise(Root root) {
    return linearise(root.extended(), root.position(), root.bordering());
  }

  /** Solves for an isolated point, or for the nearest one if there are more unknowns. */
  public Root solve(ExtendedSystem extended, Position start, Bordering bordering, Limits limits)
      throws NoConvergence {
    return iterate(extended, start, bordering, Optional.empty(), limits);
  }

  /** Solves for the point of a curve that lies in a plane, from the plane's own point. */
  public Root solve(ExtendedSystem extended, Plane plane, Bordering bordering, Limits limits)
      throws NoConvergence {
    return solve(extended, plane, plane.through(), bordering, limits);
  }

  /** Solves for the point of a curve that lies in a plane, from a start in or near it. */
  public Root solve(
      ExtendedSystem extended, Plane plane, Position start, Bordering bordering, Limits limits)
      throws NoConvergence {
    return iterate(extended, start, bordering, Optional.of(plane), limits);
  }

  private Root iterate(
      ExtendedSystem extended,
      Position start,
      Bordering first,
      Optional<Plane> plane,
      Limits limits)
      throws NoConvergence {
    Metric local = metric.at(start);
    Position position = start;
    Bordering bordering = first;
    double previous = Double.POSITIVE_INFINITY;
    int stalls = 0;
    for (int iteration = 1; iteration <= limits.iterations(); iteration++) {
      try {
        local = limits.damped() ? metric.at(position) : local;
        Reduction reduction = reduce(position, bordering);
        var linear = new Linearisation(extended, reduction, bordering.vectors().length, local);
        Position step = linear.step(plane);
        double length = local.norm(step, position);
        bordering = bordering.withVectors(reduction.improvedModes(bordering.vectors().length));
        // On a curve, a stall must be near the corrector's own tolerance.
        double floor =
            Math.min(
                Tolerances.STAGNATION,
                plane.isPresent() ? Tolerances.STALL_TO_TOLERANCE * limits.tolerance() : 1);
        boolean slow = length > Tolerances.STALLED_CONTRACTION * previous;
        boolean stalled = length < floor && (slow || iteration == limits.iterations());
        // A short step proves little until a contraction shows that the error left is far shorter.
        double left = iteration == 1 ? length : length * length / previous;
        if (length <= limits.tolerance() && left <= Tolerances.LARGEST_ERROR_LEFT
            || stalled && (++stalls == Tolerances.MOST_STALLS || length <= linear.roundingStep())) {
          double error = error(extended.system(), linear, length, plane.isEmpty());
          return new Root(
              extended, position.plus(1, step), bordering, error, iteration, length / previous);
        }
        // A corrector must halve its steps; elsewhere they may not double.
        double allowed = plane.isPresent() ? previous / 2 : 2 * previous;
        if (!Double.isFinite(length)
            || !limits.damped() && (length > limits.radius() || length > allowed && !stalled)) {
          throw new NoConvergence(Cause.STRAYING);
        }
        position =
            limits.damped()
                ? dampedMove(position, step, limits.radius() / length)
                : position.plus(1, step);
        previous = length;
      } catch (SolverException | NotSmoothException cause) {
        throw new NoConvergence(cause);
      }
    }
    throw new NoConvergence(Cause.UNSETTLED, limits.iterations());
  }

  private double error(DefiningSystem system, Linearisation linear, double length, boolean isolated)
      throws NoConvergence {
    double mismatch = linear.mismatch();
    double allowed = allowedMismatch(system);
    if (!linear.isCritical(length)
        || mismatch > allowed + Tolerances.SAME_POINT_PER_ERROR * length) {
      throw new NoConvergence(Cause.NO_COMMON_ROOT);
    }

    double forgiven = system.kernel() > 1 ? allowed : metric.energy().symmetry().imperfection();
    double error = Math.max(length, Math.min(mismatch, forgiven));
    // Near a multiple root the steps can be short while rounding hides a far larger distance.
    if (!isolated || linear.isWellConditioned()) {
      return error;
    }
    return linear.isBlind()
        ? Tolerances.FARTHEST_HIDDEN_ROOT
        : Math.max(
            error,
            Math.min(
                Tolerances.FARTHEST_HIDDEN_ROOT,
                linear.roundingStep() * Vectors.EPSILON / Uncertainty.ROUNDING));
  }

  /** A discretisation may split what a symmetry makes coincide, which then counts as error. */
  private double allowedMismatch(DefiningSystem system) {
    double imperfection = metric.energy().symmetry().imperfection();
    if (system.kernel() <= 1) {
      return Math.max(Tolerances.LARGEST_MISMATCH, imperfection);
    }
    // A curve that merely passes close to an umbilic does not have one.
    return system.branches()
        ? Math.max(Tolerances.CLUSTER, imperfection)
        : Tolerances.LARGEST_ERROR_LEFT;
  }

  /** Takes at most a fraction of a step, and less if that leaves the formula's domain. */
  public Position dampedMove(Position from, Position step, double most) throws NoConvergence {
    double fraction = Math.min(1, most);
    for (int retreat = 0; retreat < Tolerances.MOST_RETREATS; retreat++) {
      Position to = from.plus(fraction, step);
      if (Vectors.isFinite(to.gradient(metric.energy()))) {
        return to;
      }
      fraction /= 2;
    }
    throw new NoConvergence(Cause.OUTSIDE_FORMULA);
  }

  /** Throws {@link CancellationException} if the run has been cancelled. */
  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  private Reduction reduce(Position position, Bordering bordering) {
    checkCancelled();
    return new Reduction(metric.energy(), position, bordering.all());
  }
}
