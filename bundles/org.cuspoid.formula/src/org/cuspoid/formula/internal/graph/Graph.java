package org.cuspoid.formula.internal.graph;

import java.util.HashMap;
import java.util.Map;
import org.cuspoid.formula.FormulaException;
import org.cuspoid.formula.internal.Tolerances;

/** Makes nodes, each distinct one once, folding constants and dropping neutral operands. */
public final class Graph {
  private static final int NODE_LIMIT = 500_000;

  private final Map<Node, Node> nodes = new HashMap<>();

  /** Returns a number. */
  public Node constant(double value) {
    // Adding zero makes the two zeros one.
    return intern(Operation.CONSTANT, null, null, value + 0.0);
  }

  /** Returns the variable with this index. */
  public Node variable(int index) {
    return intern(Operation.VARIABLE, null, null, index);
  }

  /** Returns a + b. */
  public Node add(Node a, Node b) {
    if (a.is(0) || b.is(0)) {
      return a.is(0) ? b : a;
    }
    return commuted(Operation.ADD, a, b);
  }

  /** Returns a − b. */
  public Node subtract(Node a, Node b) {
    if (a.is(0) || b.is(0)) {
      return b.is(0) ? a : negate(b);
    }
    return folded(Operation.SUBTRACT, a, b, 0);
  }

  /** Returns −a. */
  public Node negate(Node a) {
    return a.operation() == Operation.NEGATE ? a.argument(0) : call(Operation.NEGATE, a);
  }

  /** Returns a b. */
  public Node multiply(Node a, Node b) {
    if (a.is(0) || b.is(1)) {
      return a;
    }
    if (b.is(0) || a.is(1)) {
      return b;
    }
    if (a.is(-1) || b.is(-1)) {
      return negate(a.is(-1) ? b : a);
    }
    return commuted(Operation.MULTIPLY, a, b);
  }

  /** Returns a / b. */
  public Node divide(Node a, Node b) {
    return b.is(1) || a.is(0) && !b.is(0) ? a : folded(Operation.DIVIDE, a, b, 0);
  }

  /** Returns aᵇ. Whole exponents become products, which are exact at zero and below. */
  public Node power(Node a, Node b) {
    if (b.isConstant() && !a.isConstant()) {
      double exponent = b.number();
      if (exponent == Math.rint(exponent)
          && Math.abs(exponent) <= Tolerances.LARGEST_MULTIPLIED_EXPONENT) {
        Node product = product(a, (int) Math.abs(exponent));
        return exponent < 0 ? divide(constant(1), product) : product;
      }
      if (exponent == 0.5) {
        return call(Operation.SQRT, a);
      }
    }
    return a.is(Math.E) ? call(Operation.EXP, b) : folded(Operation.POWER, a, b, 0);
  }

  /** Returns a function of one argument. */
  public Node call(Operation function, Node a) {
    return folded(function, a, null, 0);
  }

  /** Returns any operation that has arguments. */
  public Node make(Operation operation, Node a, Node b, double number) {
    return switch (operation) {
      case ADD -> add(a, b);
      case SUBTRACT -> subtract(a, b);
      case NEGATE -> negate(a);
      case MULTIPLY -> multiply(a, b);
      case SCALE -> a.isConstant() || b.is(0) ? multiply(a, b) : folded(operation, a, b, 0);
      case DIVIDE -> divide(a, b);
      case POWER -> number == 0 ? power(a, b) : folded(operation, a, b, number);
      default -> folded(operation, a, b, number);
    };
  }

  private Node product(Node base, int exponent) {
    if (exponent == 0) {
      return constant(1);
    }
    Node half = product(base, exponent / 2);
    Node square = multiply(half, half);
    return exponent % 2 == 0 ? square : multiply(square, base);
  }

  private Node commuted(Operation operation, Node a, Node b) {
    return a.compareTo(b) <= 0 ? folded(operation, a, b, 0) : folded(operation, b, a, 0);
  }

  private Node folded(Operation operation, Node a, Node b, double number) {
    if (a.isConstant() && (b == null || b.isConstant())) {
      return constant(operation.apply(a.number(), b == null ? 0 : b.number(), number));
    }
    return intern(operation, a, b, number);
  }

  private synchronized Node intern(Operation operation, Node a, Node b, double number) {
    if (nodes.size() >= NODE_LIMIT) {
      throw new FormulaException(
          "the formulas and their derivatives pass the limit of "
              + NODE_LIMIT
              + " operations; simplify them",
          "",
          0,
          0);
    }
    Node node = Node.of(nodes.size(), operation, a, b, number);
    Node known = nodes.putIfAbsent(node, node);
    return known == null ? node : known;
  }
}
