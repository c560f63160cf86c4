package org.cuspoid.continuation.provisional;

import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.symmetry.Orbit;

/** The one test of whether two points are the same, by their own precision and the symmetry. */
public final class SamePoint {
  private SamePoint() {}

  /** Tells whether the sum of two points' errors explains the scaled distance between them. */
  public static boolean explains(double error, double distance) {
    return distance <= Tolerances.SAME_POINT + Tolerances.SAME_POINT_PER_ERROR * error;
  }

  /**
   * Tells whether two roots are one, or images under a symmetry that one of them is held against.
   */
  public static boolean test(Metric metric, Root a, Root b) {
    Position here = a.position();
    Position offset = b.position().minus(here);
    double error = a.error() + b.error();
    boolean held =
        a.bordering().phaseConditions().length + b.bordering().phaseConditions().length > 0;
    // The search for an image is costly, and pointless where the parameters differ.
    if (held
        && explains(
            error,
            Metric.parameterDistance(
                metric.widths(), here.parameters(), b.position().parameters()))) {
      Orbit orbit = new Orbit(metric.energy(), here, 0);
      offset = new Position(orbit.offset(b.position().state()), offset.parameters());
    }
    return explains(error, metric.at(here).norm(offset, here));
  }
}
