package org.cuspoid.study.internal.store;

import java.io.IOException;

/** A results folder cannot be used. The message is meant for the user. */
public final class ResultsException extends IOException {
  private static final long serialVersionUID = 1L;

  /** What went wrong. */
  public enum Reason {
    /** Another run is writing there. */
    LOCKED,
    /** A newer Cuspoid wrote it. */
    NEWER_VERSION,
    /** Its result.json is another program's, or damaged. */
    UNREADABLE,
    /** The system refused a write, as on a full disk. */
    NOT_WRITABLE
  }

  private final Reason reason;

  ResultsException(Reason reason, String message, Throwable cause) {
    super(message, cause);
    this.reason = reason;
  }

  /** Returns what went wrong. */
  public Reason reason() {
    return reason;
  }
}
