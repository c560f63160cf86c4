package org.cuspoid.continuation.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.cuspoid.continuation.internal.solve.Locator;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.Plane;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Region;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.Seed;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Jets;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Reduction;

/**
 * A plane near a swallowtail in which the fold curve shows the characteristic shape. In the normal
 * form the two cusps lie at s = ±σ along the kernel and the crossing at ±√3 σ.
 *
 * @param seed the fold curve, from one of the two cusps in the plane
 * @param region the neighbourhood that holds the shape
 */
public record SwallowtailCut(Seed seed, Region region) {

  /** Chooses the plane, as {@code Continuation.slice} describes. */
  public static SwallowtailCut near(
      SpecialPoint swallowtail, Newton newton, OptionalInt parameter, OptionalDouble offset)
      throws NoConvergence {

    Position centre = swallowtail.position();
    Metric metric = newton.metric().at(centre);
    Bordering bordering = Bordering.of(swallowtail.verdict().kernel());
    ExtendedSystem cusps = swallowtail.extended().with(DefiningSystem.cuspoid(3));
    Position tangent =
        newton
            .linearise(cusps, centre, bordering)
            .tangent(metric.alongMode(bordering.vectors()[0]))
            .orElseThrow(() -> new NoConvergence(Cause.NO_CUSP_CURVE));
    double reach = normalFormReach(metric, centre, bordering);
    Limits limits = Limits.damped(Tolerances.CAUTIOUS_RADIUS);
    Root cusp =
        newton.solve(cusps, new Plane(centre.plus(reach, tangent), tangent), bordering, limits);
    double[] moved = cusp.position().minus(centre).parameters();
    int held =
        parameter.orElseGet(
            () ->
                Arrays.stream(cusps.free())
                    .boxed()
                    .max(Comparator.comparingDouble(j -> Math.abs(moved[j]) / metric.widths()[j]))
                    .orElseThrow());
    if (offset.isPresent()) {
      double wanted = Math.copySign(offset.getAsDouble(), moved[held]);
      Position guess =
          centre
              .plus(reach * Math.sqrt(wanted / moved[held]), tangent)
              .withParameter(held, centre.parameters()[held] + wanted);
      cusp = new Locator(newton).locate(cusps.holding(held), guess);
    }
    Root start =
        cusp.of(cusps.holding(held).with(DefiningSystem.cuspoid(2)), Tolerances.CURVE_ERROR);
    Seed seed =
        new Seed(
            start, Singularity.cuspoid(2), centre.minus(cusp.position()), true, Optional.empty());
    return new SwallowtailCut(seed, around(centre, cusp.position(), metric));
  }

  private static Region around(Position centre, Position cusp, Metric metric) {
    ToDoubleFunction<Position> distance =
        other -> metric.stateNorm(other.minus(centre).state(), centre) / metric.amplitude();
    double sigma = distance.applyAsDouble(cusp);
    double[] upper = Region.noBounds(metric.widths().length);
    return new Region(
        Vectors.times(-1, upper),
        upper,
        Double.POSITIVE_INFINITY,
        Region.DEFAULT_STEPS,
        Math.min(Tolerances.LONGEST_STEP, sigma / Tolerances.SLICE_STEPS),
        List.of(),
        other -> distance.applyAsDouble(other) <= Tolerances.SLICE_EXTENT * sigma);
  }

  /** A small part of the distance at which the sixth derivative rivals the fifth. */
  private static double normalFormReach(Metric metric, Position centre, Bordering bordering) {
    Jets jets = new Reduction(metric.energy(), centre, bordering.vectors()).jets();
    double rival = Math.abs(jets.coefficient(4) / jets.coefficient(5));
    double next = Math.sqrt(Math.abs(jets.coefficient(4) / jets.coefficient(6)));
    return Math.min(
        Tolerances.FARTHEST_SLICE,
        Tolerances.NORMAL_FORM_SHARE * Math.min(rival, next) / metric.amplitude());
  }
}
