package org.cuspoid.study.internal.steps;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.internal.search.SwallowtailCut;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.Examiner;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.continuation.internal.trace.Atlas;
import org.cuspoid.continuation.internal.trace.Numbers;
import org.cuspoid.continuation.internal.trace.Region;
import org.cuspoid.continuation.internal.trace.Seed;
import org.cuspoid.continuation.internal.trace.Tracer;
import org.cuspoid.model.study.Slice;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Position;

/** Confirms a swallowtail as the paper does: by the shape of the fold curve in a plane nearby. */
final class SliceStep implements CurveSearch.Job {
  /** How far the curve is followed, in distances of a cusp; it crosses itself at √3. */
  private static final double EXTENT = 2.2;

  private static final int STEPS_TO_CUSP = 16;

  private final Context context;
  private final Slice step;
  private Predicate<Position> isBeyond = position -> false;

  SliceStep(Context context, Slice step) {
    this.context = context;
    this.step = step;
  }

  void run() throws StepFailure {
    Target target =
        context
            .start()
            .target()
            .filter(own -> own.system().order() == 4 && own.free().length == 3)
            .orElseThrow(
                () ->
                    new StepFailure(
                        "A slice starts from a swallowtail located in three parameters. Name one in from, as in search/A4."));
    if (step.getParameter() != null
        && !target.frees(context.names().indexOf(step.getParameter()))) {
      throw new StepFailure(
          "The swallowtail was not located in "
              + step.getParameter()
              + ". Hold one of its three parameters.");
    }
    try {
      new CurveSearch(context, target.free(), Double.POSITIVE_INFINITY).run(this);
    } catch (NoConvergence cause) {
      throw context.failure("a cusp beside the swallowtail", cause, "Give a smaller offset.");
    }
  }

  @Override
  public void run(Site site, Atlas atlas, int level) throws NoConvergence {
    Root root = Anchor.again(context, site, context.start().target().orElseThrow());
    SwallowtailCut cut =
        SwallowtailCut.near(
            new Examiner(site.newton()).examine(root),
            site.newton(),
            step.getParameter() == null
                ? OptionalInt.empty()
                : OptionalInt.of(context.names().indexOf(step.getParameter())),
            step.isSetOffset() ? OptionalDouble.of(step.getOffset()) : OptionalDouble.empty());
    Position centre = root.position();
    Scales scales = site.scales().at(centre);
    isBeyond =
        position ->
            scales.stateNorm(position.minus(centre).state(), centre)
                > EXTENT * cut.reach() * scales.amplitude();
    Target folds = root.target().holding(cut.parameter()).with(DefiningSystem.cuspoid(2));
    Position cusp = cut.cusp().position();
    Region region =
        Region.unbounded(
            context.names().size(), Math.min(Region.LONGEST_STEP, cut.reach() / STEPS_TO_CUSP));
    Seed seed =
        new Seed(folds, cusp, cut.cusp().frame(), centre.minus(cusp), true, Optional.empty());
    Tracer.trace(seed, Singularity.cuspoid(2), region, atlas, context.names());
    context
        .recorder()
        .note(
            "The fold surface cut at %s = %s has %s."
                .formatted(
                    context.names().get(cut.parameter()),
                    Numbers.rounded(cusp.parameters()[cut.parameter()], 10),
                    verdict(atlas)));
  }

  @Override
  public Optional<CurveEnd> veto(Position position) {
    return isBeyond.test(position)
        ? Optional.of(new CurveEnd(Reason.RANGE, "it leaves the neighbourhood of the swallowtail"))
        : Optional.empty();
  }

  private static String verdict(Atlas atlas) {
    double[] signs =
        atlas.points().stream()
            .map(SpecialPoint::verdict)
            .filter(verdict -> verdict.type().equals(Singularity.cuspoid(3)))
            .mapToDouble(verdict -> Math.signum(verdict.leadingDerivative().orElseThrow()))
            .toArray();
    return signs.length == 2 && signs[0] != signs[1]
        ? "two cusps of opposite signature, as it must beside a swallowtail"
        : signs.length
            + " cusps, not the two of opposite signature that confirm a swallowtail; try a smaller offset";
  }
}
