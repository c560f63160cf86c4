package org.cuspoid.study.internal.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cuspoid.continuation.internal.search.Explorer;
import org.cuspoid.continuation.internal.search.Explorer.Plan;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.continuation.internal.trace.Atlas;
import org.cuspoid.continuation.internal.trace.Numbers;
import org.cuspoid.continuation.internal.trace.Region;
import org.cuspoid.model.study.Explore;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Position;

/** Finds all curves and points that connect to the start, directly or over the faces of the box. */
final class ExploreStep implements CurveSearch.Job {
  /**
   * Deflation is tried at the start and at these fractions of the first parameter's range. A branch
   * that only reaches into the range is met near an end.
   */
  private static final double[] DEFLATION_PLACES = {0.1, 0.3, 0.5, 0.7, 0.9, 0.001, 0.999};

  private static final int MOST_SOLUTIONS = 20;
  private static final int MOST_UNKNOWNS_TO_RETRY = 400;

  private final Context context;
  private final Explore step;
  private final Region region;
  private final Plan plan;

  ExploreStep(Context context, Explore step) {
    this.context = context;
    this.step = step;
    region = context.region(step);
    int[] varied = context.indices(step.getVary());
    int highest =
        step.getUpTo() == null
            ? varied.length + 1
            : Singularity.parse(step.getUpTo()).orElseThrow().order();
    plan =
        new Plan(
            context.names(),
            varied,
            Math.clamp(highest - 1, 1, varied.length),
            step.getMaxCurves());
  }

  void run() throws StepFailure {
    try {
      new CurveSearch(context, plan.varied(), region.maxNorm()).run(this);
    } catch (NoConvergence cause) {
      throw context.failure(
          "a solution",
          cause,
          "There may be none there: start at other parameter values, or give a better guess.");
    }
  }

  @Override
  public void run(Site site, Atlas atlas, int level) throws NoConvergence, StepFailure {
    List<Root> solutions = new ArrayList<>();
    try {
      Target branch = new Target(DefiningSystem.SOLUTION, new int[] {plan.varied()[0]});
      solutions.add(Anchor.inside(context, site, region, Anchor.onCurve(context, site, branch)));
    } catch (NoConvergence failure) {
      if (!step.isDisconnected()) {
        solutions.add(awayFromGuess(site, level).orElseThrow(() -> failure));
      }
    }
    if (step.isDisconnected()) {
      solutions.addAll(disconnected(site, level));
    }
    if (solutions.isEmpty()) {
      throw new NoConvergence("deflation found no solution either");
    }
    int left = new Explorer(atlas, region, plan).explore(solutions);
    if (atlas.curves().isEmpty()) {
      String why = atlas.doubts().isEmpty() ? "" : ": " + atlas.doubts().getFirst().reason();
      throw new StepFailure(
          "Nothing could be followed from %s%s."
              .formatted(context.describe(context.start().parameters()), why));
    }
    context.recorder().note(searched(atlas));
    if (left > 0) {
      context
          .recorder()
          .note(
              "Cut short: %s more curves were not begun, past the limit of %s; raise maxCurves."
                  .formatted(left, plan.maxCurves()));
    }
  }

  /**
   * Where Newton's method fails from the guess, starts around it may succeed, if they are cheap.
   */
  private Optional<Root> awayFromGuess(Site site, int level) {
    if (site.energy().size() > MOST_UNKNOWNS_TO_RETRY) {
      return Optional.empty();
    }
    List<Position> guess = List.of(context.startOn(site.discretisation()));
    Optional<Root> root =
        new SolutionSearch(context, region.maxNorm(), 1)
            .at(site, level, guess).stream().findFirst();
    root.ifPresent(
        any ->
            context
                .recorder()
                .note(
                    "The guess led to no solution, so the search starts from one found away from it."));
    return root;
  }

  private List<Root> disconnected(Site site, int level) {
    Position guess = context.startOn(site.discretisation());
    int first = plan.varied()[0];
    List<Position> starts = new ArrayList<>(List.of(guess));
    for (double fraction : DEFLATION_PLACES) {
      double value = region.lower()[first] + fraction * site.scales().widths()[first];
      starts.add(guess.withParameter(first, value));
    }
    var search = new SolutionSearch(context, region.maxNorm(), MOST_SOLUTIONS);
    return starts.stream()
        .flatMap(start -> search.at(site, level, List.of(start)).stream())
        .toList();
  }

  private String searched(Atlas atlas) {
    String ranges =
        Arrays.stream(plan.varied())
            .mapToObj(
                j ->
                    "%s in %s..%s"
                        .formatted(
                            context.names().get(j),
                            Numbers.brief(region.lower()[j]),
                            Numbers.brief(region.upper()[j])))
            .collect(Collectors.joining(", "));
    return "Searched %s%s for points up to A%s, along %s %s: those that connect to %s%s. Others may exist."
        .formatted(
            ranges,
            step.isSetMaxU() ? " with max |u| up to " + Numbers.brief(region.maxNorm()) : "",
            plan.mostFree() + 1,
            atlas.curves().size(),
            atlas.curves().size() == 1 ? "curve" : "curves",
            step.isDisconnected() ? "the start or to a solution found by deflation" : "the start",
            plan.varied().length > 1 ? ", directly or over the faces of the box" : "");
  }
}
