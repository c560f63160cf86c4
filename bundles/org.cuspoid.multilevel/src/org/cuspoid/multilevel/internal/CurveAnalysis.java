package org.cuspoid.multilevel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Branch;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.Diagram;
import org.cuspoid.continuation.provisional.Exploration;
import org.cuspoid.continuation.provisional.Exploration.Plan;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Region;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.Seed;
import org.cuspoid.multilevel.internal.CurveFollowing.Seeding;
import org.cuspoid.multilevel.internal.Log.Failure;
import org.cuspoid.multilevel.provisional.Analysis.Direction;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.multilevel.provisional.Start;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Position;

/** The analyses that follow curves. They differ in where the curves start. */
public record CurveAnalysis(Log log) {
  /** Finds all that connects to the start, or to a solution that deflation finds. */
  public void explore(Plan plan, boolean disconnected) throws NoConvergence {
    Region region = log.settings.region(plan.varied());
    int first = plan.varied()[0];
    Seeding seeding =
        (level, moved) -> {
          List<Root> starts = disconnected ? deflated(level, first) : new ArrayList<>();
          try {
            if (moved.isEmpty()) {
              starts.addFirst(
                  onCurve(level, region, new ExtendedSystem(DefiningSystem.SOLUTION, first)));
            }
          } catch (NoConvergence failure) {
            if (starts.isEmpty()) {
              starts.add(awayFromGuess(level).orElseThrow(() -> failure));
            }
          }
          Exploration search =
              moved.orElseGet(() -> new Exploration(level.continuation(), region, plan));
          starts.forEach(root -> search.add(Seed.ofSolutions(root, level.metric(), first)));
          return search;
        };
    int curves = follow(plan.varied(), seeding).branches().size();
    List<Diagnostic> box = new ArrayList<>();
    for (int j : plan.varied()) {
      box.add(AnalysisKind.RANGE.with(j, region.lower()[j], region.upper()[j]));
    }
    if (Double.isFinite(region.maxNorm())) {
      box.add(AnalysisKind.HEIGHT.with(region.maxNorm()));
    }
    AnalysisKind kind = disconnected ? AnalysisKind.SEARCHED_WITH_DEFLATION : AnalysisKind.SEARCHED;
    log.note(kind.with(box, plan.mostFree() + 1, curves));
  }

  /** Follows one curve. From a branch point that is one of branch points, if it persists. */
  public void trace(ExtendedSystem curve, Direction direction) throws NoConvergence {
    Region region = log.settings.region(curve.free());
    Start start = log.settings.start;
    ExtendedSystem own = start.extended().orElse(ExtendedSystem.FIXED);
    boolean mayPersist =
        own.system().branches()
            && own.order() >= curve.order()
            && own.free().length + 1 == curve.free().length;
    Seeding seeding =
        (level, moved) -> {
          if (moved.isPresent()) {
            return moved.get();
          }
          Root root = onCurve(level, region, curve);
          Seed plain = seed(level, root, curve, Singularity.cuspoid(curve.order()), direction);
          Exploration search = new Exploration(level.continuation(), region, Plan.SEEDS_ONLY);
          return mayPersist
              ? search.add(
                  seed(level, root, curve.with(own.system()), start.type(), direction), plain)
              : search.add(plain);
        };
    if (!follow(curve.free(), seeding).branches().getFirst().extended().system().branches()
        && mayPersist) {
      log.note(AnalysisKind.BRANCH_POINT_UNFOLDS.with());
    }
  }

  /** Follows the other branches of solutions through a branch point. */
  public void switchAt(int parameter) throws NoConvergence {
    Start start = log.settings.start;
    int kernel = Math.max(1, start.extended().map(ExtendedSystem::kernel).orElse(1));
    var crossing =
        new ExtendedSystem(DefiningSystem.withKernel(kernel).branching(parameter), parameter);
    Seeding seeding =
        (level, moved) -> {
          if (moved.isPresent()) {
            return moved.get();
          }
          Position guess = level.start();
          var modes = Bordering.nearestZero(level.metric().energy(), guess, crossing.system());
          Root root = level.continuation().correct(new Root(crossing, guess, modes, 0));
          Optional<Position> known =
              start.neighbours().stream()
                  .map(each -> each.on(level.discretisation()))
                  .reduce((before, after) -> after.minus(before));
          Region region = log.settings.region(parameter);
          return new Exploration(level.continuation(), region, Plan.SEEDS_ONLY)
              .switchAt(level.classify(root).point().requirePassed(), parameter, known);
        };
    if (follow(crossing.free(), seeding).branches().isEmpty()) {
      log.note(AnalysisKind.BRANCHES_OUTSIDE.with());
    }
  }

  /** Confirms a swallowtail as the paper does: by the shape of the fold curve in a plane nearby. */
  public void slice(OptionalInt parameter, OptionalDouble offset) throws NoConvergence {
    ExtendedSystem own = log.settings.start.extended().orElse(ExtendedSystem.FIXED);
    if (own.order() != 4 || own.free().length != 3 || !parameter.stream().allMatch(own::frees)) {
      throw new Failure(AnalysisKind.START_NOT_SWALLOWTAIL.with());
    }
    // A finer level begins anew: the swallowtail may move by more than the plane's distance.
    Seeding seeding =
        (level, moved) ->
            level
                .continuation()
                .slice(level.classify(level.startAgain()).point(), parameter, offset);
    Diagram diagram = follow(own.free(), seeding);
    Branch folds = diagram.branches().getFirst();
    int held = Arrays.stream(own.free()).filter(j -> !folds.extended().frees(j)).sum();
    double[] signs =
        diagram.points().stream()
            .filter(point -> point.verdict().type().equals(Singularity.cuspoid(3)))
            .mapToDouble(cusp -> Math.signum(cusp.verdict().leadingDerivative().orElseThrow()))
            .toArray();
    boolean confirms = signs.length == 2 && signs[0] != signs[1];
    AnalysisKind kind = confirms ? AnalysisKind.SLICE_CONFIRMS : AnalysisKind.SLICE_UNCLEAR;
    log.note(
        kind.with(held, folds.samples().getFirst().position().parameters()[held], signs.length));
  }

  /** Only the side branches of a point may all lie outside the region. */
  private Diagram follow(int[] free, Seeding seeding) throws NoConvergence {
    Diagram diagram = new CurveFollowing(log, free, seeding).run();
    if (diagram.branches().isEmpty()
        && !(diagram.doubts().isEmpty() && diagram.points().size() == 1)) {
      Diagnostic why =
          diagram.doubts().isEmpty() ? Cause.NO_CURVE.with() : diagram.doubts().getFirst().cause();
      throw new Failure(AnalysisKind.NOTHING_FOLLOWED.at(log.settings.start.parameters(), why));
    }
    return diagram;
  }

  /** Returns a point of a curve at the start, or with the last parameter kept. */
  private Root onCurve(Level level, Region region, ExtendedSystem curve) throws NoConvergence {
    boolean located =
        log.settings.start.extended().filter(own -> own.order() >= curve.order()).isPresent();
    ExtendedSystem across = curve.holding(curve.free()[curve.free().length - 1]);
    Root root = located ? level.startAgain() : level.continuation().locate(across, level.start());
    Position at = root.position();
    if (!region.contains(at, level.metric())) {
      double maxNorm = level.metric().energy().maxNorm(at.state(), at.parameters());
      throw new Failure(AnalysisKind.START_OUTSIDE.at(at.parameters(), maxNorm));
    }
    return root;
  }

  private static Seed seed(
      Level level, Root root, ExtendedSystem curve, Singularity type, Direction direction) {
    Metric metric = level.metric();
    var modes = Bordering.nearestZero(metric.energy(), root.position(), curve.system());
    int last = curve.free()[curve.free().length - 1];
    Seed seed = Seed.through(root.at(root.position(), modes), curve, type, metric, last);
    int sign = direction == Direction.INCREASING ? 1 : -1;
    return direction == Direction.BOTH
        ? seed
        : seed.oneWay(metric.alongParameter(curve.free()[0]).times(sign));
  }

  /**
   * Where Newton's method fails from the guess, starts around it may succeed, if they are cheap.
   */
  private Optional<Root> awayFromGuess(Level level) {
    if (level.metric().energy().size() > Tolerances.MOST_TO_RETRY) {
      return Optional.empty();
    }
    List<Root> roots = new SolutionAnalysis(log, 1).at(level, List.of(level.start())).roots();
    roots.forEach(any -> log.note(AnalysisKind.OTHER_START.with()));
    return roots.stream().findFirst();
  }

  private List<Root> deflated(Level level, int first) {
    var search = new SolutionAnalysis(log, Tolerances.MOST_SOLUTIONS_TO_SEED);
    Position guess = level.start();
    List<Root> roots = new ArrayList<>(search.at(level, List.of(guess)).roots());
    for (double share : Tolerances.DEFLATION_PLACES) {
      double value = log.settings.lower[first] + share * level.metric().widths()[first];
      roots.addAll(search.at(level, List.of(guess.withParameter(first, value))).roots());
    }
    return roots;
  }
}
