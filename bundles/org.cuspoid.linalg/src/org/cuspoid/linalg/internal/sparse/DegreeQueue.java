package org.cuspoid.linalg.internal.sparse;

import java.util.Arrays;

/** Unknowns in buckets by their degree. */
final class DegreeQueue {
  private static final int NONE = -1;

  private final int[] head;
  private final int[] next;
  private final int[] previous;
  private final int[] degree;
  private int lowest;

  DegreeQueue(int size) {
    head = new int[size + 1];
    next = new int[size];
    previous = new int[size];
    degree = new int[size];
    Arrays.fill(head, NONE);
  }

  /** Returns the degree that an unknown was last inserted with. */
  int degree(int unknown) {
    return degree[unknown];
  }

  void insert(int unknown, int newDegree) {
    degree[unknown] = newDegree;
    previous[unknown] = NONE;
    next[unknown] = head[newDegree];
    if (next[unknown] != NONE) {
      previous[next[unknown]] = unknown;
    }
    head[newDegree] = unknown;
    lowest = Math.min(lowest, newDegree);
  }

  void remove(int unknown) {
    if (previous[unknown] == NONE) {
      head[degree[unknown]] = next[unknown];
    } else {
      next[previous[unknown]] = next[unknown];
    }
    if (next[unknown] != NONE) {
      previous[next[unknown]] = previous[unknown];
    }
  }

  int removeLowest() {
    while (head[lowest] == NONE) {
      lowest++;
    }
    int unknown = head[lowest];
    remove(unknown);
    return unknown;
  }
}
