package org.cuspoid.linalg.internal.sparse;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.cuspoid.linalg.internal.Tolerances;

/**
 * George's nested dissection: a level of a breadth-first search from the rim cuts the graph in two,
 * and is eliminated after both halves.
 */
final class NestedDissection {
  private static final int CUT = -1;

  private final int[] starts;
  private final int[] columns;
  private final int[] order;

  /** The position at which each unknown's part starts, or {@link #CUT} once it has its place. */
  private final int[] part;

  private final int[] level;
  private final int[] visit;
  private final int[] queue;
  private final ArrayDeque<int[]> pending = new ArrayDeque<>();
  private int stamp;

  private NestedDissection(Graph graph) {
    starts = graph.starts();
    columns = graph.columns();
    order = new int[graph.size()];
    Arrays.setAll(order, i -> i);
    part = new int[order.length];
    level = new int[order.length];
    visit = new int[order.length];
    queue = new int[order.length];
  }

  /** Returns the unknowns in the order of elimination. */
  static int[] order(Graph graph) {
    NestedDissection dissection = new NestedDissection(graph);
    dissection.schedule(0, graph.size());
    while (!dissection.pending.isEmpty()) {
      int[] range = dissection.pending.pop();
      dissection.dissect(range[0], range[1]);
    }
    return dissection.order;
  }

  private void schedule(int from, int to) {
    for (int k = from; k < to; k++) {
      part[order[k]] = to - from > Tolerances.LARGEST_UNDISSECTED ? from : CUT;
    }
    if (to - from > Tolerances.LARGEST_UNDISSECTED) {
      pending.push(new int[] {from, to});
    }
  }

  private void dissect(int from, int to) {
    stamp++;
    int reached = search(order[from], from);
    if (reached < to) {
      separateComponents(from, reached, to);
      return;
    }
    stamp++;
    search(queue[to - 1], from);
    if (level[queue[to - 1]] < 2) {
      return;
    }
    int cutLevel = thinnestLevel(from, to);
    int near = from;
    int cut = to;
    int k = from;
    for (; level[queue[k]] <= cutLevel; k++) {
      int unknown = queue[k];
      if (level[unknown] == cutLevel && touchesNextLevel(unknown)) {
        order[--cut] = unknown;
        part[unknown] = CUT;
      } else {
        order[near++] = unknown;
      }
    }
    System.arraycopy(queue, k, order, near, to - k);
    schedule(from, near);
    schedule(near, cut);
  }

  /** Queues a component of a part from the given position on, and returns the position after it. */
  private int search(int root, int position) {
    int own = part[root];
    int end = position;
    queue[end++] = root;
    visit[root] = stamp;
    level[root] = 0;
    for (int k = position; k < end; k++) {
      int unknown = queue[k];
      for (int slot = starts[unknown]; slot < starts[unknown + 1]; slot++) {
        int next = columns[slot];
        if (part[next] == own && visit[next] != stamp) {
          visit[next] = stamp;
          level[next] = level[unknown] + 1;
          queue[end++] = next;
        }
      }
    }
    return end;
  }

  private void separateComponents(int from, int reached, int to) {
    IntList ends = new IntList(4);
    ends.add(reached);
    for (int k = from; k < to; k++) {
      if (visit[order[k]] != stamp) {
        ends.add(search(order[k], ends.get(ends.size() - 1)));
      }
    }
    System.arraycopy(queue, from, order, from, to - from);
    for (int c = 0; c < ends.size(); c++) {
      schedule(c == 0 ? from : ends.get(c - 1), ends.get(c));
    }
  }

  /** Returns the inner level that is smallest relative to the product of what it separates. */
  private int thinnestLevel(int from, int to) {
    int best = 1;
    double bestCost = Double.POSITIVE_INFINITY;
    int first = from + 1;
    for (int k = from + 2; k < to; k++) {
      if (level[queue[k]] != level[queue[first]]) {
        double cost = (k - first) / ((double) (first - from) * (to - k));
        if (cost < bestCost) {
          bestCost = cost;
          best = level[queue[first]];
        }
        first = k;
      }
    }
    return best;
  }

  private boolean touchesNextLevel(int unknown) {
    for (int slot = starts[unknown]; slot < starts[unknown + 1]; slot++) {
      int next = columns[slot];
      if (visit[next] == stamp && level[next] > level[unknown]) {
        return true;
      }
    }
    return false;
  }
}
