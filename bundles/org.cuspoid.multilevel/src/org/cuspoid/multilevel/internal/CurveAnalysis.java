package org.cuspoid.multilevel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Branch;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.Continuation;
import org.cuspoid.continuation.provisional.Diagram;
import org.cuspoid.continuation.provisional.Exploration;
import org.cuspoid.continuation.provisional.Exploration.Plan;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Region;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.Seed;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.continuation.provisional.SwallowtailCut;
import org.cuspoid.multilevel.internal.Context.Failure;
import org.cuspoid.multilevel.internal.CurveFollowing.Seeding;
import org.cuspoid.multilevel.provisional.Analysis.Direction;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Position;

/** The analyses that follow curves. They differ in where the curves start. */
public record CurveAnalysis(Context context) {
  /** Finds all that connects to the start, or to a solution that deflation finds. */
  public void explore(Plan plan, boolean disconnected) throws NoConvergence {
    Region region = context.settings().region(plan.varied());
    int first = plan.varied()[0];
    Seeding seeding =
        new Seeding() {
          @Override
          public Exploration begin(Level level, int index) throws NoConvergence {
            Exploration exploration = new Exploration(level.continuation(), region, plan);
            try {
              Root start =
                  onCurve(level, region, new ExtendedSystem(DefiningSystem.SOLUTION, first));
              exploration.add(Seed.ofSolutions(start, level.metric(), first));
            } catch (NoConvergence failure) {
              List<Root> others =
                  disconnected
                      ? deflated(level, index, region, first)
                      : awayFromGuess(level, index);
              if (others.isEmpty()) {
                throw failure;
              }
              return seeded(exploration, level, others);
            }
            return resume(exploration, level, index);
          }

          @Override
          public Exploration resume(Exploration moved, Level level, int index) {
            return disconnected
                ? seeded(moved, level, deflated(level, index, region, first))
                : moved;
          }

          private Exploration seeded(Exploration exploration, Level level, List<Root> solutions) {
            solutions.forEach(
                root -> exploration.add(Seed.ofSolutions(root, level.metric(), first)));
            return exploration;
          }
        };
    Diagram diagram = requireCurves(new CurveFollowing(context, plan.varied(), seeding).run());
    List<Diagnostic> box = new ArrayList<>();
    for (int j : plan.varied()) {
      box.add(AnalysisKind.RANGE.with(j, region.lower()[j], region.upper()[j]));
    }
    if (Double.isFinite(region.maxNorm())) {
      box.add(AnalysisKind.HEIGHT.with(region.maxNorm()));
    }
    AnalysisKind kind = disconnected ? AnalysisKind.SEARCHED_WITH_DEFLATION : AnalysisKind.SEARCHED;
    context.log().note(kind.with(box, plan.mostFree() + 1, diagram.branches().size()));
  }

  /** Follows one curve. From a branch point that is one of branch points, if it persists. */
  public void trace(ExtendedSystem curve, Direction direction) throws NoConvergence {
    Region region = context.settings().region(curve.free());
    Optional<ExtendedSystem> persisting =
        context
            .start()
            .extended()
            .filter(
                own ->
                    own.system().branches()
                        && own.order() >= curve.order()
                        && own.free().length + 1 == curve.free().length)
            .map(own -> curve.with(own.system()));
    Seeding seeding =
        (level, index) -> {
          Root root = onCurve(level, region, curve);
          List<Seed> seeds = new ArrayList<>();
          persisting.ifPresent(
              own -> seeds.add(seed(level, root, own, context.start().type(), direction)));
          seeds.add(seed(level, root, curve, Singularity.cuspoid(curve.order()), direction));
          Exploration exploration = new Exploration(level.continuation(), region, Plan.SEEDS_ONLY);
          exploration.add(seeds.toArray(Seed[]::new));
          return exploration;
        };
    Diagram diagram = requireCurves(new CurveFollowing(context, curve.free(), seeding).run());
    if (persisting.isPresent() && !diagram.branches().getFirst().extended().system().branches()) {
      context.log().note(AnalysisKind.BRANCH_POINT_UNFOLDS.with());
    }
  }

  /** Follows the other branches of solutions through a branch point. */
  public void switchBranches(int parameter) throws NoConvergence {
    Region region = context.settings().region(parameter);
    int kernel = Math.max(1, context.start().extended().map(ExtendedSystem::kernel).orElse(1));
    var extended =
        new ExtendedSystem(DefiningSystem.withKernel(kernel).branching(parameter), parameter);
    Seeding seeding =
        (level, index) -> {
          Continuation continuation = level.continuation();
          Position guess = context.startOn(level.discretisation());
          Bordering modes =
              Bordering.nearestZero(level.metric().energy(), guess, extended.system());
          SpecialPoint point =
              continuation
                  .classify(continuation.correct(new Root(extended, guess, modes, 0)))
                  .requirePassed();
          Optional<Position> known =
              context.start().neighbours().stream()
                  .map(
                      each ->
                          new Position(
                              level.discretisation().state(each.state().orElseThrow()),
                              each.parameters()))
                  .reduce((before, after) -> after.minus(before));
          Exploration exploration = new Exploration(continuation, region, Plan.SEEDS_ONLY);
          exploration.switchAt(point, parameter, known);
          return exploration;
        };
    Diagram diagram = new CurveFollowing(context, extended.free(), seeding).run();
    if (diagram.branches().isEmpty() && diagram.doubts().isEmpty()) {
      context.log().note(AnalysisKind.BRANCHES_OUTSIDE.with());
    } else {
      requireCurves(diagram);
    }
  }

  /** Confirms a swallowtail as the paper does: by the shape of the fold curve in a plane nearby. */
  public void slice(OptionalInt parameter, OptionalDouble offset) throws NoConvergence {
    ExtendedSystem own =
        context
            .start()
            .extended()
            .filter(
                each ->
                    each.order() == 4
                        && each.free().length == 3
                        && parameter.stream().allMatch(each::frees))
            .orElseThrow(() -> new Failure(AnalysisKind.START_NOT_SWALLOWTAIL.with()));
    Seeding seeding =
        new Seeding() {
          @Override
          public Exploration begin(Level level, int index) throws NoConvergence {
            var cut =
                SwallowtailCut.near(
                    level.classify(context.again(level)).point(),
                    level.continuation(),
                    parameter,
                    offset);
            Exploration exploration =
                new Exploration(level.continuation(), cut.region(), Plan.SEEDS_ONLY);
            exploration.add(cut.seed());
            return exploration;
          }

          /** The swallowtail may move by more than the plane's distance from it. */
          @Override
          public Exploration resume(Exploration moved, Level level, int index)
              throws NoConvergence {
            return begin(level, index);
          }
        };
    Diagram diagram = requireCurves(new CurveFollowing(context, own.free(), seeding).run());
    Branch folds = diagram.branches().getFirst();
    int held = Arrays.stream(own.free()).filter(j -> !folds.extended().frees(j)).sum();
    double[] signs =
        diagram.points().stream()
            .map(SpecialPoint::verdict)
            .filter(verdict -> verdict.type().equals(Singularity.cuspoid(3)))
            .mapToDouble(verdict -> Math.signum(verdict.leadingDerivative().orElseThrow()))
            .toArray();
    AnalysisKind kind =
        signs.length == 2 && signs[0] != signs[1]
            ? AnalysisKind.SLICE_CONFIRMS
            : AnalysisKind.SLICE_UNCLEAR;
    context
        .log()
        .note(
            kind.with(
                held, folds.samples().getFirst().position().parameters()[held], signs.length));
  }

  /** Returns a point of a curve at the start, or with the last parameter kept. */
  private Root onCurve(Level level, Region region, ExtendedSystem curve) throws NoConvergence {
    Root root =
        context.start().extended().filter(own -> own.order() >= curve.order()).isPresent()
            ? context.again(level)
            : level
                .continuation()
                .locate(
                    curve.holding(curve.free()[curve.free().length - 1]),
                    context.startOn(level.discretisation()));
    Position position = root.position();
    if (!region.contains(position, level.metric())) {
      double maxNorm = level.metric().energy().maxNorm(position.state(), position.parameters());
      throw new Failure(AnalysisKind.START_OUTSIDE.at(position.parameters(), maxNorm));
    }
    return root;
  }

  private static Seed seed(
      Level level, Root root, ExtendedSystem curve, Singularity type, Direction direction) {
    Metric metric = level.metric();
    Root start =
        root.at(
            root.position(),
            Bordering.nearestZero(metric.energy(), root.position(), curve.system()));
    Seed seed = Seed.through(start, curve, type, metric, curve.free()[curve.free().length - 1]);
    return direction == Direction.BOTH
        ? seed
        : seed.oneWay(
            metric
                .alongParameter(curve.free()[0])
                .times(direction == Direction.INCREASING ? 1 : -1));
  }

  /**
   * Where Newton's method fails from the guess, starts around it may succeed, if they are cheap.
   */
  private List<Root> awayFromGuess(Level level, int index) {
    if (level.metric().energy().size() > Tolerances.MOST_TO_RETRY) {
      return List.of();
    }
    List<Root> roots =
        new SolutionAnalysis(context, 1)
            .at(level, index, List.of(context.startOn(level.discretisation())))
            .roots();
    roots.forEach(any -> context.log().note(AnalysisKind.OTHER_START.with()));
    return roots;
  }

  private List<Root> deflated(Level level, int index, Region region, int first) {
    Position guess = context.startOn(level.discretisation());
    var search = new SolutionAnalysis(context, Tolerances.MOST_SOLUTIONS_TO_SEED);
    DoubleStream others =
        Arrays.stream(Tolerances.DEFLATION_PLACES)
            .map(share -> region.lower()[first] + share * level.metric().widths()[first]);
    return DoubleStream.concat(DoubleStream.of(guess.parameters()[first]), others)
        .mapToObj(value -> search.at(level, index, List.of(guess.withParameter(first, value))))
        .flatMap(found -> found.roots().stream())
        .toList();
  }

  private Diagram requireCurves(Diagram diagram) {
    if (diagram.branches().isEmpty()) {
      Diagnostic why =
          diagram.doubts().isEmpty() ? Cause.NO_CURVE.with() : diagram.doubts().getFirst().cause();
      throw new Failure(AnalysisKind.NOTHING_FOLLOWED.at(context.start().parameters(), why));
    }
    return diagram;
  }
}
