package org.cuspoid.study.internal.steps;

import java.util.Arrays;
import java.util.Optional;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Poles;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Verdict;

/**
 * A discretisation with the solver that works on it.
 *
 * @param weights those of the fields in the solver's norm, if that is not the plain L² norm
 */
record Site(Discretisation discretisation, Newton newton, Optional<double[]> weights) {
  /** A point that moves farther than this between resolutions, in the scaled norm, is another. */
  private static final double FARTHEST_MOVE = 0.25;

  Energy energy() {
    return scales().energy();
  }

  /** Returns a point's verdict with α of unit L² norm, whichever norm the solver has used. */
  Verdict inPlainNorm(SpecialPoint point) {
    return weights.isEmpty()
        ? point.verdict()
        : point.verdict().inNormOf(discretisation.energy(), point.position());
  }

  Scales scales() {
    return newton.scales();
  }

  /** Returns another resolution, measured in the same scales. */
  Site on(Discretisation other) {
    Energy energy = weights.map(other::energy).orElseGet(other::energy);
    return new Site(other, newton.with(scales().on(energy)), weights);
  }

  Site withoutSlack() {
    return new Site(discretisation, newton.withSlack(0), weights);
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

  Frame take(Site from, Frame frame, Position where) {
    return new Frame(take(from, frame.active(), where), take(from, frame.pinned(), where));
  }

  /** Finds here the root that was found at another resolution. */
  Root relocate(Site from, Root root) throws NoConvergence {
    Position guess = take(from, root.position());
    Frame frame = take(from, root.frame(), guess);
    return requireNear(
        guess, newton.solve(root.target(), guess, frame, Limits.damped(FARTHEST_MOVE / 2, 30)));
  }

  Root requireNear(Position guess, Root moved) throws NoConvergence {
    if (scales().at(guess).distance(guess, moved.position()) > FARTHEST_MOVE
        || Poles.lieBetween(energy(), guess, moved.position())) {
      throw new NoConvergence("the nearest such point is far away");
    }
    return moved;
  }
}
