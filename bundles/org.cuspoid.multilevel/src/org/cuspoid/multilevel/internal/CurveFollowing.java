package org.cuspoid.multilevel.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Diagram;
import org.cuspoid.continuation.provisional.Exploration;
import org.cuspoid.continuation.provisional.Monitor;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.multilevel.provisional.AnalysisKind;

/**
 * Follows curves from the lowest level. Where a solution sharpens beyond a level, the search moves
 * to the next with all that it has, and goes on. At the end every point is refined.
 */
final class CurveFollowing {
  private final Log log;
  private final int[] free;
  private final Seeding seeding;
  private Level level;
  private Exploration search;

  /** Where the curves start. */
  interface Seeding {
    /** Returns the search at a level, given the one that was moved there if any has begun. */
    Exploration at(Level level, Optional<Exploration> moved) throws NoConvergence;
  }

  CurveFollowing(Log log, int[] free, Seeding seeding) {
    this.log = log;
    this.free = free;
    this.seeding = seeding;
  }

  Diagram run() throws NoConvergence {
    Diagram diagram = Levels.ascend(0, log.levels::canExplore, this::follow);
    log.noteSolver(level);
    if (log.levels.isContinuous()) {
      for (int i = 0; i < diagram.points().size(); i++) {
        Finding found = new Finding(level, diagram.points().get(i), Accuracy.DISCRETE);
        log.replace(i, ContinuumRefinement.refineFromBelow(found));
      }
      log.note(AnalysisKind.CURVE_LEVELS.with(level.discretisation().label()));
    }
    search.warnings().forEach(log::note);
    return diagram;
  }

  private Optional<Diagram> follow(int index, boolean last) throws NoConvergence {
    Optional<Exploration> begun = Optional.ofNullable(search).filter(Exploration::hasBegun);
    Level coarser = level;
    level = begun.isPresent() ? coarser.at(index) : log.levels.at(index, free);
    if (begun.isPresent()) {
      log.progress(AnalysisKind.LEVEL_RAISED.with(level.discretisation().label()));
      search.moveTo(level.continuation(), level.from(coarser));
    }
    search = seeding.at(level, begun);
    Monitor monitor =
        new ResolutionCheck(level, free) {
          @Override
          public void advanced(Supplier<Diagram> soFar, Optional<Diagnostic> milestone) {
            milestone.ifPresent(log::progress);
            log.advanced(() -> log.show(level, soFar.get()), milestone.isPresent());
          }
        };
    try {
      return search.run(monitor) ? Optional.of(search.diagram()) : Optional.empty();
    } finally {
      log.show(level, search.diagram());
    }
  }
}
