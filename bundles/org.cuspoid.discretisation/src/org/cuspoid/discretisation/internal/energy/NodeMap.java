package org.cuspoid.discretisation.internal.energy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.cuspoid.discretisation.internal.energy.Formulas.Mode;
import org.cuspoid.discretisation.internal.problem.Condition;
import org.cuspoid.discretisation.internal.problem.Symbols;
import org.cuspoid.formula.Expression;
import org.cuspoid.formula.Input;
import org.cuspoid.singularity.Path;

/**
 * Numbers the nodes as columns, the free ones first, and supplies the values of the fixed ones. A
 * state holds the free values of one field after another.
 */
public final class NodeMap {
  private final Symbols symbols;
  private final int[] columns;
  private final List<Constraint> constraints = new ArrayList<>();
  private final int free;
  private int total;

  /** The consecutive columns that one condition fixes to values other than zero. */
  private record Constraint(int first, double[][] coordinates, Formulas values) {}

  /**
   * Numbers nodes.
   *
   * @param fixedBy the condition that fixes each node, or null
   * @param coordinates as [axis][node]
   * @param pullBack rewrites a formula in those coordinates
   */
  public NodeMap(
      Symbols symbols,
      Condition[] fixedBy,
      double[][] coordinates,
      UnaryOperator<Expression> pullBack) {
    this.symbols = symbols;
    columns = new int[fixedBy.length];
    Map<Integer, List<Integer>> fixed = new TreeMap<>();
    for (int node = 0; node < fixedBy.length; node++) {
      if (fixedBy[node] == null) {
        columns[node] = total++;
      } else {
        fixed.computeIfAbsent(fixedBy[node].rank(), rank -> new ArrayList<>()).add(node);
      }
    }
    free = total;
    for (List<Integer> nodes : fixed.values()) {
      List<Expression> values = new ArrayList<>(fixedBy[nodes.get(0)].values());
      values.replaceAll(pullBack);
      double[][] places = new double[coordinates.length][nodes.size()];
      Formulas formulas = new Formulas(values);
      if (!formulas.isZero()) {
        constraints.add(new Constraint(total, places, formulas));
      }
      for (int i = 0; i < nodes.size(); i++) {
        columns[nodes.get(i)] = total++;
        for (int axis = 0; axis < places.length; axis++) {
          places[axis][i] = coordinates[axis][nodes.get(i)];
        }
      }
    }
  }

  /** Returns the number of free nodes. */
  public int free() {
    return free;
  }

  /** Returns the number of nodes. */
  public int total() {
    return total;
  }

  public int column(int node) {
    return columns[node];
  }

  /** Returns a state as [field][node], with its fixed values, or with zeros for null parameters. */
  public double[][] nodal(double[] state, double[] parameters) {
    double[][][] byColumn =
        parameters == null
            ? padded(new double[][] {state}, 0)
            : extend(Path.at(parameters, state), 0);
    double[][] nodal = new double[byColumn.length][total];
    for (int field = 0; field < nodal.length; field++) {
      for (int node = 0; node < total; node++) {
        nodal[field][node] = byColumn[field][0][columns[node]];
      }
    }
    return nodal;
  }

  /** Returns the state that has these values [field][node] at the free nodes. */
  public double[] state(double[][] nodal) {
    double[] state = new double[nodal.length * free];
    for (int field = 0; field < nodal.length; field++) {
      for (int node = 0; node < total; node++) {
        if (columns[node] < free) {
          state[field * free + columns[node]] = nodal[field][node];
        }
      }
    }
    return state;
  }

  /** Returns the series of all nodal values along a path, as [field][k][column]. */
  double[][][] extend(Path path, int order) {
    boolean moves = path.parameters().length > 1 && !constraints.isEmpty();
    int degree = moves ? order : Math.min(order, path.state().length - 1);
    double[][][] series = padded(path.state(), degree);
    for (Constraint constraint : constraints) {
      fill(constraint, constraint.values(), path, series);
    }
    return series;
  }

  /** Tells whether a fixed value depends on the parameter. */
  boolean dependsOn(int parameter) {
    for (Constraint constraint : constraints) {
      if (constraint.values().uses(parameter)) {
        return true;
      }
    }
    return false;
  }

  /** As {@link #extend}, for the derivative in a parameter, which is zero at the free nodes. */
  double[][][] rate(Path path, int order, int parameter) {
    double[][][] series = padded(new double[0][], path.parameters().length > 1 ? order : 0);
    for (Constraint constraint : constraints) {
      fill(constraint, constraint.values().derivatives(parameter), path, series);
    }
    return series;
  }

  /** Returns states [k][unknown] as [field][k][column], with zeros at the fixed nodes. */
  double[][][] padded(double[][] states, int degree) {
    double[][][] series = new double[symbols.fields().size()][degree + 1][total];
    for (int field = 0; field < series.length; field++) {
      for (int k = 0; k <= degree && k < states.length; k++) {
        System.arraycopy(states[k], field * free, series[field][k], 0, free);
      }
    }
    return series;
  }

  /** Undoes {@link #padded}. */
  double[][] trimmed(double[][][] series) {
    double[][] states = new double[series[0].length][];
    for (int k = 0; k < states.length; k++) {
      states[k] = Arrays.copyOf(series[0][k], series.length * free);
      for (int field = 1; field < series.length; field++) {
        System.arraycopy(series[field][k], 0, states[k], field * free, free);
      }
    }
    return states;
  }

  private void fill(Constraint constraint, Formulas values, Path path, double[][][] series) {
    Input[] inputs = symbols.inputs(path.parameters());
    symbols.place(inputs, constraint.coordinates());
    values.evaluate(
        Mode.VALUE,
        inputs,
        series[0].length - 1,
        0,
        constraint.coordinates()[0].length,
        (field, k, from, count, block) ->
            System.arraycopy(block, 0, series[field][k], constraint.first() + from, count));
  }
}
