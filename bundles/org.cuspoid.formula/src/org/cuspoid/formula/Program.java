package org.cuspoid.formula;

import java.util.ArrayList;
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
  private final BitSet variables = new BitSet();
  private final Map<String, Plan> plans = new ConcurrentHashMap<>();

  /** Compiles expressions of one scope. */
  public Program(List<Expression> expressions) {
    graph = expressions.isEmpty() ? new Graph() : expressions.get(0).graph();
    for (Expression expression : expressions) {
      Node node = expression.nodeIn(graph);
      outputs.add(node);
      variables.or(node.variables());
    }
  }

  /** Tells whether the program reads this variable's input. */
  public boolean uses(int variable) {
    return variable >= 0 && variables.get(variable);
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
    StringBuilder shape = new StringBuilder().append((char) (2 * order + (magnitudes ? 1 : 0)));
    for (int i = variables.nextSetBit(0); i >= 0; i = variables.nextSetBit(i + 1)) {
      int degree = Math.min(order, inputs[i].degree());
      shape.append((char) (2 * degree + (inputs[i].isUniform() ? 1 : 0)));
    }
    String key = shape.toString();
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
