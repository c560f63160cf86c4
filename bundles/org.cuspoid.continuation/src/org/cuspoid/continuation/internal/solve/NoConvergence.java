package org.cuspoid.continuation.internal.solve;

/** An iteration gave up. Step control catches many of these, so it records no stack trace. */
public final class NoConvergence extends Exception {
  private static final long serialVersionUID = 1L;

  /** Creates an exception with a phrase that names the cause. */
  public NoConvergence(String reason) {
    super(reason, null, false, false);
  }
}
