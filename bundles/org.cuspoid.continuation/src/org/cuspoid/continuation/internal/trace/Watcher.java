package org.cuspoid.continuation.internal.trace;

import java.util.Optional;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.singularity.provisional.Position;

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

  /** May end a curve before its next point, at which the given modes matter most. */
  default Optional<CurveEnd> veto(Position position, double[][] modes) {
    return Optional.empty();
  }

  /** May end a curve before a point that was located on it, and is not yet classified. */
  default Optional<CurveEnd> veto(Root root) {
    return Optional.empty();
  }
}
