package org.cuspoid.study.internal.steps;

import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.internal.solve.Examiner;
import org.cuspoid.continuation.internal.solve.Locator;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.study.internal.twogrid.Ascent;
import org.cuspoid.study.internal.twogrid.GridLadder;

/**
 * Locates a point on a grid of any size: from the guess on a coarse grid, then on finer ones. An
 * isolated A_n point climbs by the two-grid method; any other, or one that this method cannot
 * confirm, by Newton's method and the general classifier.
 */
final class NestedLocator {
  /** A guess that fails on all coarser grids is not worth many minutes on a larger one. */
  private static final long MOST_NODES_TO_GUESS_ON = 70_000;

  private static final double SAME_POINT = 1e-7;

  private final Context context;

  /** The point that was returned last by the two-grid method, and the grids that led to it. */
  private Finding reached;

  private Ascent ascent;
  private Discretisation model;

  NestedLocator(Context context) {
    this.context = context;
  }

  /** Converges from the step's start to a point of the grid's own equations. */
  Finding locate(int[] nodes, Target target) throws NoConvergence {
    context.resolutions().requireGrid(nodes);
    NoConvergence failure = null;
    for (int[] grid : GridLadder.upTo(nodes)) {
      boolean hopeful = grid == nodes && context.start().state().isPresent();
      if (failure == null || hopeful || GridLadder.count(grid) <= MOST_NODES_TO_GUESS_ON) {
        try {
          Site site = context.site(grid(grid), target.free(), Double.POSITIVE_INFINITY);
          Position guess = context.startOn(site.discretisation());
          Finding found = examined(site, new Locator(site.newton()).locate(target, guess));
          return grid == nodes ? found : carry(found, nodes);
        } catch (NoConvergence tooCoarse) {
          failure = tooCoarse;
        }
      }
    }
    throw failure;
  }

  /** Finds the step's starting point again from coarse grids, if its own grid is a large one. */
  Optional<Finding> again(Target target) {
    Optional<int[]> nodes = context.resolutions().gridOf(context.start());
    if (nodes.isEmpty() || GridLadder.count(nodes.get()) <= MOST_NODES_TO_GUESS_ON) {
      return Optional.empty();
    }
    try {
      Finding found = locate(nodes.get(), target);
      Position start = context.startOn(found.site().discretisation());
      double distance = found.site().scales().distance(start, found.point().position());
      return distance < SAME_POINT ? Optional.of(found) : Optional.empty();
    } catch (NoConvergence notOnCoarseGrids) {
      return Optional.empty();
    }
  }

  /** Carries a point to another grid, over the grids between. */
  Finding carry(Finding from, int[] nodes) throws NoConvergence {
    context.resolutions().requireGrid(nodes);
    List<int[]> rungs = GridLadder.between(from.site().energy().size(), nodes);
    if (!GridLadder.isCoarse(nodes) && Ascent.suits(from.point())) {
      Optional<Finding> climbed = climb(from, rungs);
      if (climbed.isPresent()) {
        return climbed.get();
      }
      if (rungs.size() > 1 && GridLadder.count(rungs.getFirst()) <= MOST_NODES_TO_GUESS_ON) {
        // A finer start, with its better Jacobian, may do what this one could not.
        return carry(byNewton(from, rungs.subList(0, 1)), nodes);
      }
    }
    return byNewton(from, rungs);
  }

  private Finding byNewton(Finding from, List<int[]> rungs) throws NoConvergence {
    Site site = from.site();
    Root root = from.point().root();
    for (int[] rung : rungs) {
      Site finer = site.on(grid(rung));
      root = finer.relocate(site, root);
      site = finer;
    }
    return examined(site, root);
  }

  private Optional<Finding> climb(Finding from, List<int[]> rungs) {
    Site site = from.site();
    if (from != reached) {
      ascent =
          new Ascent(
              site.discretisation(), from.point(), site.scales(), context.observer()::isCancelled);
      model = GridLadder.suitsModel(site.energy().size()) ? site.discretisation() : null;
    }
    reached = null;
    try {
      for (int[] rung : rungs) {
        int[] coarse = GridLadder.modelFor(rung);
        if (model == null || 2L * model.energy().size() < GridLadder.count(coarse)) {
          model = grid(coarse);
        }
        site = site.on(grid(rung));
        ascent.reach(site.discretisation(), model);
      }
      reached = Finding.of(site, ascent.confirm());
    } catch (NoConvergence unsuitable) {
      context.observer().progress("Going on by Newton's method: " + unsuitable.getMessage());
    }
    return Optional.ofNullable(reached);
  }

  private Discretisation grid(int[] nodes) {
    return context.resolutions().grid(nodes);
  }

  private static Finding examined(Site site, Root root) throws NoConvergence {
    return Finding.of(site, new Examiner(site.newton()).examine(root));
  }
}
