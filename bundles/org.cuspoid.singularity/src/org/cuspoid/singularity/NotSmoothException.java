package org.cuspoid.singularity;

/** A derivative was needed where the energy has a kink. */
public final class NotSmoothException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the function with the kink. */
  public NotSmoothException(String message) {
    super(message);
  }
}
