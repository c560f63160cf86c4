package org.cuspoid.multilevel.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Diagram;
import org.cuspoid.continuation.provisional.Exploration;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.cuspoid.multilevel.provisional.AnalysisKind;

/**
 * Follows curves from the lowest level. Where a solution sharpens beyond a level, the search moves
 * to the next with all that it has, and goes on. At the end every point is refined.
 */
final class CurveFollowing {
  private final Context context;
  private final int[] free;
  private final Seeding seeding;
  private Level level;
  private Exploration exploration;

  /** Where the curves start. */
  interface Seeding {
    /** Returns a search that has its seeds, at a level. */
    Exploration begin(Level level, int index) throws NoConvergence;

    /** Returns the search that goes on at a finer level, given the one that was moved there. */
    default Exploration resume(Exploration moved, Level level, int index) throws NoConvergence {
      return moved;
    }
  }

  CurveFollowing(Context context, int[] free, Seeding seeding) {
    this.context = context;
    this.free = free;
    this.seeding = seeding;
  }

  Diagram run() throws NoConvergence {
    Log log = context.log();
    int index =
        Levels.ascend(
            0,
            context.levels()::canExplore,
            (next, last) -> follow(next) ? Optional.of(next) : Optional.empty());
    Diagram diagram = exploration.diagram();
    exploration.warnings().forEach(log::note);
    log.noteSolver(level);
    if (context.levels().isContinuous()) {
      for (int i = 0; i < diagram.points().size(); i++) {
        Finding found = new Finding(level, diagram.points().get(i), Accuracy.DISCRETE);
        log.replace(i, ContinuumRefinement.refineFromBelow(context, found, index));
      }
      log.note(AnalysisKind.CURVE_LEVELS.with(level.discretisation().label()));
    }
    return diagram;
  }

  private boolean follow(int index) throws NoConvergence {
    Discretisation next = context.levels().get(index);
    if (exploration != null && exploration.hasBegun()) {
      context.log().progress(AnalysisKind.LEVEL_RAISED.with(next.label()));
      Level finer = level.on(next);
      exploration.moveTo(finer.continuation(), finer.from(level));
      level = finer;
      exploration = seeding.resume(exploration, level, index);
    } else {
      level = context.level(next, free);
      exploration = seeding.begin(level, index);
    }
    try {
      return exploration.run(
          new ResolutionCheck(context.levels(), level, index, free) {
            @Override
            public void advanced(Supplier<Diagram> soFar, Optional<Diagnostic> milestone) {
              milestone.ifPresent(context.log()::progress);
              context.log().advanced(() -> show(soFar.get()), milestone.isPresent());
            }
          });
    } finally {
      show(exploration.diagram());
    }
  }

  private void show(Diagram diagram) {
    Accuracy unrefined =
        Accuracy.DISCRETE.doubted(Trust.TOLERANCE_MISSED, AnalysisKind.NOT_REFINED.with());
    context
        .log()
        .show(level, diagram, context.levels().isContinuous() ? unrefined : Accuracy.DISCRETE);
  }
}
