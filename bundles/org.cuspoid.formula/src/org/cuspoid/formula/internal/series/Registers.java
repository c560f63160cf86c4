package org.cuspoid.formula.internal.series;

import java.util.Arrays;
import java.util.List;

/** One thread's blocks for one plan, as [slot][coefficient][point]. */
final class Registers {
  private static final double[][] NONE = new double[0][];

  private final int width;
  private final double[][][] values;
  private final double[][][] magnitudes;
  private Registers otherSide;

  Registers(List<Slot> slots, List<Slot> measured, int width) {
    this.width = width;
    values = new double[slots.size()][][];
    magnitudes = new double[slots.size()][][];
    Arrays.fill(magnitudes, NONE);
    for (Slot slot : slots) {
      values[slot.index] = blocks(slot);
    }
    for (Slot slot : measured) {
      magnitudes[slot.index] = blocks(slot);
    }
  }

  int width() {
    return width;
  }

  double[][] values(Slot slot) {
    return values[slot.index];
  }

  double value(Slot slot, int k, int point) {
    return values[slot.index][k][slot.uniform ? 0 : point];
  }

  /** Returns the second set of blocks, holding the values of some slots. */
  Registers copy(List<Slot> slots, Slot[] copied) {
    Registers copy = otherSide(slots);
    for (Slot slot : copied) {
      for (int k = 0; k <= slot.top; k++) {
        System.arraycopy(values(slot)[k], 0, copy.values(slot)[k], 0, width);
      }
    }
    return copy;
  }

  double[][] magnitudes(Slot slot) {
    return magnitudes[slot.index];
  }

  /** Returns a second set of blocks, for the other side of a kink. */
  Registers otherSide(List<Slot> slots) {
    if (otherSide == null) {
      otherSide = new Registers(slots, List.of(), width);
    }
    return otherSide;
  }

  private double[][] blocks(Slot slot) {
    return new double[slot.top + 1][slot.uniform && !slot.spread ? 1 : width];
  }
}
