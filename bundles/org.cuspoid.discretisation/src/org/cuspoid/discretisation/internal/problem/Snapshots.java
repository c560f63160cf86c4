package org.cuspoid.discretisation.internal.problem;

import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.linalg.provisional.Vectors;

/** Checks that a stored state can belong to the problem at hand, and measures it. */
public final class Snapshots {
  private Snapshots() {}

  /** Refuses a snapshot unless it fits. */
  public static void require(boolean fits) {
    if (!fits) {
      throw new ProblemException(
          "the stored state belongs to another domain or other fields; run its step again");
    }
  }

  /** Requires that a snapshot has so many fields and nodes. */
  public static void requireShape(Snapshot snapshot, int fields, long nodes) {
    require(snapshot.values().length == fields);
    for (double[] values : snapshot.values()) {
      require(values.length == nodes);
    }
  }

  /** Returns the largest absolute value; NaN if there is one. */
  public static double largest(double[][] arrays) {
    double largest = 0;
    for (double[] values : arrays) {
      largest = Math.max(largest, Vectors.maxNorm(values));
    }
    return largest;
  }
}
