package org.cuspoid.formula.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.cuspoid.formula.Input;
import org.cuspoid.formula.Output;
import org.cuspoid.formula.internal.graph.Graph;
import org.cuspoid.formula.internal.graph.Node;

/** A program for one order and one shape of inputs: which are uniform, and their degrees. */
public final class Plan {
  private static final int LARGEST_BLOCK = 512;
  private static final int SMALLEST_BLOCK = 16;
  private static final int CACHED_VALUES = 32_768;

  private final int order;
  private final List<Slot> slots;
  private final List<Slot> measured;
  private final Slot[] outputs;
  private final Slot[] uniform;
  private final Slot[] varying;
  private final Kinks kinks;
  private final Roots roots;
  private final int blockSize;
  private final Queue<Registers> idle = new ConcurrentLinkedQueue<>();

  /** Plans the evaluation of the results, or of their magnitudes, for inputs shaped like these. */
  public Plan(Graph graph, List<Node> results, Input[] inputs, int order, boolean magnitudes) {
    this.order = order;
    Schedule schedule = new Schedule(graph, inputs, order);
    List<Slot> required = schedule.require(results);
    measured = magnitudes ? required : List.of();
    schedule.requirePartials(measured);
    slots = schedule.finish();
    outputs = new Slot[results.size()];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = schedule.slot(results.get(i));
      outputs[i].spread = true;
    }
    List<Slot> once = new ArrayList<>();
    List<Slot> perPoint = new ArrayList<>();
    for (Slot slot : slots) {
      (slot.uniform ? once : perPoint).add(slot);
    }
    uniform = once.toArray(new Slot[0]);
    varying = perPoint.toArray(new Slot[0]);
    kinks = new Kinks(magnitudes ? List.of() : slots, outputs);
    roots = new Roots(magnitudes ? List.of() : slots, outputs, order);
    int arrays = 1;
    for (Slot slot : varying) {
      arrays += slot.top + 1;
    }
    blockSize =
        Math.clamp(Integer.highestOneBit(CACHED_VALUES / arrays), SMALLEST_BLOCK, LARGEST_BLOCK);
  }

  /** Evaluates at a range of points. */
  public void run(Input[] inputs, int from, int to, Output output) {
    if (from >= to) {
      return;
    }
    int width = Math.min(blockSize, to - from);
    Registers registers = idle.poll();
    if (registers == null || registers.width() < width) {
      registers = new Registers(slots, measured, width);
    }
    evaluateUniform(registers, inputs, null);
    for (int start = from; start < to; start += width) {
      int count = Math.min(width, to - start);
      evaluate(varying, registers, inputs, start, count, null);
      for (Slot argument : kinks.hit(registers, count)) {
        compareSides(registers, inputs, start, count, argument);
      }
      measure(registers, inputs, start, count, false);
      write(roots.withLimits(registers, count), start, count, output);
    }
    idle.add(registers);
  }

  private void compareSides(Registers below, Input[] inputs, int from, int count, Slot argument) {
    Registers above = below.otherSide(slots);
    evaluateUniform(above, inputs, argument);
    evaluate(varying, above, inputs, from, count, argument);
    kinks.requireAgreement(below, above, count, argument);
  }

  private void evaluateUniform(Registers registers, Input[] inputs, Slot flipped) {
    evaluate(uniform, registers, inputs, 0, 1, flipped);
    measure(registers, inputs, 0, 1, true);
    for (Slot slot : uniform) {
      if (slot.spread && registers.width() > 1) {
        spread(registers.values(slot));
        spread(registers.magnitudes(slot));
      }
    }
  }

  private static void spread(double[][] series) {
    for (double[] block : series) {
      Arrays.fill(block, block[0]);
    }
  }

  private void evaluate(
      Slot[] group, Registers registers, Input[] inputs, int from, int count, Slot flipped) {
    for (int k = 0; k <= order; k++) {
      for (Slot slot : group) {
        if (k <= slot.top) {
          SeriesRules.coefficient(slot, k, registers, inputs, from, count);
          if (k == 0 && slot.oneSided) {
            Kinks.chooseSide(slot, slot.arguments[0] == flipped, registers, count);
          }
        }
      }
    }
  }

  private void measure(Registers registers, Input[] inputs, int from, int count, boolean once) {
    for (Slot slot : measured) {
      if (slot.uniform == once) {
        SeriesRules.magnitudes(slot, registers, inputs, from, count);
      }
    }
  }

  private void write(Registers registers, int from, int count, Output output) {
    for (int i = 0; i < outputs.length; i++) {
      Slot slot = outputs[i];
      double[][] series = measured.isEmpty() ? registers.values(slot) : registers.magnitudes(slot);
      for (int k = 0; k < series.length && !slot.node.is(0); k++) {
        output.write(i, k, from, count, series[k]);
      }
    }
  }
}
