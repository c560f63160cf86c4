package org.cuspoid.continuation.provisional;

import java.util.Optional;
import java.util.function.Supplier;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.singularity.provisional.Position;

/**
 * Watches the following of curves, on the computing thread, and tells where the energy is valid.
 */
public interface Monitor {
  /** Watches nothing, and trusts the energy everywhere. */
  Monitor NONE = new Monitor() {};

  /** The diagram has grown; by a point or a whole curve, if there is a milestone. */
  default void advanced(Supplier<Diagram> soFar, Optional<Diagnostic> milestone) {}

  /** Tells whether the energy resolves a solution and the modes that matter most there. */
  default boolean resolves(Position position, double[][] modes) {
    return true;
  }

  /** Tells whether it resolves a point; throws if the step has to be shorter to tell. */
  default boolean resolves(Root root) throws NoConvergence {
    return true;
  }

  /** Tells whether a curve that is not resolved is to be suspended, for a finer energy to go on. */
  default boolean canRefine() {
    return false;
  }
}
