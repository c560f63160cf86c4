package org.cuspoid.linalg.internal.tensor;

/** The fast solver cannot reach or prove its result, which the direct one may. */
final class StallException extends Exception {
  private static final long serialVersionUID = 1L;

  StallException(String reason) {
    super(reason);
  }
}
