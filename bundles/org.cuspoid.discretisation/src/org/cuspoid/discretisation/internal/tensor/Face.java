package org.cuspoid.discretisation.internal.tensor;

import java.util.List;
import java.util.Optional;
import org.cuspoid.discretisation.internal.energy.Formulas;
import org.cuspoid.discretisation.internal.energy.Formulas.Mode;
import org.cuspoid.discretisation.internal.problem.Condition;
import org.cuspoid.discretisation.internal.problem.Symbols;
import org.cuspoid.formula.Expression;
import org.cuspoid.formula.Input;
import org.cuspoid.singularity.Path;

/**
 * What one side adds to the gradient of a {@link SeparableEnergy}: a formula on the face, spread
 * inwards. A flux acts on the face's own nodes; a fixed value acts through the stiffness.
 */
final class Face {
  private final Symbols symbols;
  private final Formulas load;
  private final Lattice points;
  private final double[] areas;

  /** The unknown that starts the line through each point; the offsets count from there. */
  private final int[] lines;

  private final int[] offsets;
  private final double[] factors;

  private Face(TensorSpace space, int normal, int side, Expression formula) {
    symbols = space.symbols();
    load = new Formulas(List.of(space.box().faceDensity(formula, normal)));
    Axis axis = space.axes().get(normal);
    points = space.freeNodes().face(normal, side);
    areas = space.freeWeights().face(normal, 1).products();
    lines = space.freeNodes().facePoints(normal, 0);
    int stride = space.freeNodes().stride(normal);
    if (axis.ends().at(side).fixes()) {
      int element = side * (axis.elementCount() - 1);
      double[] column = axis.stiffness(element)[side * axis.degree()];
      offsets = new int[axis.degree()];
      factors = new double[axis.degree()];
      for (int i = 0; i < offsets.length; i++) {
        int local = i + 1 - side;
        int free = axis.free(element * axis.degree() + local);
        offsets[i] = Math.max(0, free) * stride;
        factors[i] = free < 0 ? 0 : column[local] / space.box().length(normal);
      }
    } else {
      offsets = new int[] {axis.free(axis.endNode(side)) * stride};
      factors = new double[] {axis.endArea()};
    }
  }

  /** Returns the face at the low end of an axis, side 0, or the high end, if it adds a load. */
  static Optional<Face> of(TensorSpace space, int normal, int side) {
    Condition condition = space.axes().get(normal).ends().at(side);
    Expression formula = condition.values().get(0);
    if (condition.isNatural()) {
      formula =
          robinStiffness(condition) > 0
              ? formula.negated()
              : condition.outflow(space.symbols()).get(0);
    }
    return formula.isZero()
        ? Optional.empty()
        : Optional.of(new Face(space, normal, side, formula));
  }

  /** Returns the Robin coefficient if it belongs in the stiffness, as a positive constant does. */
  static double robinStiffness(Condition condition) {
    Expression coefficient = condition.coefficient();
    return coefficient.isConstant() ? Math.max(0, coefficient.value()) : 0;
  }

  /** Adds the load to one sum [k][unknown], or its derivative in each variable to one for each. */
  void add(Mode mode, int[] variables, Path path, int order, double[][][] sums) {
    Formulas formulas = variables == null ? load : load.derivatives(variables);
    Input[] inputs = points.inputs(symbols, path.parameters());
    if (formulas.uses(symbols.component(0, 0))) {
      inputs[symbols.component(0, 0)] = Input.of(trace(path.state()));
    }
    formulas.evaluate(
        mode,
        inputs,
        order,
        0,
        lines.length,
        (expression, k, from, count, block) -> {
          double[] sum = sums[expression][k];
          for (int j = 0; j < offsets.length; j++) {
            double factor = mode == Mode.VALUE ? factors[j] : Math.abs(factors[j]);
            for (int i = 0; i < count; i++) {
              sum[lines[from + i] + offsets[j]] += factor * areas[from + i] * block[i];
            }
          }
        });
  }

  private double[][] trace(double[][] state) {
    double[][] trace = new double[state.length][lines.length];
    for (int k = 0; k < trace.length; k++) {
      for (int i = 0; i < lines.length; i++) {
        trace[k][i] = state[k][lines[i] + offsets[0]];
      }
    }
    return trace;
  }
}
