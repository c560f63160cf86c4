package org.cuspoid.multilevel.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Diagram;
import org.cuspoid.continuation.provisional.Exploration;
import org.cuspoid.continuation.provisional.Monitor;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.SpecialPoint;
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
      refine(diagram);
      log.note(AnalysisKind.CURVE_LEVELS.with(level.discretisation().label()));
    }
    search.warnings().forEach(log::note);
    return diagram;
  }

  /** A low level can ripple a curve, and so have several points where the problem has one. */
  private void refine(Diagram diagram) throws NoConvergence {
    Map<SpecialPoint, Finding> distinct = new LinkedHashMap<>();
    Map<SpecialPoint, SpecialPoint> same = new HashMap<>();
    for (int i = 0; i < diagram.points().size(); i++) {
      SpecialPoint point = diagram.points().get(i);
      Finding refined =
          ContinuumRefinement.refineFromBelow(new Finding(level, point, Accuracy.DISCRETE));
      log.replace(i, refined);
      distinct.keySet().stream()
          .filter(known -> distinct.get(known).isSame(refined))
          .findFirst()
          .ifPresentOrElse(known -> same.put(point, known), () -> distinct.put(point, refined));
    }
    if (!same.isEmpty()) {
      log.replaceAll(level, diagram.identifying(same), distinct.values());
    }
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
      boolean finished = search.run(monitor);
      // A curve that could not even be started may be there at the next level.
      boolean retry =
          !search.hasBegun()
              && !search.warnings().isEmpty()
              && !last
              && index + 1 < Tolerances.MOST_FAILED_LEVELS;
      return finished && !retry ? Optional.of(search.diagram()) : Optional.empty();
    } finally {
      log.show(level, search.diagram());
    }
  }
}
