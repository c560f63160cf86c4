package org.cuspoid.study.internal.steps;

import java.util.function.Supplier;
import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.StepResult;

/** Watches a step, on the thread that runs it. */
public interface StepObserver {
  /** Polled at least once per Newton iteration. */
  boolean isCancelled();

  /** Reports a line of progress, such as the curve that was begun or the point that was found. */
  void progress(DiagnosticResult event);

  /**
   * Reports that the step has found more.
   *
   * @param partial builds the immutable result so far; call it only when it is needed, and only
   *     during this call
   * @param milestone whether a point was located or a curve finished, not merely extended
   */
  void advanced(Supplier<StepResult> partial, boolean milestone);
}
