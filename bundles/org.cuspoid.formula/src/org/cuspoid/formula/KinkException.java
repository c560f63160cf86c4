package org.cuspoid.formula;

/** A derivative was asked for at a kink or jump of a formula, where it does not exist. */
public final class KinkException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the function with the kink. */
  public KinkException(String message) {
    super(message);
  }
}
