package org.cuspoid.discretisation.internal.problem;

import java.util.Locale;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.discretisation.ProblemException.Part;

/** Refuses what is too large, before anything is allocated. */
public final class Capacity {
  private static final double GIGABYTE = 1e9;

  private Capacity() {}

  /** Requires that a count is within its limit. */
  public static void requireCount(String what, double count, String things, long limit) {
    if (count > limit) {
      throw refusal(
          "%s has %,.0f %s, and the limit is %,d; use a coarser one", what, count, things, limit);
    }
  }

  /** Requires that the heap can hold this much. */
  public static void requireMemory(String what, double bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw refusal(
          "%s needs about %,.2f GB, and the memory limit is %,.2f GB; use a coarser one, or give"
              + " Java more memory with CUSPOID_JAVA_OPTS=-Xmx…",
          what, bytes / GIGABYTE, heap / GIGABYTE);
    }
  }

  private static ProblemException refusal(String format, Object... values) {
    return new ProblemException(Part.RESOLUTION, String.format(Locale.ROOT, format, values));
  }
}
