package org.cuspoid.formula.internal.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cuspoid.formula.internal.graph.Operation;

/**
 * Takes limits where the base of a root or fractional power is zero, and the recurrences meet 0 ·
 * ∞. So u |u|^1.5 has two derivatives at zero, and no third.
 */
final class Roots {
  private final List<Slot> slots;
  private final Slot[] outputs;
  private final int order;
  private final List<Slot> bases = new ArrayList<>();

  Roots(List<Slot> slots, Slot[] outputs, int order) {
    this.slots = slots;
    this.outputs = outputs;
    this.order = order;
    for (Slot slot : slots) {
      Operation operation = slot.operation;
      if (slot.top >= 0
          && (operation == Operation.POWER
              || operation == Operation.SQRT
              || operation == Operation.CBRT)) {
        bases.add(slot.arguments[0]);
      }
    }
  }

  /** Returns registers with the outputs of a block: these, or a copy with the limits put in. */
  Registers withLimits(Registers registers, int count) {
    if (bases.isEmpty()) {
      return registers;
    }
    Registers result = registers;
    for (int point = 0; point < count; point++) {
      BitSet moving = isFinite(registers, point) ? null : variablesOfZeroBases(registers, point);
      if (moving != null && !moving.isEmpty()) {
        result = result == registers ? registers.copy(slots, outputs) : result;
        putLimits(
            new OneSidedLimit(slots, order, registers, point, moving, -1),
            new OneSidedLimit(slots, order, registers, point, moving, 1),
            result,
            point);
      }
    }
    return result;
  }

  private boolean isFinite(Registers registers, int point) {
    for (Slot output : outputs) {
      for (double[] block : registers.values(output)) {
        if (!Double.isFinite(block[point])) {
          return false;
        }
      }
    }
    return true;
  }

  private BitSet variablesOfZeroBases(Registers registers, int point) {
    BitSet variables = new BitSet();
    for (Slot base : bases) {
      if (registers.value(base, 0, point) == 0) {
        variables.or(base.node.variables());
      }
    }
    return variables;
  }

  private void putLimits(OneSidedLimit below, OneSidedLimit above, Registers result, int point) {
    for (Slot output : outputs) {
      double[][] series = result.values(output);
      for (int k = 0; k < series.length; k++) {
        Asymptote left = below.coefficient(output, k);
        Asymptote right = above.coefficient(output, k);
        if (Double.isFinite(series[k][point]) || !left.isDefined() && !right.isDefined()) {
          continue;
        }
        // At the edge of the domain, as of u^1.5, one side is all there is.
        left = left.isDefined() ? left : right;
        right = right.isDefined() ? right : left;
        if (left.hasLimit() && right.hasLimit() && !Kinks.differ(left.value(), right.value())) {
          series[k][point] = right.value();
        } else if (k == 0) {
          // With no value this is a pole, not a kink.
          break;
        } else {
          throw Kinks.missingDerivative("kink of a root or fractional power at zero");
        }
      }
    }
  }
}
