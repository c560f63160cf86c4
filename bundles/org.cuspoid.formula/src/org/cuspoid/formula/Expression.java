package org.cuspoid.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuspoid.formula.internal.graph.Calculus;
import org.cuspoid.formula.internal.graph.Graph;
import org.cuspoid.formula.internal.graph.Node;

/**
 * An immutable function of the variables of a {@link Scope}, which are named by their index there.
 * Only expressions of one scope can be combined.
 */
public final class Expression {
  private final Graph graph;
  private final Node node;

  Expression(Graph graph, Node node) {
    this.graph = graph;
    this.node = node;
  }

  /** Returns the sum. */
  public Expression plus(Expression other) {
    return wrap(graph.add(node, other.nodeIn(graph)));
  }

  /** Returns the difference. */
  public Expression minus(Expression other) {
    return wrap(graph.subtract(node, other.nodeIn(graph)));
  }

  /** Returns the product. */
  public Expression times(Expression other) {
    return wrap(graph.multiply(node, other.nodeIn(graph)));
  }

  /** Returns the quotient. */
  public Expression over(Expression other) {
    return wrap(graph.divide(node, other.nodeIn(graph)));
  }

  /** Returns the negative. */
  public Expression negated() {
    return wrap(graph.negate(node));
  }

  /** Returns the exact partial derivative. */
  public Expression derivative(int variable) {
    return wrap(Calculus.derivative(graph, node, variable));
  }

  /** Returns this expression with the given variables replaced, all at once. */
  public Expression substitute(Map<Integer, Expression> replacements) {
    Map<Node, Node> nodes = new HashMap<>();
    for (Map.Entry<Integer, Expression> entry : replacements.entrySet()) {
      nodes.put(graph.variable(entry.getKey()), entry.getValue().nodeIn(graph));
    }
    return wrap(Calculus.substitute(graph, node, nodes));
  }

  /** Returns the terms whose sum this is. */
  public List<Expression> terms() {
    List<Expression> terms = new ArrayList<>();
    for (Node term : Calculus.terms(graph, node)) {
      terms.add(wrap(term));
    }
    return terms;
  }

  /** Tells whether the variable occurs. */
  public boolean dependsOn(int variable) {
    return node.dependsOn(variable);
  }

  /** Tells whether no variable occurs. */
  public boolean isConstant() {
    return node.isConstant();
  }

  /** Tells whether this is the constant zero. */
  public boolean isZero() {
    return node.is(0);
  }

  /** Returns the value at one point, given the values of the variables that occur, by index. */
  public double value(double... variables) {
    return Calculus.value(node, variables);
  }

  Graph graph() {
    return graph;
  }

  Node nodeIn(Graph expected) {
    if (graph != expected) {
      throw new IllegalArgumentException("The expressions belong to different scopes");
    }
    return node;
  }

  private Expression wrap(Node result) {
    return new Expression(graph, result);
  }
}
