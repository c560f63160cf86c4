package org.cuspoid.multilevel.provisional;

import java.util.function.Supplier;
import org.cuspoid.continuation.Diagnostic;

/** Watches an analysis, on the thread that runs it, and can stop it. */
public interface Listener {
  /** Polled at least once per Newton iteration. */
  default boolean isCancelled() {
    return false;
  }

  /** Reports an event, such as a point that was found. */
  default void progress(Diagnostic event) {}

  /**
   * Reports that more was found.
   *
   * @param soFar builds the outcome; call it only when it is needed, and only during this call
   * @param milestone whether a point was located or a curve finished, not merely extended
   */
  default void advanced(Supplier<Outcome> soFar, boolean milestone) {}
}
