package org.cuspoid.formula.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cuspoid.formula.KinkException;
import org.cuspoid.formula.internal.Tolerances;
import org.cuspoid.formula.internal.graph.Operation;

/**
 * Decides whether results exist at a kink, by evaluating them from both sides. So u |u| has a first
 * derivative at zero, and no second.
 */
final class Kinks {
  /** The arguments whose zeros are kinks, each with an operation that jumps there. */
  private final Map<Slot, Operation> arguments = new TreeMap<>();

  private final Slot[] outputs;

  Kinks(List<Slot> slots, Slot[] outputs) {
    this.outputs = outputs;
    for (Slot slot : slots) {
      if (slot.operation.jumps()
          && (slot.operation != Operation.SIGN || slot.arguments[0].degree > 0)) {
        arguments.putIfAbsent(slot.arguments[0], slot.operation);
      }
    }
    for (Slot slot : slots) {
      slot.oneSided = slot.operation.jumps() && arguments.containsKey(slot.arguments[0]);
    }
  }

  /** Gives a jump its limit from above or below, wherever its argument is zero. */
  static void chooseSide(Slot slot, boolean above, Registers registers, int count) {
    double[] argument = registers.values(slot.arguments[0])[0];
    double[] value = registers.values(slot)[0];
    double limit = above ? 1 : slot.operation.apply(-1, 0, 0);
    for (int i = 0; i < count; i++) {
      if (argument[i] == 0) {
        value[i] = limit;
      }
    }
  }

  /** Returns the arguments that are zero somewhere in the block. */
  List<Slot> hit(Registers registers, int count) {
    if (arguments.isEmpty()) {
      return List.of();
    }
    List<Slot> hit = new ArrayList<>();
    for (Slot argument : arguments.keySet()) {
      int i = 0;
      while (i < count && !isZero(argument, registers, i)) {
        i++;
      }
      if (i < count) {
        hit.add(argument);
      }
    }
    return hit;
  }

  void requireAgreement(Registers below, Registers above, int count, Slot argument) {
    for (Slot output : outputs) {
      for (int k = 0; k <= output.top; k++) {
        double[] left = below.values(output)[k];
        double[] right = above.values(output)[k];
        for (int i = 0; i < count; i++) {
          if (isZero(argument, below, i) && differ(left[i], right[i])) {
            throw missingDerivative(describe(arguments.get(argument)));
          }
        }
      }
    }
  }

  static KinkException missingDerivative(String place) {
    return new KinkException(
        "a derivative is needed at the "
            + place
            + ", where it does not exist; start away from there, or smooth the formula");
  }

  private static boolean isZero(Slot argument, Registers registers, int point) {
    return registers.value(argument, 0, point) == 0;
  }

  /** NaN on both sides is a point outside the domain, which is not the kink's doing. */
  static boolean differ(double a, double b) {
    return Double.compare(a, b) != 0
        && !(Math.abs(a - b) <= Tolerances.KINK_AGREEMENT * Math.abs(a));
  }

  private static String describe(Operation jump) {
    return switch (jump) {
      case SLOPE -> "kink of abs";
      case STEP -> "kink of min or max";
      default -> "jump of sign or heaviside";
    };
  }
}
