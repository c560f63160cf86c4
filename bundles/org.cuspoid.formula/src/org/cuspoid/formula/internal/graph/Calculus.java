package org.cuspoid.formula.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuspoid.formula.internal.Tolerances;

/** Walks over a graph. None recurses, because a long sum is a deep graph. */
public final class Calculus {
  private static final int ALL_VARIABLES = -1;

  private Calculus() {}

  /** Returns the nodes that the roots are made of, arguments first. */
  public static List<Node> below(Collection<Node> roots) {
    return below(roots, ALL_VARIABLES);
  }

  private static List<Node> below(Collection<Node> roots, int variable) {
    Set<Node> seen = new HashSet<>();
    Deque<Node> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      Node node = open.pop();
      if ((variable == ALL_VARIABLES || node.dependsOn(variable)) && seen.add(node)) {
        for (int i = 0; i < node.arity(); i++) {
          open.push(node.argument(i));
        }
      }
    }
    List<Node> sorted = new ArrayList<>(seen);
    sorted.sort(null);
    return sorted;
  }

  /** Returns the partial derivative of the root in a variable. */
  public static Node derivative(Graph graph, Node root, int variable) {
    Partials partials = new Partials(graph);
    Node zero = graph.constant(0);
    Map<Node, Node> derivatives = new HashMap<>();
    for (Node node : below(List.of(root), variable)) {
      Node a = node.argument(0);
      Node b = node.argument(1);
      Node da = derivatives.getOrDefault(a, zero);
      Node db = derivatives.getOrDefault(b, zero);
      Node derivative =
          switch (node.operation()) {
            case VARIABLE -> graph.constant(1);
            case SUBTRACT -> graph.subtract(da, db);
            case SCALE -> graph.add(graph.multiply(da, b), graph.make(Operation.SCALE, a, db, 0));
            case DIVIDE -> graph.divide(graph.subtract(da, graph.multiply(node, db)), b);
            default ->
                graph.add(
                    da.is(0) ? zero : graph.multiply(partials.of(node, 0), da),
                    db.is(0) ? zero : graph.multiply(partials.of(node, 1), db));
          };
      derivatives.put(node, derivative);
    }
    return derivatives.getOrDefault(root, zero);
  }

  /** Returns the root with some of its variables replaced. */
  public static Node substitute(Graph graph, Node root, Map<Node, Node> replacements) {
    Map<Node, Node> images = new HashMap<>();
    for (Node node : below(List.of(root))) {
      Node a = images.get(node.argument(0));
      Node b = images.get(node.argument(1));
      images.put(
          node,
          a == null
              ? replacements.getOrDefault(node, node)
              : graph.make(node.operation(), a, b, node.number()));
    }
    return images.get(root);
  }

  /** Returns terms that add up to the root; the last of very many are left as sums. */
  public static List<Node> terms(Graph graph, Node root) {
    List<Node> terms = new ArrayList<>();
    Deque<Node> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Node node = open.pop();
      boolean negative = node.operation() == Operation.NEGATE;
      Node sum = negative ? node.argument(0) : node;
      boolean difference = sum.operation() == Operation.SUBTRACT;
      if (terms.size() < Tolerances.MOST_TERMS
          && (difference || sum.operation() == Operation.ADD)) {
        open.push(negative == difference ? sum.argument(1) : graph.negate(sum.argument(1)));
        open.push(negative ? graph.negate(sum.argument(0)) : sum.argument(0));
      } else {
        terms.add(node);
      }
    }
    return terms;
  }

  /** Returns the value of the root at one point. */
  public static double value(Node root, double[] variables) {
    Map<Node, Double> values = new HashMap<>();
    for (Node node : below(List.of(root))) {
      double a = values.getOrDefault(node.argument(0), 0.0);
      double b = values.getOrDefault(node.argument(1), 0.0);
      values.put(
          node,
          node.operation() == Operation.VARIABLE
              ? variables[(int) node.number()]
              : node.operation().apply(a, b, node.number()));
    }
    return values.get(root);
  }
}
