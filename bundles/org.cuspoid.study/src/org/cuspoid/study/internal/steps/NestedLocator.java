package org.cuspoid.study.internal.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuspoid.continuation.internal.solve.Examiner;
import org.cuspoid.continuation.internal.solve.Locator;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.discretisation.Discretisation;

/** Locates a point on a grid of any size: from the guess on a coarse grid, then on finer ones. */
final class NestedLocator {
  /** Grids up to this many nodes are cheap enough to start on. */
  private static final int COARSE_NODES = 1000;

  private final Context context;

  NestedLocator(Context context) {
    this.context = context;
  }

  /** Converges from the step's start to a point of the grid's own equations. */
  Finding locate(int[] nodes, Target target) throws NoConvergence {
    Discretisation finest = context.resolutions().grid(nodes);
    List<int[]> ladder = ladder(nodes);
    for (int[] coarse : ladder.subList(0, Math.min(2, ladder.size() - 1))) {
      try {
        Site site =
            context.site(
                context.resolutions().grid(coarse), target.free(), Double.POSITIVE_INFINITY);
        Root root =
            new Locator(site.newton()).locate(target, context.startOn(site.discretisation()));
        return carry(site, root, nodes);
      } catch (NoConvergence tooCoarse) {
        continue;
      }
    }
    Site site = context.site(finest, target.free(), Double.POSITIVE_INFINITY);
    Root root = new Locator(site.newton()).locate(target, context.startOn(finest));
    return Finding.of(site, new Examiner(site.newton()).examine(root));
  }

  /** Carries a root to another grid, over the grids between. */
  Finding carry(Site from, Root start, int[] nodes) throws NoConvergence {
    Site site = from;
    Root root = start;
    for (int[] next : ladder(nodes)) {
      if (next == nodes || count(next) > 2L * site.energy().size()) {
        Site finer = site.on(context.resolutions().grid(next));
        root = finer.relocate(site, root);
        site = finer;
      }
    }
    return Finding.of(site, new Examiner(site.newton()).examine(root));
  }

  /** Returns grids of doubling size that end with the given one. */
  private static List<int[]> ladder(int[] nodes) {
    List<int[]> ladder = new ArrayList<>(List.of(nodes));
    while (count(ladder.getFirst()) > COARSE_NODES) {
      ladder.addFirst(
          Arrays.stream(ladder.getFirst()).map(n -> n > 9 ? Math.max(7, n / 2) : n).toArray());
    }
    return ladder;
  }

  private static long count(int[] nodes) {
    return Arrays.stream(nodes).asLongStream().reduce(1, (a, b) -> a * b);
  }
}
