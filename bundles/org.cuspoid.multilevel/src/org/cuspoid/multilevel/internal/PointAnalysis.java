package org.cuspoid.multilevel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.singularity.provisional.Evidence;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Uncertainty;
import org.cuspoid.singularity.provisional.Verdict;

/** The analyses that end in one point. */
public record PointAnalysis(Context context) {
  /** Finds a root from the start, at one level. */
  private interface Finder {
    Root find(Level level) throws NoConvergence;
  }

  /** Converges from a rough guess to a point that should have one of some types. */
  public void locate(ExtendedSystem extended, List<Singularity> types) throws NoConvergence {
    Optional<int[]> grid = context.levels().grid();
    Finding finding =
        grid.isPresent()
            ? new NestedLocator(context).locate(grid.get(), extended)
            : find(
                extended,
                Classifier.DEFAULT_MAX_ORDER,
                level ->
                    level.continuation().locate(extended, context.startOn(level.discretisation())));
    Singularity type = finding.point().requirePassed().verdict().type();
    context.log().add(finding);
    if (!types.contains(type)) {
      context.log().note(AnalysisKind.OTHER_TYPE.with(types, type.label()));
    }
  }

  /** Locates the start for the continuous problem, or marks it as its grid's artefact. */
  public void refine() throws NoConvergence {
    Levels levels = context.levels();
    var continuum =
        new Context(
            context.settings(),
            new Levels(levels.problem(), Optional.empty(), context.start()),
            context.log());
    Finder nearby =
        level ->
            level
                .continuation()
                .requireNear(context.startOn(level.discretisation()), context.again(level));
    try {
      context
          .log()
          .add(
              new PointAnalysis(continuum)
                  .find(context.located(), Classifier.DEFAULT_MAX_ORDER, nearby));
    } catch (NoConvergence lost) {
      Diagnostic why = AnalysisKind.ARTEFACT_LOST.with(context.start().level(), lost.reason());
      context.log().add(new NestedLocator(context).original().doubted(Trust.ARTEFACT, why));
      context.log().note(why);
    }
  }

  /** Names the singularity at the start, which it does not move unless that is a located point. */
  public void classify(int maxOrder) throws NoConvergence {
    Optional<ExtendedSystem> own =
        context.start().extended().filter(each -> each.free().length > 0 || each.kernel() == 0);
    Finding finding;
    if (own.isEmpty()) {
      finding = atGuess(maxOrder);
    } else if (context.levels().isContinuous()) {
      // Solving once more measures how well the point is known, which the noise levels need.
      finding = find(own.get(), maxOrder, context::again);
    } else {
      Level level = context.level(context.levels().get(0), own.get().free());
      finding =
          new Finding(
              level,
              level.continuation().classify(context.again(level), Optional.empty(), maxOrder),
              Accuracy.DISCRETE);
    }
    context.log().add(finding);
    Verdict verdict = finding.point().verdict();
    if (verdict.type().equals(Singularity.NOT_CRITICAL)) {
      context.log().note(AnalysisKind.NOT_CRITICAL.at(context.start().parameters()));
    } else if (verdict.type().equals(Singularity.DEGENERATE) && verdict.kernelDimension() == 1) {
      context.log().note(AnalysisKind.ORDER_LIMIT.with(maxOrder));
    }
  }

  /** Finds a point at the lowest level that holds it, and refines it from there. */
  private Finding find(ExtendedSystem extended, int maxOrder, Finder finder) throws NoConvergence {
    Levels levels = context.levels();
    return Levels.ascend(
        0,
        levels::canExplore,
        (index, last) -> {
          Level level = context.level(levels.get(index), extended.free());
          Root root = finder.find(level);
          return last
                  || new ResolutionCheck(levels, level, index, extended.free())
                      .resolves(root.position(), root.bordering().vectors())
              ? Optional.of(
                  ContinuumRefinement.refine(context, level.classify(root), index, maxOrder))
              : Optional.empty();
        });
  }

  /** A guess is taken as typed, at rising levels until its verdict has settled. */
  private Finding atGuess(int maxOrder) throws NoConvergence {
    Levels levels = context.levels();
    List<Evidence> evidence = new ArrayList<>();
    List<Verdict> verdicts = new ArrayList<>();
    return Levels.ascend(
        0,
        levels::canRefine,
        (index, last) -> {
          if (context.log().isCancelled()) {
            throw new CancellationException();
          }
          Discretisation own = levels.get(index);
          Position position = context.startOn(own);
          Optional<Evidence> coarser = evidence.reversed().stream().findFirst();
          evidence.add(
              Evidence.at(own.energy(), position, Uncertainty.ofRounding(own.energy(), position)));
          if (coarser.isPresent() || last) {
            verdicts.add(Classifier.classify(evidence.getLast(), coarser, maxOrder));
          }
          boolean settled =
              !levels.isContinuous()
                  || verdicts.size() > 1
                      && agree(verdicts.get(verdicts.size() - 2), verdicts.getLast());
          if (!settled && !last) {
            return Optional.empty();
          }
          Finding finding = finding(context.level(own), position, verdicts.getLast());
          return Optional.of(
              settled
                  ? finding
                  : finding.doubted(Trust.TOLERANCE_MISSED, AnalysisKind.TESTS_UNSETTLED.with()));
        });
  }

  /** The type is the same, and the test that decided it has settled. */
  private boolean agree(Verdict coarser, Verdict finer) {
    double before = Math.abs(coarser.tests().getLast().value());
    TestValue last = finer.tests().getLast();
    double tolerance =
        finer.leadingDerivative().isPresent()
            ? Tolerances.DERIVATIVE_TO_TOLERANCE * context.settings().tolerance()
            : Tolerances.SETTLED_TEST;
    return coarser.type().equals(finer.type())
        && coarser.kernelDimension() == finer.kernelDimension()
        && (last.vanishes() || Math.abs(before - Math.abs(last.value())) <= tolerance * before);
  }

  private static Finding finding(Level level, Position position, Verdict verdict) {
    boolean branches =
        position.parameters().length > 0
            && level.continuation().isBranchPoint(position, verdict, 0);
    Root root = new Root(ExtendedSystem.FIXED, position, Bordering.of(verdict.kernel()), 0);
    return new Finding(level, new SpecialPoint(root, verdict, branches), Accuracy.DISCRETE);
  }
}
