package org.cuspoid.linalg.internal.sparse;

import java.util.Arrays;

/** A growing list of ints, without boxing. */
final class IntList {
  private int[] items;
  private int size;

  IntList(int capacity) {
    items = new int[capacity];
  }

  int size() {
    return size;
  }

  int get(int index) {
    return items[index];
  }

  void set(int index, int item) {
    items[index] = item;
  }

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size + 2);
    }
    items[size++] = item;
  }

  void truncate(int newSize) {
    size = newSize;
  }

  void sortFrom(int index) {
    Arrays.sort(items, index, size);
  }

  boolean hasSameItems(IntList other) {
    return Arrays.equals(items, 0, size, other.items, 0, other.size);
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
