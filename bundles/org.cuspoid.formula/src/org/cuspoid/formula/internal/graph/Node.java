package org.cuspoid.formula.internal.graph;

import java.util.BitSet;

/**
 * One operation in a {@link Graph}. Nodes are ordered by age, so arguments come first.
 *
 * @param number a constant's value, a variable's index or a power's number of logarithms
 * @param variables those that occur; the set is shared and must not be changed
 */
public record Node(
    int id, Operation operation, Node first, Node second, double number, BitSet variables)
    implements Comparable<Node> {
  static Node of(int id, Operation operation, Node first, Node second, double number) {
    if (first != null && (second == null || second.isConstant())) {
      return new Node(id, operation, first, second, number, first.variables);
    }
    BitSet variables = new BitSet();
    if (operation == Operation.VARIABLE) {
      variables.set((int) number);
    } else if (first != null) {
      variables.or(first.variables);
      variables.or(second.variables);
    }
    return new Node(id, operation, first, second, number, variables);
  }

  /** Returns the number of arguments. */
  public int arity() {
    return (first == null ? 0 : 1) + (second == null ? 0 : 1);
  }

  /** Returns argument 0 or 1, or null if there is none. */
  public Node argument(int index) {
    return index == 0 ? first : second;
  }

  /** Tells whether this is a number. */
  public boolean isConstant() {
    return operation == Operation.CONSTANT;
  }

  /** Tells whether this is the given number. */
  public boolean is(double value) {
    return isConstant() && number == value;
  }

  /** Tells whether the variable occurs. */
  public boolean dependsOn(int variable) {
    return variables.get(variable);
  }

  @Override
  public int compareTo(Node other) {
    return Integer.compare(id, other.id);
  }

  /** Compares the operation and the very arguments, which a graph holds only once. */
  @Override
  public boolean equals(Object object) {
    return object instanceof Node other
        && operation == other.operation
        && first == other.first
        && second == other.second
        && Double.compare(number, other.number) == 0;
  }

  @Override
  public int hashCode() {
    int arguments = (first == null ? 0 : first.id) * 1_000_003 + (second == null ? 0 : second.id);
    return (arguments * 37 + operation.ordinal()) * 31 + Double.hashCode(number);
  }
}
