package org.cuspoid.study.internal.twogrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses the grids, as nodes per axis, that lead up to a fine one. */
public final class GridLadder {
  /** Grids up to this many nodes are cheap enough to start on. */
  private static final int COARSE_NODES = 1000;

  private static final int MOST_MODEL_NODES = 5000;
  private static final int FEWEST_ON_AXIS = 7;

  /** An axis with no more nodes is left alone while another has twice as many. */
  private static final int SHORT_AXIS = 20;

  /** A model, and any rung after those that an extrapolation needs, is this much smaller. */
  private static final int WORTHWHILE_SAVING = 7;

  private static final int RUNGS_TO_EXTRAPOLATE = 3;

  private GridLadder() {}

  /** Returns the number of nodes of a grid. */
  public static long count(int[] nodes) {
    long count = 1;
    for (int onAxis : nodes) {
      count *= onAxis;
    }
    return count;
  }

  /** Tells whether a grid is so small that no coarser one would help. */
  public static boolean isCoarse(int[] nodes) {
    return count(nodes) <= COARSE_NODES;
  }

  /** Tells whether a grid with this many unknowns is cheap enough to hold a Jacobian. */
  public static boolean suitsModel(int unknowns) {
    return unknowns <= MOST_MODEL_NODES;
  }

  /** Returns grids of doubling resolution, from a coarse one to the given array itself. */
  public static List<int[]> upTo(int[] nodes) {
    List<int[]> ladder = new ArrayList<>(List.of(nodes));
    while (!isCoarse(ladder.getFirst())) {
      int[] coarser = ladder.getFirst().clone();
      int longest = Arrays.stream(coarser).max().orElseThrow();
      for (int a = 0; a < coarser.length; a++) {
        if (coarser[a] > SHORT_AXIS || 2 * coarser[a] > longest) {
          coarser[a] = Math.min(coarser[a], Math.max(FEWEST_ON_AXIS, coarser[a] / 2));
        }
      }
      ladder.addFirst(coarser);
    }
    return ladder;
  }

  /** Returns the grids to take from one with this many unknowns, ending with the given one. */
  public static List<int[]> between(int unknowns, int[] nodes) {
    List<int[]> rungs = new ArrayList<>();
    for (int[] rung : upTo(nodes)) {
      boolean worthwhile =
          rungs.size() + 1 < RUNGS_TO_EXTRAPOLATE
              || WORTHWHILE_SAVING * count(rung) <= count(nodes);
      if (rung == nodes || count(rung) > 2L * unknowns && worthwhile) {
        rungs.add(rung);
      }
    }
    return rungs;
  }

  /** Returns the grid whose Jacobian steers the iteration on a finer one. */
  public static int[] modelFor(int[] nodes) {
    long most = Math.clamp(count(nodes) / WORTHWHILE_SAVING, COARSE_NODES, MOST_MODEL_NODES);
    List<int[]> ladder = upTo(nodes);
    while (count(ladder.getLast()) > most) {
      ladder.removeLast();
    }
    return ladder.getLast();
  }
}
