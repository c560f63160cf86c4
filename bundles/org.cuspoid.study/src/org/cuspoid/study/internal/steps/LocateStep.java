package org.cuspoid.study.internal.steps;

import java.util.Optional;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.Examiner;
import org.cuspoid.continuation.internal.solve.Locator;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.model.study.Locate;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Verdict;

/** Converges from a rough guess to one singular point. */
final class LocateStep {
  private final Context context;
  private final Locate step;

  /** Finds a root from the step's start at one resolution. */
  interface Finder {
    Root find(Site site) throws NoConvergence;
  }

  LocateStep(Context context, Locate step) {
    this.context = context;
    this.step = step;
  }

  void run() throws StepFailure {
    Optional<Singularity> cuspoid = Singularity.parse(step.getType());
    DefiningSystem system =
        cuspoid
            .map(type -> DefiningSystem.cuspoid(type.order()))
            .orElse(DefiningSystem.withKernel(2));
    Target target = new Target(system, context.indices(step.getVary()));
    try {
      Finding finding = locate(target);
      Verdict verdict = finding.point().verdict();
      if (!finding.point().passesItsTests()) {
        throw new NoConvergence("it ended at a point that fails the tests");
      }
      context.report(finding);
      if (!verdict.type().label().startsWith(step.getType())) {
        context
            .recorder()
            .note(
                "The point solves the equations of %s, but its tests make it %s."
                    .formatted(step.getType(), verdict.type().label()));
      }
    } catch (NoConvergence cause) {
      throw context.failure(
          "a point of type " + step.getType(),
          cause,
          "Give a guess and parameter values good to two or three digits, or find the point with explore.");
    }
  }

  private Finding locate(Target target) throws NoConvergence {
    Resolutions resolutions = context.resolutions();
    Finder finder =
        site -> new Locator(site.newton()).locate(target, context.startOn(site.discretisation()));
    if (resolutions.isContinuous()) {
      return inContinuum(context, target.free(), finder, new ContinuumRefiner(context));
    }
    Optional<int[]> grid = resolutions.gridOf(context.start());
    if (grid.isPresent()) {
      return new NestedLocator(context).locate(grid.get(), target);
    }
    Site site =
        context.site(
            resolutions.fixedFor(context.start()), target.free(), Double.POSITIVE_INFINITY);
    return Finding.of(site, new Examiner(site.newton()).examine(finder.find(site)));
  }

  /** Finds a point at the lowest resolution that holds it, and refines it from there. */
  static Finding inContinuum(Context context, int[] free, Finder finder, ContinuumRefiner refiner)
      throws NoConvergence {
    Resolutions resolutions = context.resolutions();
    int failures = 0;
    for (int level = 0; ; level++) {
      boolean last = !resolutions.canExploreAt(level + 1);
      try {
        Site site = context.site(resolutions.level(level), free, Double.POSITIVE_INFINITY);
        Root root = finder.find(site);
        if (last
            || new ResolutionCheck(resolutions, site, level, free)
                .holds(root.position(), root.frame().active())) {
          return refiner.refine(site, new Examiner(site.newton()).examine(root), level);
        }
      } catch (NoConvergence failure) {
        if (last || ++failures == 3) {
          throw failure;
        }
      }
    }
  }
}
