package org.cuspoid.linalg;

/** A linear system or eigenproblem could not be solved. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the cause. */
  public SolverException(String message) {
    super(message);
  }
}
