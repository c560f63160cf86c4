package org.cuspoid.study.internal.steps;

import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.continuation.internal.trace.Atlas;
import org.cuspoid.continuation.internal.trace.Region;
import org.cuspoid.continuation.internal.trace.Seed;
import org.cuspoid.continuation.internal.trace.Tracer;
import org.cuspoid.model.study.Continue;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.study.result.PointResult;

/** Follows the one curve of a given type through the start. */
final class ContinueStep implements CurveSearch.Job {
  private final Context context;
  private final Continue step;
  private final Region region;
  private final Target target;

  ContinueStep(Context context, Continue step) {
    this.context = context;
    this.step = step;
    region = context.region(step);
    int[] free = context.indices(step.getVary());
    target = new Target(DefiningSystem.cuspoid(free.length), free);
  }

  void run() throws StepFailure {
    try {
      new CurveSearch(context, target.free(), region.maxNorm()).run(this);
    } catch (NoConvergence cause) {
      String name = Singularity.cuspoid(target.system().order()).commonName();
      throw context.failure(
          "a " + name + " curve", cause, "Start from a " + name + ", or nearer to one.");
    }
  }

  @Override
  public void run(Site site, Atlas atlas, int level) throws NoConvergence, StepFailure {
    Root root = Anchor.inside(context, site, region, Anchor.onCurve(context, site, target));
    DefiningSystem own = root.target().system();
    if (own.branches()
        && target.free().length == root.target().free().length + 1
        && target.free().length > 1) {
      try {
        Singularity type =
            context.start().point().map(PointResult::type).orElse(Singularity.cuspoid(own.order()));
        follow(site, atlas, target.with(own), root, type);
        return;
      } catch (NoConvergence unfolded) {
        context.recorder().note("The branch point does not persist in these parameters.");
      }
    }
    follow(site, atlas, target, root, Singularity.cuspoid(target.system().order()));
  }

  private void follow(Site site, Atlas atlas, Target curve, Root root, Singularity type)
      throws NoConvergence {
    Frame frame = Frame.nearestZero(site.energy(), root.position(), curve.system());
    Seed seed = Seed.at(curve, root.position(), frame, site.scales());
    Position rising = site.scales().alongParameter(curve.free()[0]);
    seed =
        switch (step.getDirection()) {
          case BOTH -> seed;
          case INCREASING -> seed.oneWay(rising);
          case DECREASING -> seed.oneWay(rising.times(-1));
        };
    Tracer.trace(seed, type, region, atlas, context.names());
  }
}
