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
import org.cuspoid.multilevel.internal.twogrid.NestedGrids;
import org.cuspoid.multilevel.internal.twogrid.NestedIteration;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.singularity.NotSmoothException;

/**
 * Locates a point on a grid of any size: from the guess on a coarse grid, then on finer ones. An
 * isolated A_n point is corrected by the two-grid method; any other, or one whose tests that leaves
 * unclear, by Newton's method.
 */
final class NestedLocator {
  private final Context context;
  private final Problem problem;

  /** The point that the nested iteration has reached last. */
  private Finding reached;

  private NestedIteration iteration;

  NestedLocator(Context context) {
    this.context = context;
    problem = context.levels().problem();
  }

  /** Converges from the start to a point of the grid's own equations. */
  Finding locate(int[] nodes, ExtendedSystem extended) throws NoConvergence {
    List<int[]> grids =
        NestedGrids.upTo(nodes).stream()
            .filter(grid -> isCheap(grid) || grid == nodes && context.start().state().isPresent())
            .toList();
    return Levels.ascend(
        0,
        index -> index < grids.size(),
        (index, last) -> {
          try {
            Level level = context.level(problem.grid(grids.get(index)), extended.free());
            Finding found =
                classified(
                    level,
                    level.continuation().locate(extended, context.startOn(level.discretisation())));
            return Optional.of(grids.get(index) == nodes ? found : carry(found, nodes));
          } catch (NoConvergence tooCoarse) {
            if (last) {
              throw tooCoarse;
            }
            return Optional.empty();
          }
        });
  }

  /** Finds the start again at its own resolution; from coarse grids, if that is a large one. */
  Finding original() throws NoConvergence {
    Optional<int[]> large = context.levels().grid().filter(nodes -> !isCheap(nodes));
    if (large.isPresent()) {
      try {
        Finding found = locate(large.get(), context.located());
        Root root = found.point().root();
        if (SamePoint.test(
            found.level().metric(),
            root,
            root.at(context.startOn(found.level().discretisation()), root.bordering()))) {
          return found;
        }
      } catch (NoConvergence notOnCoarseGrids) {
        reached = null;
      }
    }
    Level level = context.level(context.levels().get(0), context.located().free());
    return classified(level, context.again(level));
  }

  /** Carries a point to another grid, over the grids between. */
  Finding carry(Finding from, int[] nodes) throws NoConvergence {
    problem.unknownsOnGrid(nodes);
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
    Root root = from.point().root();
    for (Discretisation next : levels) {
      Level finer = level.on(next);
      root = finer.relocate(level, root);
      level = finer;
    }
    return classified(level, root);
  }

  private Finding byTwoGrids(Finding from, List<int[]> grids) throws NoConvergence {
    if (from != reached) {
      iteration = new NestedIteration(problem, from.level(), from.point());
    }
    reached = null;
    for (int[] grid : grids) {
      iteration.reach(grid);
    }
    reached = new Finding(iteration.level(), iteration.classify(), Accuracy.DISCRETE);
    return reached;
  }

  /** Every root of Newton's method passes here, so that no costly one goes unreported. */
  private Finding classified(Level level, Root root) throws NoConvergence {
    if (problem.offersGrids()
        && !context.levels().isContinuous()
        && level.metric().energy().size() > 2 * Tolerances.COARSE_NODES) {
      context.log().progress(AnalysisKind.NEWTON_ON_FINE_GRID.with(level.discretisation().label()));
    }
    return level.classify(root);
  }

  private static boolean isCheap(int[] grid) {
    return NestedGrids.count(grid) <= Tolerances.MOST_TO_GUESS_ON;
  }
}
