package org.cuspoid.formula.internal.series;

import java.util.Arrays;
import java.util.List;

/** One thread's blocks for one plan, as [slot][coefficient][point]. */
final class Registers {
  private static final double[][] NONE = new double[0][];

  private final int width;
  private final double[][][] values;
  private final double[][][] magnitudes;
  private Registers twin;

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

  double[][] magnitudes(Slot slot) {
    return magnitudes[slot.index];
  }

  /** Returns a second set of blocks, for the other side of a kink. */
  Registers twin(List<Slot> slots) {
    if (twin == null) {
      twin = new Registers(slots, List.of(), width);
    }
    return twin;
  }

  private double[][] blocks(Slot slot) {
    return new double[slot.top + 1][slot.uniform && !slot.spread ? 1 : width];
  }
}
