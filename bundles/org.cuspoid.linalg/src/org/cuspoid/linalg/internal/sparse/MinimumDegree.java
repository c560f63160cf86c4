package org.cuspoid.linalg.internal.sparse;

import java.util.Arrays;

/**
 * The approximate minimum degree order (Amestoy, Davis and Duff). Each pivot leaves an element, the
 * clique of its neighbours; unknowns with the same neighbours merge and are eliminated together.
 */
final class MinimumDegree {
  private static final int NONE = -1;

  private final int size;
  private final IntList[] neighbours;
  private final IntList[] elements;
  private final int[][] members;

  /** How many unknowns each stands for; zero once it is merged or eliminated. */
  private final int[] weight;

  private final int[] elementWeight;
  private final int[] outsideWeight;
  private final int[] nextMerged;
  private final int[] lastMerged;
  private final int[] mark;
  private final DegreeQueue queue;
  private int stamp;

  private MinimumDegree(Graph graph) {
    size = graph.size();
    neighbours = new IntList[size];
    elements = new IntList[size];
    members = new int[size][];
    weight = new int[size];
    elementWeight = new int[size];
    outsideWeight = new int[size];
    nextMerged = new int[size];
    lastMerged = new int[size];
    mark = new int[size];
    queue = new DegreeQueue(size);
    Arrays.fill(weight, 1);
    Arrays.fill(nextMerged, NONE);
    for (int i = size - 1; i >= 0; i--) {
      lastMerged[i] = i;
      elements[i] = new IntList(2);
      neighbours[i] = new IntList(graph.starts()[i + 1] - graph.starts()[i]);
      for (int slot = graph.starts()[i]; slot < graph.starts()[i + 1]; slot++) {
        if (graph.columns()[slot] != i) {
          neighbours[i].add(graph.columns()[slot]);
        }
      }
      queue.insert(i, neighbours[i].size());
    }
  }

  /** Returns the unknowns in the order of elimination. */
  static int[] order(Graph graph) {
    return new MinimumDegree(graph).run();
  }

  private int[] run() {
    int[] order = new int[size];
    int done = 0;
    while (done < size) {
      int pivot = queue.removeLowest();
      for (int i = pivot; i != NONE; i = nextMerged[i]) {
        order[done++] = i;
      }
      int[] clique = formElement(pivot);
      measureElements(clique);
      long[] keys = new long[clique.length];
      int[] outside = new int[clique.length];
      for (int k = 0; k < clique.length; k++) {
        outside[k] = prune(clique[k], pivot);
        int hash = sum(elements[clique[k]]) + sum(neighbours[clique[k]]);
        keys[k] = (long) hash << Integer.SIZE | clique[k];
      }
      mergeIndistinguishable(keys);
      for (int k = 0; k < clique.length; k++) {
        int i = clique[k];
        if (weight[i] > 0) {
          int bound = Math.min(outside[k], queue.degree(i)) + elementWeight[pivot];
          queue.insert(i, Math.min(bound, size - done) - weight[i]);
        }
      }
    }
    return order;
  }

  private int[] formElement(int pivot) {
    stamp++;
    weight[pivot] = 0;
    IntList clique = new IntList(16);
    gather(neighbours[pivot].toArray(), clique, pivot);
    for (int element : elements[pivot].toArray()) {
      if (members[element] != null) {
        gather(members[element], clique, pivot);
        members[element] = null;
      }
    }
    members[pivot] = clique.toArray();
    return members[pivot];
  }

  private void gather(int[] unknowns, IntList clique, int pivot) {
    for (int i : unknowns) {
      if (weight[i] > 0 && mark[i] != stamp) {
        mark[i] = stamp;
        clique.add(i);
        elementWeight[pivot] += weight[i];
        queue.remove(i);
      }
    }
  }

  /** Finds how much of each element that touches the clique lies outside it. */
  private void measureElements(int[] clique) {
    for (int i : clique) {
      for (int k = 0; k < elements[i].size(); k++) {
        int element = elements[i].get(k);
        if (mark[element] != stamp) {
          mark[element] = stamp;
          outsideWeight[element] = elementWeight[element];
        }
        outsideWeight[element] -= weight[i];
      }
    }
  }

  /** Drops what the new element covers, and bounds the weight of the other neighbours. */
  private int prune(int i, int pivot) {
    long outside = 0;
    int kept = 0;
    for (int k = 0; k < elements[i].size(); k++) {
      int element = elements[i].get(k);
      if (members[element] != null && outsideWeight[element] > 0) {
        outside += outsideWeight[element];
        elements[i].set(kept++, element);
      } else {
        members[element] = null;
      }
    }
    elements[i].truncate(kept);
    elements[i].add(pivot);
    kept = 0;
    for (int k = 0; k < neighbours[i].size(); k++) {
      int other = neighbours[i].get(k);
      if (weight[other] > 0 && mark[other] != stamp) {
        outside += weight[other];
        neighbours[i].set(kept++, other);
      }
    }
    neighbours[i].truncate(kept);
    return (int) Math.min(outside, size);
  }

  private static int sum(IntList list) {
    int sum = 0;
    for (int k = 0; k < list.size(); k++) {
      sum += list.get(k);
    }
    return sum;
  }

  /** Lists keep their order when pruned, so equal sets are equal lists. */
  private void mergeIndistinguishable(long[] keys) {
    Arrays.sort(keys);
    for (int a = 0; a < keys.length; a++) {
      int i = (int) keys[a];
      long hash = keys[a] >> Integer.SIZE;
      for (int b = a + 1; weight[i] > 0 && b < keys.length; b++) {
        if (keys[b] >> Integer.SIZE != hash) {
          break;
        }
        int j = (int) keys[b];
        if (weight[j] > 0
            && elements[i].hasSameItems(elements[j])
            && neighbours[i].hasSameItems(neighbours[j])) {
          weight[i] += weight[j];
          weight[j] = 0;
          nextMerged[lastMerged[i]] = j;
          lastMerged[i] = lastMerged[j];
        }
      }
    }
  }
}
