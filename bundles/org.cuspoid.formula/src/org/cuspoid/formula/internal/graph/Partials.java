package org.cuspoid.formula.internal.graph;

/** The derivative of each operation in each argument: all that is known of calculus here. */
public record Partials(Graph graph) {
  /** Returns the derivative of a node in its argument 0 or 1. */
  public Node of(Node node, int index) {
    Node a = node.argument(0);
    Node b = node.argument(1);
    boolean first = index == 0;
    return switch (node.operation()) {
      case ADD -> number(1);
      case SUBTRACT -> number(first ? 1 : -1);
      case MULTIPLY, SCALE -> first ? b : a;
      case DIVIDE -> first ? reciprocal(b) : graph.negate(graph.divide(node, b));
      case POWER -> first ? powerInBase(a, b, node.number()) : power(a, b, node.number() + 1);
      case ATAN2 -> graph.divide(first ? b : graph.negate(a), graph.add(square(a), square(b)));
      default -> ofFunction(node, a);
    };
  }

  private Node ofFunction(Node f, Node a) {
    Node one = number(1);
    return switch (f.operation()) {
      case NEGATE -> number(-1);
      case EXP -> f;
      case EXPM1 -> graph.call(Operation.EXP, a);
      case LOG -> reciprocal(a);
      case LOG1P -> reciprocal(graph.add(one, a));
      case SQRT -> graph.divide(number(0.5), f);
      case CBRT -> reciprocal(graph.multiply(number(3), square(f)));
      case SIN -> graph.call(Operation.COS, a);
      case COS -> graph.negate(graph.call(Operation.SIN, a));
      case TAN -> graph.add(one, square(f));
      case SINH -> graph.call(Operation.COSH, a);
      case COSH -> graph.call(Operation.SINH, a);
      case TANH -> graph.subtract(one, square(f));
      case ASIN -> reciprocalRoot(graph.subtract(one, square(a)));
      case ACOS -> graph.negate(reciprocalRoot(graph.subtract(one, square(a))));
      case ATAN -> reciprocal(graph.add(one, square(a)));
      case ASINH -> reciprocalRoot(graph.add(one, square(a)));
      case ACOSH -> reciprocalRoot(graph.subtract(square(a), one));
      case ATANH -> reciprocal(graph.subtract(one, square(a)));
      case ERF -> gaussian(a);
      case ERFC -> graph.negate(gaussian(a));
      case ABS -> graph.call(Operation.SLOPE, a);
      case SIGN, SLOPE, STEP, JUMP -> graph.call(Operation.JUMP, a);
      default -> throw new IllegalArgumentException(f.operation() + " has no single argument");
    };
  }

  /** Lowers the exponent instead of dividing by the base, so that the base may be zero. */
  private Node powerInBase(Node base, Node exponent, double logarithms) {
    Node lowered = graph.subtract(exponent, number(1));
    Node term = graph.make(Operation.SCALE, exponent, power(base, lowered, logarithms), 0);
    if (logarithms == 0) {
      return term;
    }
    return graph.add(
        term, graph.multiply(number(logarithms), power(base, lowered, logarithms - 1)));
  }

  private Node power(Node base, Node exponent, double logarithms) {
    return graph.make(Operation.POWER, base, exponent, logarithms);
  }

  private Node gaussian(Node a) {
    return graph.multiply(
        number(2 / Math.sqrt(Math.PI)), graph.call(Operation.EXP, graph.negate(square(a))));
  }

  private Node reciprocalRoot(Node a) {
    return reciprocal(graph.call(Operation.SQRT, a));
  }

  private Node reciprocal(Node a) {
    return graph.divide(number(1), a);
  }

  private Node square(Node a) {
    return graph.multiply(a, a);
  }

  private Node number(double value) {
    return graph.constant(value);
  }
}
