package org.cuspoid.continuation.internal.trace;

import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.singularity.internal.Position;

/** Is told, on the computing thread, what a search finds. */
public interface Watcher {
  /** Watches nothing. */
  Watcher NONE = new Watcher() {};

  /** A curve has a new point. */
  default void extended(Curve curve) {}

  /** A curve has reached both its ends. */
  default void finished(Curve curve) {}

  /** A point was located for the first time. */
  default void located(SpecialPoint point) {}

  /**
   * Tells whether the discretisation holds a state, and the modes that matter there; a curve ends
   * where it does not.
   */
  default boolean resolves(Position position, double[][] modes) {
    return true;
  }
}
