package org.cuspoid.study.internal.steps;

import java.util.Optional;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Locator;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.continuation.internal.trace.Numbers;
import org.cuspoid.continuation.internal.trace.Region;
import org.cuspoid.singularity.provisional.Position;

/** Turns a step's start into a root at the resolution that the step works on. */
final class Anchor {
  private Anchor() {}

  /** Solves again the equations that an earlier point solved. */
  static Root again(Context context, Site site, Target target) throws NoConvergence {
    Position guess = context.startOn(site.discretisation());
    Frame frame = Frame.nearestZero(site.energy(), guess, target.system());
    Limits limits = Limits.damped(0.1, 60);
    try {
      return site.newton().solve(target, guess, frame, limits);
    } catch (NoConvergence failure) {
      if (!target.isRedundant() || target.system().kernel() != 1 || target.free().length == 0) {
        throw failure;
      }
      // The symmetry that made the point so special need not hold at this resolution.
      return site.newton()
          .solve(
              target.with(DefiningSystem.cuspoid(target.free().length + 1)), guess, frame, limits);
    }
  }

  /** Returns a root that curves can start from, or fails if it is outside their region. */
  static Root inside(Context context, Site site, Region region, Root root) throws StepFailure {
    Position position = root.position();
    if (region.contains(position, site.scales())) {
      return root;
    }
    double maxNorm = site.energy().maxNorm(position.state(), position.parameters());
    throw new StepFailure(
        "The start, at %s with max |u| = %s, is outside the region to search. Widen the ranges or the limit on max |u|."
            .formatted(context.describe(position.parameters()), Numbers.brief(maxNorm)));
  }

  /** Returns a point of the curve of a system at the start, or with the last parameter kept. */
  static Root onCurve(Context context, Site site, Target curve) throws NoConvergence {
    int order = curve.system().order();
    Optional<Target> own =
        context.start().target().filter(target -> target.system().order() >= order);
    if (own.isPresent()) {
      return again(context, site, own.get());
    }
    Target across = curve.holding(curve.free()[curve.free().length - 1]);
    return new Locator(site.newton()).locate(across, context.startOn(site.discretisation()));
  }
}
