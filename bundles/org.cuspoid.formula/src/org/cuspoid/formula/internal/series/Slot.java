package org.cuspoid.formula.internal.series;

import org.cuspoid.formula.internal.graph.Node;
import org.cuspoid.formula.internal.graph.Operation;

/** A node as one plan evaluates it. */
final class Slot implements Comparable<Slot> {
  final Node node;
  final Operation operation;
  final Slot[] arguments;

  /** The derivative in each argument; null where it is not needed. */
  final Slot[] partials;

  /** The highest coefficient that can differ from zero, up to the order of the plan. */
  int degree;

  /** The highest coefficient that is computed; −1 while nothing needs the slot. */
  int top = -1;

  boolean uniform;

  /** Whether a uniform slot must fill its blocks, because something that varies reads them. */
  boolean spread;

  /** Whether a typed sign counts as having no value at zero, because it is differentiated. */
  boolean oneSided;

  int index;

  Slot(Node node) {
    this.node = node;
    operation = node.operation();
    arguments = new Slot[node.arity()];
    partials = new Slot[node.arity()];
  }

  @Override
  public int compareTo(Slot other) {
    return node.compareTo(other.node);
  }
}
