package org.cuspoid.continuation.internal.trace;

import java.util.Optional;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.singularity.provisional.Position;

/**
 * A root from which a curve is to be followed.
 *
 * @param heading the forward direction, roughly
 * @param origin for a side branch, the branch point just behind the root
 */
public record Seed(
    Target target,
    Position position,
    Frame frame,
    Position heading,
    boolean bothWays,
    Optional<SpecialPoint> origin) {

  /** Returns a seed that is followed both ways, first with its last free parameter rising. */
  public static Seed at(Target target, Position position, Frame frame, Scales scales) {
    Position heading = scales.alongParameter(target.free()[target.free().length - 1]);
    return new Seed(target, position, frame, heading, true, Optional.empty());
  }

  /** Returns this seed to be followed in one direction only. */
  public Seed oneWay(Position direction) {
    return new Seed(target, position, frame, direction, false, origin);
  }
}
