package org.cuspoid.study.internal.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cuspoid.continuation.internal.search.BranchSwitcher;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.continuation.internal.trace.Atlas;
import org.cuspoid.continuation.internal.trace.Region;
import org.cuspoid.continuation.internal.trace.Seed;
import org.cuspoid.continuation.internal.trace.Tracer;
import org.cuspoid.model.study.Switch;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.PointResult;

/** Follows the other branches of solutions through a branch point. */
final class SwitchStep implements CurveSearch.Job {
  private final Context context;
  private final Region region;
  private final int parameter;
  private final Starts starts;

  SwitchStep(Context context, Switch step, Starts starts) {
    this.context = context;
    this.starts = starts;
    region = context.region(step);
    parameter = context.indices(step.getVary())[0];
  }

  void run() throws StepFailure {
    try {
      new CurveSearch(context, new int[] {parameter}, region.maxNorm()).run(this);
    } catch (NoConvergence cause) {
      throw context.failure(
          "a branch point", cause, "Start from a point that is marked as a branch point.");
    }
  }

  @Override
  public void run(Site site, Atlas atlas, int level) throws NoConvergence, StepFailure {
    int kernel = Math.max(1, context.start().point().map(PointResult::kernelDimension).orElse(1));
    var target =
        new Target(DefiningSystem.withKernel(kernel).branching(parameter), new int[] {parameter});
    Position guess = context.startOn(site.discretisation());
    Root root =
        site.newton()
            .solve(
                target,
                guess,
                Frame.nearestZero(site.energy(), guess, target.system()),
                Newton.Limits.near(0.1));
    SpecialPoint point = atlas.register(root);
    BranchSwitcher switcher = new BranchSwitcher(site.newton(), point, parameter);
    List<Seed> seeds = switcher.seeds(knownDirection(site).orElseGet(switcher::drift));
    if (seeds.isEmpty()) {
      throw new NoConvergence("no other branch was found there");
    }
    for (Seed seed : seeds) {
      if (region.contains(seed.position(), site.scales())
          && !atlas.covers(seed.target(), seed.position(), seed.frame())) {
        Tracer.trace(seed, Singularity.REGULAR, region, atlas, context.names());
      }
    }
    if (atlas.curves().isEmpty()) {
      context.recorder().note("The other branches lie outside the range.");
    }
  }

  private Optional<Position> knownDirection(Site site) {
    Function<CurveSample, Position> position =
        sample ->
            new Position(
                site.discretisation().state(sample.state().orElseThrow()), sample.parameters());
    return context
        .start()
        .point()
        .flatMap(starts::neighboursOf)
        .map(pair -> position.apply(pair.getLast()).minus(position.apply(pair.getFirst())));
  }
}
