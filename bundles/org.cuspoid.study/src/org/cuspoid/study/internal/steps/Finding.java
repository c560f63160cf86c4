package org.cuspoid.study.internal.steps;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.study.result.Convergence.Rung;
import org.cuspoid.study.result.PointResult.Trust;

/**
 * A point with what is known of its accuracy.
 *
 * @param rungs where it was at each resolution, if it was refined
 */
record Finding(
    Site site,
    SpecialPoint point,
    Trust trust,
    Optional<double[]> errorEstimate,
    List<String> remarks,
    List<Rung> rungs) {

  /** Returns a point of the discrete problem as it is. */
  static Finding of(Site site, SpecialPoint point) {
    return new Finding(site, point, Trust.SOUND, Optional.empty(), List.of(), List.of());
  }

  Finding doubted(Trust lower, String why) {
    List<String> all = Stream.concat(remarks.stream(), Stream.of(why)).toList();
    return new Finding(site, point, lower, errorEstimate, all, rungs);
  }

  Finding estimated(double[] error) {
    return new Finding(site, point, trust, Optional.of(error), remarks, rungs);
  }

  Finding reachedBy(List<Rung> ladder) {
    return new Finding(site, point, trust, errorEstimate, remarks, List.copyOf(ladder));
  }

  static Rung rung(Site site, Root root) {
    Discretisation discretisation = site.discretisation();
    return new Rung(discretisation.label(), discretisation.spacing(), root.position().parameters());
  }
}
