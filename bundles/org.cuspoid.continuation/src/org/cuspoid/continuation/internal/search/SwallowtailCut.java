package org.cuspoid.continuation.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Locator;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Plane;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.singularity.provisional.Jets;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Reduction;

/**
 * A plane near a swallowtail in which the fold curve shows the characteristic shape. In the normal
 * form the two cusps lie at s = ±σ along the kernel and the crossing at ±√3 σ.
 *
 * @param cusp one of the two cusps in the plane
 * @param parameter the one that is constant in the plane
 * @param reach σ, as a scaled distance of states
 */
public record SwallowtailCut(Root cusp, int parameter, double reach) {
  private static final double FARTHEST = 0.05;

  /**
   * Chooses the plane, on the side of the swallowtail that has cusps.
   *
   * @param parameter if absent, the one that moves most along the cusp curve
   * @param offset the plane's distance in it; if absent, one at which the normal form still holds
   */
  public static SwallowtailCut near(
      SpecialPoint swallowtail, Newton newton, OptionalInt parameter, OptionalDouble offset)
      throws NoConvergence {
    Position centre = swallowtail.position();
    Scales scales = newton.scales().at(centre);
    Frame frame = Frame.of(swallowtail.verdict().kernel());
    Target cusps = swallowtail.target().with(DefiningSystem.cuspoid(3));
    Position tangent =
        newton
            .linearise(cusps, centre, frame)
            .tangent(scales.alongMode(frame.active()[0]))
            .orElseThrow(() -> new NoConvergence("no cusp curve passes through the swallowtail"));
    double reach = normalFormReach(scales, centre, frame);
    Limits limits = Limits.damped(0.1, 40);
    Root cusp = newton.solve(cusps, new Plane(centre.plus(reach, tangent), tangent), frame, limits);
    double[] moved = cusp.position().minus(centre).parameters();
    int held =
        parameter.orElseGet(
            () ->
                Arrays.stream(cusps.free())
                    .boxed()
                    .max(Comparator.comparingDouble(j -> Math.abs(moved[j]) / scales.widths()[j]))
                    .orElseThrow());
    if (offset.isPresent()) {
      double wanted = Math.copySign(offset.getAsDouble(), moved[held]);
      Position guess =
          centre
              .plus(reach * Math.sqrt(wanted / moved[held]), tangent)
              .withParameter(held, centre.parameters()[held] + wanted);
      cusp = new Locator(newton).locate(cusps.holding(held), guess);
    }
    double[] apart = cusp.position().minus(centre).state();
    return new SwallowtailCut(cusp, held, scales.stateNorm(apart, centre) / scales.amplitude());
  }

  /** A small part of the distance at which the sixth derivative rivals the fifth. */
  private static double normalFormReach(Scales scales, Position centre, Frame frame) {
    Hessian hessian = scales.energy().hessian(centre.state(), centre.parameters());
    Jets jets = new Reduction(scales.energy(), centre, hessian, frame.active()).jets();
    double rival = Math.abs(jets.coefficient(4) / jets.coefficient(5));
    double next = Math.sqrt(Math.abs(jets.coefficient(4) / jets.coefficient(6)));
    return Math.min(FARTHEST, 0.03 * Math.min(rival, next) / scales.amplitude());
  }
}
