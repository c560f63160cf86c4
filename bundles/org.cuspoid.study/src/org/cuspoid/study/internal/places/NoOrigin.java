package org.cuspoid.study.internal.places;

import org.cuspoid.continuation.Diagnostic;

/** What a step starts from is not among the results. */
public final class NoOrigin extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  NoOrigin(Diagnostic diagnostic) {
    super(diagnostic.kind().label());
    this.diagnostic = diagnostic;
  }

  /** Returns why not, and what to do. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
