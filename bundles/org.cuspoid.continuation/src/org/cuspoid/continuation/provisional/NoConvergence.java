package org.cuspoid.continuation.provisional;

import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.singularity.NotSmoothException;

/** An iteration gave up. Step control catches many of these, so it records no stack trace. */
public final class NoConvergence extends Exception {
  private static final long serialVersionUID = 1L;
  private final transient Diagnostic reason;

  /** Creates an exception for a cause, with the values that its phrase needs. */
  public NoConvergence(Diagnostic.Kind cause, Object... values) {
    super(cause.label(), null, false, false);
    reason = cause.with(values);
  }

  /** Creates an exception for a {@code SolverException} or a {@link NotSmoothException}. */
  public NoConvergence(RuntimeException fault) {
    this(fault instanceof NotSmoothException ? Cause.KINK : Cause.SOLVER, fault.getMessage());
  }

  /** Returns why it gave up. */
  public Diagnostic reason() {
    return reason;
  }
}
