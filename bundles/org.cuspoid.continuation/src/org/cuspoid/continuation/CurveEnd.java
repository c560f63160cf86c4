package org.cuspoid.continuation;

import java.util.Locale;

/**
 * Why a curve stops at one of its ends.
 *
 * @param detail a phrase for the user, such as "l1 reached 12"
 */
public record CurveEnd(Reason reason, String detail) {
  /** The reasons, from the most routine to the most notable. */
  public enum Reason {
    JOINED,
    RANGE,
    MAX_U,
    CLOSED,
    STEPS,
    CANCELLED,
    FAILED;

    /** Returns the name used in results, such as max-u. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
