package org.cuspoid.multilevel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.Continuation.Solutions;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.singularity.provisional.Position;

/** Finds the distinct solutions at fixed parameters, less those that only a low level has. */
public final class SolutionAnalysis {
  private final Log log;
  private final int maxCount;
  private Level level;
  private Solutions found;

  /** Prepares to find up to so many. */
  public SolutionAnalysis(Log log, int maxCount) {
    this.log = log;
    this.maxCount = maxCount;
  }

  /** Finds them, refines them and enters them in the log. */
  public void list() throws NoConvergence {
    Levels.ascend(0, log.levels::canExplore, this::search);
    List<Finding> findings = new ArrayList<>();
    for (Root root : found.roots()) {
      Finding finding =
          ContinuumRefinement.refine(level.classify(root), Classifier.DEFAULT_MAX_ORDER);
      if (finding.accuracy().trust() != Trust.ARTEFACT
          && (!log.levels.isContinuous() || findings.stream().noneMatch(finding::isSame))) {
        findings.add(finding);
        log.add(finding);
      }
    }
    if (findings.isEmpty()) {
      throw new NoConvergence(Cause.NO_SOLUTION);
    }
    log.note(AnalysisKind.SOLUTIONS_FOUND.with(findings.size()));
    int dropped = found.rejected() + found.roots().size() - findings.size();
    if (dropped > 0) {
      log.note(AnalysisKind.SOLUTIONS_DROPPED.with(dropped));
    }
    if (found.full()) {
      log.note(AnalysisKind.SOLUTION_LIMIT.with(maxCount));
    }
  }

  Solutions at(Level where, List<Position> guesses) {
    return where
        .continuation()
        .solutions(guesses, log.settings.maxNorm, maxCount, root -> persists(where, root));
  }

  /** Where a solution that was found is not resolved, sharper ones may have been missed. */
  private Optional<Solutions> search(int index, boolean last) throws NoConvergence {
    Level coarser = level;
    level = coarser == null ? log.levels.at(index) : coarser.at(index);
    List<Position> guesses = new ArrayList<>(List.of(level.start()));
    if (coarser != null) {
      found.roots().forEach(root -> guesses.add(level.from(coarser).position(root.position())));
    }
    found = at(level, guesses);
    boolean enough =
        found.roots().isEmpty() ? index > 0 : found.roots().stream().allMatch(level::holds);
    return enough || last ? Optional.of(found) : Optional.empty();
  }

  private boolean persists(Level where, Root root) {
    if (!log.levels.isContinuous()) {
      return true;
    }
    try {
      Level finer = where.at(where.index() + 1);
      return finer.distance(finer.relocate(where, root), where, root)
          < Tolerances.LARGEST_SOLUTION_MOVE;
    } catch (NoConvergence vanished) {
      return false;
    }
  }
}
