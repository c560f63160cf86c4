package org.cuspoid.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cuspoid.formula.internal.graph.Graph;
import org.cuspoid.formula.internal.graph.Node;
import org.cuspoid.formula.internal.series.Plan;

/**
 * Evaluates the truncated Taylor series in s of several expressions over arrays, sharing what they
 * have in common. It works in cache-sized blocks and allocates nothing per point. Several threads
 * may use one program at once. Outside an expression's domain the results are NaN or infinite.
 */
public final class Program {
  private static final int KEPT_PLANS = 64;

  private final Graph graph;
  private final List<Node> outputs = new ArrayList<>();
  private final int[] variables;
  private final Map<String, Plan> plans = new ConcurrentHashMap<>();

  /** Compiles expressions of one scope. */
  public Program(List<Expression> expressions) {
    graph = expressions.isEmpty() ? new Graph() : expressions.get(0).graph();
    BitSet used = new BitSet();
    for (Expression expression : expressions) {
      Node node = expression.nodeIn(graph);
      outputs.add(node);
      for (int variable : node.variables()) {
        used.set(variable);
      }
    }
    variables = Node.indices(used);
  }

  /** Tells whether the program reads this variable's input. */
  public boolean uses(int variable) {
    return Arrays.binarySearch(variables, variable) >= 0;
  }

  /**
   * Evaluates the coefficients 0 … order at the points from {@code from} to before {@code to}.
   *
   * @param inputs by the index of the variable; those that are not used may be null
   * @throws KinkException if a result differs between the two sides of a kink that a point is on,
   *     or a coefficient above the first has no limit at the zero of a root
   */
  public void evaluate(Input[] inputs, int order, int from, int to, Output output) {
    plan(inputs, order, false).run(inputs, from, to, output);
  }

  /**
   * As {@link #evaluate}, for the magnitude of each coefficient: its rounding error is about this
   * times the machine epsilon, however much cancels. The rounding of every input and operation is
   * carried to first order through the series of the operation's partial derivatives.
   */
  public void magnitudes(Input[] inputs, int order, int from, int to, Output output) {
    plan(inputs, order, true).run(inputs, from, to, output);
  }

  private Plan plan(Input[] inputs, int order, boolean magnitudes) {
    char[] shape = new char[variables.length + 1];
    for (int i = 0; i < variables.length; i++) {
      Input input = inputs[variables[i]];
      shape[i] = (char) (2 * Math.min(order, input.degree()) + (input.isUniform() ? 1 : 0));
    }
    shape[variables.length] = (char) (2 * order + (magnitudes ? 1 : 0));
    String key = new String(shape);
    Plan plan = plans.get(key);
    if (plan == null) {
      if (plans.size() >= KEPT_PLANS) {
        plans.clear();
      }
      plan = new Plan(graph, outputs, inputs, order, magnitudes);
      plans.put(key, plan);
    }
    return plan;
  }
}
