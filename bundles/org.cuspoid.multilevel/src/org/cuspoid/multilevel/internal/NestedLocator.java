package org.cuspoid.multilevel.internal;

import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.SamePoint;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.singularity.NotSmoothException;

/**
 * Locates a point on a grid of any size: from the guess on a coarse grid, then on finer ones. An
 * isolated A_n point is corrected by the two-grid method; any other, or one whose tests that leaves
 * unclear, by Newton's method.
 */
final class NestedLocator {
  private final Log log;
  private final Problem problem;

  /** The point that the nested iteration has reached last. */
  private Finding reached;

  private NestedIteration iteration;

  NestedLocator(Log log) {
    this.log = log;
    problem = log.settings.problem;
  }

  /** Converges from the start to a point of the grid's own equations. */
  Finding locate(int[] nodes, ExtendedSystem extended) throws NoConvergence {
    List<int[]> grids = NestedGrids.upTo(nodes);
    grids.removeIf(
        grid -> !isCheap(grid) && (grid != nodes || log.settings.start.state().isEmpty()));
    Levels.Attempt<Finding> attempt =
        (index, last) -> {
          try {
            Level level = log.levels.prepare(problem.grid(grids.get(index)), 0, extended.free());
            Finding found = classified(level, level.continuation().locate(extended, level.start()));
            return Optional.of(grids.get(index) == nodes ? found : carry(found, nodes));
          } catch (NoConvergence tooCoarse) {
            if (last) {
              throw tooCoarse;
            }
            return Optional.empty();
          }
        };
    return Levels.ascend(0, index -> index < grids.size(), attempt);
  }

  /** Finds the start again at its own resolution; from coarse grids, if that is a large one. */
  Finding original() throws NoConvergence {
    Optional<int[]> large = log.levels.grid.filter(nodes -> !isCheap(nodes));
    if (large.isPresent()) {
      try {
        Finding found = locate(large.get(), log.settings.located());
        Root root = found.root();
        Root start = root.at(found.level().start(), root.bordering());
        if (SamePoint.test(found.level().metric(), root, start)) {
          return found;
        }
      } catch (NoConvergence notOnCoarseGrids) {
        // Newton's method on the grid itself is slower, but needs no coarse one.
      }
    }
    Level level = log.levels.at(0, log.settings.located().free());
    return classified(level, level.startAgain());
  }

  /** Carries a point to another grid, over the grids between. */
  Finding carry(Finding from, int[] nodes) throws NoConvergence {

    List<int[]> grids = NestedGrids.between(from.level().metric().energy().size(), nodes);
    if (!NestedGrids.isCoarse(nodes) && NestedIteration.suits(from.point())) {
      try {
        return byTwoGrids(from, grids);
      } catch (NoConvergence | SolverException | NotSmoothException unsuitable) {
        if (grids.size() > 1 && isCheap(grids.getFirst())) {
          // A finer start, with its better Jacobian, may do what this one could not.
          return carry(byNewton(from, problem.grid(grids.getFirst())), nodes);
        }
      }
    }
    return byNewton(from, grids.stream().map(problem::grid).toArray(Discretisation[]::new));
  }

  Finding byNewton(Finding from, Discretisation... levels) throws NoConvergence {
    Level level = from.level();
    Root root = from.root();
    for (Discretisation next : levels) {
      Level finer = level.on(next);
      root = finer.relocate(level, root);
      level = finer;
    }
    return classified(level, root);
  }

  private Finding byTwoGrids(Finding from, List<int[]> grids) throws NoConvergence {
    if (from != reached) {
      iteration = new NestedIteration(from);
    }
    reached = null;
    for (int[] grid : grids) {
      iteration.reach(grid);
    }
    reached = iteration.classify();
    return reached;
  }

  /** Every root of Newton's method passes here, so that no costly one goes unreported. */
  private Finding classified(Level level, Root root) throws NoConvergence {
    if (problem.offersGrids()
        && !log.levels.isContinuous()
        && level.metric().energy().size() > 2 * Tolerances.COARSE_NODES) {
      log.progress(AnalysisKind.NEWTON_ON_FINE_GRID.with(level.discretisation().label()));
    }
    return level.classify(root);
  }

  private static boolean isCheap(int[] grid) {
    return NestedGrids.count(grid) <= Tolerances.MOST_TO_GUESS_ON;
  }
}
