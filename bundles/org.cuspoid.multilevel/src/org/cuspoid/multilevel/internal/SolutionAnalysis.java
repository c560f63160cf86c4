package org.cuspoid.multilevel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.Continuation.Solutions;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.singularity.provisional.Position;

/** Finds the distinct solutions at fixed parameters, less those that only a low level has. */
public final class SolutionAnalysis {
  private final Context context;
  private final int maxCount;
  private Level level;
  private Solutions found;

  /** Prepares to find up to so many. */
  public SolutionAnalysis(Context context, int maxCount) {
    this.context = context;
    this.maxCount = maxCount;
  }

  /** Finds them, refines them and enters them in the log. */
  public void list() throws NoConvergence {
    int index = Levels.ascend(0, context.levels()::canExplore, this::search);
    List<Finding> findings = new ArrayList<>();
    for (Root root : found.roots()) {
      Finding finding =
          ContinuumRefinement.refine(
              context, level.classify(root), index, Classifier.DEFAULT_MAX_ORDER);
      if (finding.accuracy().trust() != Trust.ARTEFACT
          && findings.stream().noneMatch(finding::isSame)) {
        findings.add(finding);
        context.log().add(finding);
      }
    }
    if (findings.isEmpty()) {
      throw new NoConvergence(Cause.NO_SOLUTION);
    }
    context.log().note(AnalysisKind.SOLUTIONS_FOUND.with(findings.size()));
    int dropped = found.rejected() + found.roots().size() - findings.size();
    if (dropped > 0) {
      context.log().note(AnalysisKind.SOLUTIONS_DROPPED.with(dropped));
    }
    if (found.full()) {
      context.log().note(AnalysisKind.SOLUTION_LIMIT.with(maxCount));
    }
  }

  Solutions at(Level where, int index, List<Position> guesses) {
    return where
        .continuation()
        .solutions(
            guesses, context.settings().maxNorm(), maxCount, root -> persists(where, index, root));
  }

  /** Where a solution that was found is not resolved, sharper ones may have been missed. */
  private Optional<Integer> search(int index, boolean last) throws NoConvergence {
    Discretisation next = context.levels().get(index);
    Level coarser = level;
    level = coarser == null ? context.level(next) : coarser.on(next);
    List<Position> guesses = new ArrayList<>(List.of(context.startOn(next)));
    if (coarser != null) {
      found.roots().forEach(root -> guesses.add(level.from(coarser).position(root.position())));
    }
    found = at(level, index, guesses);
    boolean enough =
        last
            || (found.roots().isEmpty()
                ? index > 0
                : found.roots().stream()
                    .allMatch(
                        root ->
                            new ResolutionCheck(context.levels(), level, index)
                                .resolves(root.position(), new double[0][])));
    return enough ? Optional.of(index) : Optional.empty();
  }

  private boolean persists(Level where, int index, Root root) {
    if (!context.levels().isContinuous()) {
      return true;
    }
    try {
      Level finer = where.on(context.levels().get(index + 1));
      return finer.distance(finer.relocate(where, root).position(), where, root.position())
          < Tolerances.LARGEST_SOLUTION_MOVE;
    } catch (NoConvergence vanished) {
      return false;
    }
  }
}
