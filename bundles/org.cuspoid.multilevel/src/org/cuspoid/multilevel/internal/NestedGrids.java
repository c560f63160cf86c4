package org.cuspoid.multilevel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses the grids, as nodes per axis, that lead up to a fine one. */
final class NestedGrids {

  private NestedGrids() {}

  /** Returns the number of nodes of a grid. */
  static long count(int[] nodes) {
    return Arrays.stream(nodes).asLongStream().reduce(1, (a, b) -> a * b);
  }

  /** Tells whether a grid is so small that no coarser one would help. */
  static boolean isCoarse(int[] nodes) {
    return count(nodes) <= Tolerances.COARSE_NODES;
  }

  /** Returns grids of doubling resolution, from a coarse one to the given array itself. */
  static List<int[]> upTo(int[] nodes) {
    List<int[]> grids = new ArrayList<>(List.of(nodes));
    while (!isCoarse(grids.getFirst())) {
      int[] coarser = grids.getFirst().clone();
      int longest = Arrays.stream(coarser).max().orElseThrow();
      for (int a = 0; a < coarser.length; a++) {
        if (coarser[a] > Tolerances.SHORT_AXIS || 2 * coarser[a] > longest) {
          coarser[a] = Math.min(coarser[a], Math.max(Tolerances.FEWEST_ON_AXIS, coarser[a] / 2));
        }
      }
      grids.addFirst(coarser);
    }
    return grids;
  }

  /** Returns the grids to take from one with this many unknowns, ending with the given one. */
  static List<int[]> between(int unknowns, int[] nodes) {
    List<int[]> levels = new ArrayList<>();
    for (int[] level : upTo(nodes)) {
      boolean worthwhile =
          levels.size() + 1 < Tolerances.EXTRAPOLATED_GRIDS
              || Tolerances.WORTHWHILE_SAVING * count(level) <= count(nodes);
      if (level == nodes || count(level) > 2L * unknowns && worthwhile) {
        levels.add(level);
      }
    }
    return levels;
  }

  /** Returns the grid whose Jacobian steers the iteration on a finer one. */
  static int[] modelFor(int[] nodes) {
    long most =
        Math.clamp(
            count(nodes) / Tolerances.WORTHWHILE_SAVING,
            Tolerances.COARSE_NODES,
            Tolerances.MOST_MODEL_NODES);
    List<int[]> grids = upTo(nodes);
    while (count(grids.getLast()) > most) {
      grids.removeLast();
    }
    return grids.getLast();
  }
}
