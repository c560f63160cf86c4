package org.cuspoid.formula.internal.series;

import java.util.BitSet;
import java.util.List;
import org.cuspoid.formula.internal.graph.Calculus;
import org.cuspoid.formula.internal.graph.Graph;
import org.cuspoid.formula.internal.graph.Node;
import org.cuspoid.formula.internal.graph.Operation;
import org.cuspoid.formula.internal.graph.Partials;

/** The series of a plan at one point, as some variables approach their values from one side. */
final class OneSidedLimit {
  private final Registers registers;
  private final int point;
  private final int side;
  private final Asymptote[][] series;
  private final boolean[] moves;

  /** Evaluates the slots, which the registers hold at the point itself; the side is ±1. */
  OneSidedLimit(
      List<Slot> slots, int order, Registers registers, int point, BitSet moving, int side) {
    this.registers = registers;
    this.point = point;
    this.side = side;
    series = new Asymptote[slots.size()][];
    moves = new boolean[slots.size()];
    for (Slot slot : slots) {
      series[slot.index] = new Asymptote[slot.top + 1];
      moves[slot.index] = moving.intersects(slot.node.variables());
    }
    for (int k = 0; k <= order; k++) {
      for (Slot slot : slots) {
        if (k <= slot.top) {
          series[slot.index][k] = moves[slot.index] ? compute(slot, k) : atPoint(slot, k);
        }
      }
    }
  }

  Asymptote coefficient(Slot slot, int k) {
    return k <= slot.top ? series[slot.index][k] : Asymptote.ZERO;
  }

  private Asymptote atPoint(Slot slot, int k) {
    return Asymptote.exactly(registers.value(slot, k, point));
  }

  private Asymptote compute(Slot slot, int k) {
    Slot a = slot.arguments.length > 0 ? slot.arguments[0] : null;
    Slot b = slot.arguments.length > 1 ? slot.arguments[1] : null;
    return switch (slot.operation) {
      case VARIABLE -> k == 0 ? displaced(slot) : atPoint(slot, k);
      case ADD -> coefficient(a, k).plus(coefficient(b, k));
      case SUBTRACT -> coefficient(a, k).plus(coefficient(b, k).times(-1));
      case NEGATE -> coefficient(a, k).times(-1);
      case MULTIPLY, SCALE -> product(a, b, k, 0, slot.operation == Operation.SCALE);
      case DIVIDE -> quotient(slot, k);
      default -> k == 0 ? function(slot) : chain(slot, k);
    };
  }

  /** These speeds have no rational relation, so a difference of variables moves too. */
  private Asymptote displaced(Slot variable) {
    double speed = Math.exp(1 / (1 + variable.node.number()));
    return Asymptote.of(registers.value(variable, 0, point), side * speed, 1);
  }

  private Asymptote product(Slot a, Slot b, int k, int first, boolean guarded) {
    Asymptote sum = Asymptote.ZERO;
    for (int j = Math.max(first, k - b.top); j <= Math.min(k, a.top); j++) {
      if (!guarded || !coefficient(a, j).vanishes()) {
        sum = sum.plus(coefficient(a, j).times(coefficient(b, k - j)));
      }
    }
    return sum;
  }

  private Asymptote quotient(Slot slot, int k) {
    Slot divisor = slot.arguments[1];
    if (!moves[divisor.index] && coefficient(divisor, 0).vanishes()) {
      return Asymptote.UNDEFINED;
    }
    return coefficient(slot.arguments[0], k)
        .plus(product(divisor, slot, k, 1, false).times(-1))
        .times(coefficient(divisor, 0).power(-1));
  }

  private Asymptote chain(Slot slot, int k) {
    Asymptote sum = Asymptote.ZERO;
    for (int i = 0; i < slot.arguments.length; i++) {
      for (int j = 1; j <= Math.min(k, slot.arguments[i].top); j++) {
        Asymptote rate = coefficient(slot.arguments[i], j).times((double) j / k);
        sum = sum.plus(rate.times(coefficient(slot.partials[i], k - j)));
      }
    }
    return sum;
  }

  private Asymptote function(Slot slot) {
    Asymptote a = coefficient(slot.arguments[0], 0);
    if (!a.hasLimit()) {
      return Asymptote.UNDEFINED;
    }
    if (slot.operation.jumps()) {
      return a.sign() == 0
          ? atPoint(slot, 0)
          : Asymptote.exactly(slot.operation.apply(a.sign(), 0, 0));
    }
    Asymptote magnitude = a.sign() < 0 ? a.times(-1) : a;
    return switch (slot.operation) {
      case ABS -> magnitude;
      case SQRT -> a.power(0.5);
      case CBRT -> magnitude.power(1.0 / 3).times(a.sign() < 0 ? -1 : 1);
      case POWER -> a.vanishes() ? powerAtZero(slot, a) : smooth(slot);
      default -> smooth(slot);
    };
  }

  private Asymptote powerAtZero(Slot slot, Asymptote base) {
    Asymptote exponent = coefficient(slot.arguments[1], 0);
    if (!exponent.hasLimit()) {
      return Asymptote.UNDEFINED;
    }
    Asymptote power = base.power(exponent.value());
    return slot.node.number() == 0 ? power : power.timesLogarithms();
  }

  /** Linearises a function about the limits of its arguments. */
  private Asymptote smooth(Slot slot) {
    Asymptote[] arguments = {
      coefficient(slot.arguments[0], 0), coefficient(slot.arguments[slot.arguments.length - 1], 0)
    };
    if (!arguments[1].hasLimit()) {
      return Asymptote.UNDEFINED;
    }
    double[] limits = {arguments[0].value(), arguments[1].value()};
    Graph graph = new Graph();
    Node second = slot.arguments.length > 1 ? graph.variable(1) : null;
    Node function = graph.make(slot.operation, graph.variable(0), second, slot.node.number());
    Asymptote sum = Asymptote.exactly(Calculus.value(function, limits));
    for (int i = 0; i < slot.arguments.length; i++) {
      if (!arguments[i].isExact()) {
        double slope = Calculus.value(new Partials(graph).of(function, i), limits);
        // With no slope the change is still not exactly zero, only smaller than the argument's.
        sum = sum.plus(Asymptote.of(0, slope * arguments[i].factor(), arguments[i].order()));
      }
    }
    return sum;
  }
}
