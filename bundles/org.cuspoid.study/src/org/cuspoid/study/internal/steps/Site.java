package org.cuspoid.study.internal.steps;

import java.util.Arrays;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.internal.Position;

/** A discretisation with the solver that works on it. */
record Site(Discretisation discretisation, Newton newton) {
  /** A point that moves farther than this between resolutions, in the scaled norm, is another. */
  private static final double FARTHEST_MOVE = 0.25;

  /** States and modes whose unresolved part is below this give trustworthy curves. */
  private static final double ROUGHEST = 1e-4;

  Energy energy() {
    return discretisation.energy();
  }

  Scales scales() {
    return newton.scales();
  }

  /** Returns another resolution, measured in the same scales. */
  Site on(Discretisation other) {
    return new Site(other, newton.with(scales().on(other.energy())));
  }

  Snapshot snapshot(Position position) {
    return discretisation.snapshot(position.state(), position.parameters());
  }

  Position take(Site from, Position position) {
    return new Position(discretisation.state(from.snapshot(position)), position.parameters());
  }

  double[][] take(Site from, double[][] modes, Position where) {
    return Arrays.stream(modes)
        .map(
            mode ->
                discretisation.state(
                    from.discretisation.variationSnapshot(mode, where.parameters())))
        .toArray(double[][]::new);
  }

  /** Finds here the root that was found at another resolution. */
  Root relocate(Site from, Root root) throws NoConvergence {
    Position guess = take(from, root.position());
    Frame frame =
        new Frame(
            take(from, root.frame().active(), guess), take(from, root.frame().pinned(), guess));
    return requireNear(
        guess, newton.solve(root.target(), guess, frame, Limits.damped(FARTHEST_MOVE / 2, 30)));
  }

  Root requireNear(Position guess, Root moved) throws NoConvergence {
    if (scales().at(guess).distance(guess, moved.position()) > FARTHEST_MOVE) {
      throw new NoConvergence("the nearest such point is far away");
    }
    return moved;
  }

  boolean resolves(Position position, double[][] modes) {
    return roughness(position, modes) <= ROUGHEST;
  }

  /** Tells whether a finer resolution would correct a solution by too little to see in a figure. */
  boolean agreesWith(Site finer, Position position, double[][] modes) {
    if (roughness(position, modes) > 30 * ROUGHEST) {
      return false;
    }
    Position moved = finer.take(this, position);
    Target fixed = new Target(DefiningSystem.SOLUTION, new int[0]);
    try {
      Frame frame = Frame.of(finer.take(this, modes, position));
      Position correction = finer.newton.linearise(fixed, moved, frame).balancingStep();
      return finer.scales().at(moved).norm(correction, moved) <= 10 * ROUGHEST;
    } catch (SolverException | NotSmoothException differs) {
      return false;
    }
  }

  private double roughness(Position position, double[][] modes) {
    // A state that is zero but for rounding is noise, and its shape means nothing.
    boolean negligible =
        scales().stateNorm(position.state(), position) < 1e-9 * scales().amplitude();
    double roughness = negligible ? 0 : discretisation.roughness(snapshot(position));
    for (double[] mode : modes) {
      Snapshot shape = discretisation.variationSnapshot(mode, position.parameters());
      roughness = Math.max(roughness, discretisation.roughness(shape));
    }
    return roughness;
  }
}
