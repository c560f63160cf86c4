package org.cuspoid.study.internal.steps;

/** A step could not do its work; the message says what failed, where, and what to try. */
final class StepFailure extends Exception {
  private static final long serialVersionUID = 1L;

  StepFailure(String message) {
    super(message);
  }
}
