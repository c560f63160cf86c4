package org.cuspoid.study;

import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.StudyResult;

/** Watches a run and can stop it. A sweep calls it from several threads. */
public interface RunListener {
  /** Polled often; once it is true the run ends soon, and keeps what it has found. */
  default boolean isCancelled() {
    return false;
  }

  /** Reports that a step begins: the one at {@code index}, from 0, of {@code count}. */
  default void stepStarted(String step, int index, int count) {}

  /** Reports a line of progress, such as a point that was found. */
  default void progress(String step, String message) {}

  /** Reports progress with its kind. Unless this is overridden, its sentence goes on as a line. */
  default void progress(String step, DiagnosticResult event) {
    progress(step, event.message());
  }

  /** Hands over an immutable result so far: after each step, and a few times a second within. */
  default void resultChanged(StudyResult partial) {}
}
