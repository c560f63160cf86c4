package org.cuspoid.formula.internal.series;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuspoid.formula.Input;
import org.cuspoid.formula.internal.graph.Calculus;
import org.cuspoid.formula.internal.graph.Graph;
import org.cuspoid.formula.internal.graph.Node;
import org.cuspoid.formula.internal.graph.Operation;
import org.cuspoid.formula.internal.graph.Partials;

/**
 * Works out which coefficients of which nodes are needed. The coefficient k of a function needs
 * those below k of its derivative, so cycles such as sin and cos, and chains such as the powers,
 * come to an end.
 */
final class Schedule {
  private final Partials partials;
  private final Input[] inputs;
  private final int order;
  private final Map<Node, Slot> slots = new HashMap<>();
  private final Deque<Slot> raised = new ArrayDeque<>();

  Schedule(Graph graph, Input[] inputs, int order) {
    partials = new Partials(graph);
    this.inputs = inputs;
    this.order = order;
  }

  /** Schedules the roots to the full order, and returns all that they are made of. */
  List<Slot> require(List<Node> roots) {
    List<Slot> required = new ArrayList<>();
    for (Node node : Calculus.below(roots)) {
      Slot slot = slot(node);
      required.add(slot);
      raise(slot, order);
    }
    settle();
    return required;
  }

  /** Schedules the derivatives that carry rounding errors through these slots. */
  void requirePartials(List<Slot> measured) {
    for (Slot slot : measured) {
      for (int i = 0; i < slot.arguments.length; i++) {
        raise(partial(slot, i), order);
      }
    }
    settle();
  }

  /** Returns the scheduled slots, numbered, arguments first. */
  List<Slot> finish() {
    List<Slot> sorted = new ArrayList<>(slots.values());
    sorted.sort(null);
    for (int i = 0; i < sorted.size(); i++) {
      Slot slot = sorted.get(i);
      slot.index = i;
      for (int j = 0; !slot.uniform && j < slot.arguments.length; j++) {
        slot.arguments[j].spread = true;
        if (slot.partials[j] != null) {
          slot.partials[j].spread = true;
        }
      }
    }
    return sorted;
  }

  /** Returns the slot of a node. Recursion is shallow: only derivatives bring unseen arguments. */
  Slot slot(Node node) {
    Slot slot = slots.get(node);
    if (slot == null) {
      slot = new Slot(node);
      slot.uniform = node.operation() != Operation.VARIABLE || input(node).isUniform();
      for (int i = 0; i < slot.arguments.length; i++) {
        slot.arguments[i] = slot(node.argument(i));
        slot.uniform &= slot.arguments[i].uniform;
      }
      slot.degree = Math.min(order, degree(slot));
      slots.put(node, slot);
    }
    return slot;
  }

  private int degree(Slot slot) {
    int a = slot.arguments.length > 0 ? slot.arguments[0].degree : 0;
    int b = slot.arguments.length > 1 ? slot.arguments[1].degree : 0;
    return switch (slot.operation) {
      case VARIABLE -> input(slot.node).degree();
      case ADD, SUBTRACT, NEGATE -> Math.max(a, b);
      case MULTIPLY, SCALE -> a + b;
      case DIVIDE -> b == 0 ? a : order;
      // Each side of a jump is flat; the sides are compared afterwards.
      case SIGN, SLOPE, STEP, JUMP -> 0;
      default -> a + b == 0 ? 0 : order;
    };
  }

  private void settle() {
    while (!raised.isEmpty()) {
      Slot slot = raised.pop();
      for (int i = 0; i < slot.arguments.length; i++) {
        raise(slot.arguments[i], slot.top);
        if (slot.operation.isFunction() && slot.top > 0 && slot.arguments[i].degree > 0) {
          raise(partial(slot, i), slot.top - 1);
        }
      }
    }
  }

  private Slot partial(Slot slot, int argument) {
    if (slot.partials[argument] == null) {
      slot.partials[argument] = slot(partials.of(slot.node, argument));
    }
    return slot.partials[argument];
  }

  private void raise(Slot slot, int top) {
    int wanted = Math.min(top, slot.degree);
    if (wanted > slot.top) {
      slot.top = wanted;
      raised.push(slot);
    }
  }

  private Input input(Node variable) {
    return inputs[(int) variable.number()];
  }
}
