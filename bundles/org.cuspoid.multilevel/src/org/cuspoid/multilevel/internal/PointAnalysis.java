package org.cuspoid.multilevel.internal;

import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.singularity.provisional.Verdict;

/** The analyses that end in one point. */
public record PointAnalysis(Log log) {
  /** Finds a root from the start, at one level. */
  private interface Finder {
    Root find(Level level) throws NoConvergence;
  }

  /** Converges from a rough guess to a point that should have one of some types. */
  public void locate(ExtendedSystem extended, List<Singularity> types) throws NoConvergence {
    Finder fromGuess = level -> level.continuation().locate(extended, level.start());
    Finding finding =
        log.levels.grid.isPresent()
            ? new NestedLocator(log).locate(log.levels.grid.get(), extended)
            : find(log.levels, extended, Classifier.DEFAULT_MAX_ORDER, fromGuess);
    Singularity type = finding.point().requirePassed().verdict().type();
    log.add(finding);
    if (!types.contains(type)) {
      log.note(AnalysisKind.OTHER_TYPE.with(types, type.label()));
    }
  }

  /** Locates the start for the continuous problem, or marks it as its grid's artefact. */
  public void refine() throws NoConvergence {
    Levels continuum = new Levels(log.settings, Optional.empty(), log.levels.cancelled);
    Finder nearby = level -> level.continuation().requireNear(level.start(), level.startAgain());
    try {
      log.add(find(continuum, log.settings.located(), Classifier.DEFAULT_MAX_ORDER, nearby));
    } catch (NoConvergence lost) {
      Diagnostic why = AnalysisKind.ARTEFACT_LOST.with(log.settings.start.level(), lost.reason());
      log.add(new NestedLocator(log).original().doubted(Trust.ARTEFACT, why));
      log.note(why);
    }
  }

  /** Names the singularity at the start, which it does not move unless that is a located point. */
  public void classify(int maxOrder) throws NoConvergence {
    Optional<ExtendedSystem> own = log.settings.start.extended();
    Finding finding;
    if (own.isEmpty() || own.get().free().length == 0 && own.get().kernel() > 0) {
      finding =
          Levels.ascend(0, log.levels::canRefine, new GuessClassification(log.levels, maxOrder));
    } else if (log.levels.isContinuous()) {
      // Solving once more measures how well the point is known, which the noise levels need.
      finding = find(log.levels, own.get(), maxOrder, Level::startAgain);
    } else {
      Level level = log.levels.at(0, own.get().free());
      SpecialPoint point =
          level.continuation().classify(level.startAgain(), Optional.empty(), maxOrder);
      finding = new Finding(level, point, Accuracy.DISCRETE);
    }
    log.add(finding);
    Verdict verdict = finding.point().verdict();
    if (verdict.type().equals(Singularity.NOT_CRITICAL)) {
      log.note(AnalysisKind.NOT_CRITICAL.at(finding.root().position().parameters()));
    } else if (verdict.type().equals(Singularity.DEGENERATE) && verdict.kernelDimension() == 1) {
      log.note(AnalysisKind.ORDER_LIMIT.with(maxOrder));
    }
  }

  /** Finds a point at the lowest level that holds it, and refines it from there. */
  private static Finding find(Levels levels, ExtendedSystem extended, int maxOrder, Finder finder)
      throws NoConvergence {
    Levels.Attempt<Finding> attempt =
        (index, last) -> {
          Level level = levels.at(index, extended.free());
          Root root = finder.find(level);
          return last || level.holds(root, root.bordering().vectors())
              ? Optional.of(level.classify(root))
              : Optional.empty();
        };
    return ContinuumRefinement.refine(Levels.ascend(0, levels::canExplore, attempt), maxOrder);
  }
}
