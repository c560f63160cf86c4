package org.cuspoid.discretisation.internal.finite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cuspoid.discretisation.internal.energy.Formulas;
import org.cuspoid.discretisation.internal.energy.Formulas.Mode;
import org.cuspoid.discretisation.internal.problem.Equation;
import org.cuspoid.discretisation.internal.problem.Symbols;
import org.cuspoid.formula.Expression;
import org.cuspoid.formula.Input;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.Hessians;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.Path;

/**
 * An energy given by one formula in finitely many unknowns.
 *
 * @param entries the row and column of each second derivative, in the lower triangle
 * @param weights the diagonal of the mass; null for the identity
 */
record PotentialEnergy(
    Symbols symbols, Formulas gradient, Formulas partials, List<int[]> entries, double[] weights)
    implements Energy {
  static PotentialEnergy of(Equation equation) {
    Symbols symbols = equation.symbols();
    List<int[]> entries = new ArrayList<>();
    List<Expression> first = new ArrayList<>();
    List<Expression> second = new ArrayList<>();
    for (int row = 0; row < symbols.fields().size(); row++) {
      Expression slope = equation.expression().derivative(symbols.component(row, 0));
      first.add(slope);
      for (int column = 0; column <= row; column++) {
        if (slope.dependsOn(symbols.component(column, 0))) {
          second.add(slope.derivative(symbols.component(column, 0)));
          entries.add(new int[] {row, column});
        }
      }
    }
    return new PotentialEnergy(symbols, new Formulas(first), new Formulas(second), entries, null);
  }

  @Override
  public int[] fieldStarts() {
    return IntStream.rangeClosed(0, size()).toArray();
  }

  @Override
  public Energy weighted(double[] diagonal) {
    return new PotentialEnergy(symbols, gradient, partials, entries, diagonal.clone());
  }

  @Override
  public int size() {
    return symbols.fields().size();
  }

  @Override
  public double[][] gradientSeries(Path path, int order) {
    return series(gradient, Mode.VALUE, path, order)[0];
  }

  @Override
  public double[][][] parameterSeries(Path path, int order, int[] parameters) {
    return series(gradient.derivatives(parameters), Mode.VALUE, path, order);
  }

  @Override
  public double[][] magnitudeSeries(Path path, int order) {
    return series(gradient, Mode.MAGNITUDE, path, order)[0];
  }

  @Override
  public Hessian hessian(double[] state, double[] parameters) {
    double[][] values = partials.values(inputs(Path.at(parameters, state)), 1);
    double[][] matrix = new double[size()][size()];
    for (int i = 0; i < values.length; i++) {
      int[] entry = entries.get(i);
      matrix[entry[0]][entry[1]] = values[i][0];
      matrix[entry[1]][entry[0]] = values[i][0];
    }
    return weights == null ? Hessians.dense(matrix) : new WeightedHessian(matrix, weights);
  }

  @Override
  public double[] mass(double[] x, double[] parameters) {
    return weights == null ? x.clone() : Vectors.product(weights, x);
  }

  @Override
  public double maxNorm(double[] state, double[] parameters) {
    return Vectors.maxNorm(state);
  }

  private double[][][] series(Formulas formulas, Mode mode, Path path, int order) {
    int size = size();
    double[][][] series = new double[formulas.size() / size][order + 1][size];
    formulas.evaluate(
        mode,
        inputs(path),
        order,
        0,
        1,
        (expression, k, from, count, block) ->
            series[expression / size][k][expression % size] = block[0]);
    return series;
  }

  private Input[] inputs(Path path) {
    Input[] inputs = symbols.inputs(path.parameters());
    for (int unknown = 0; unknown < size(); unknown++) {
      inputs[symbols.component(unknown, 0)] = Symbols.column(path.state(), unknown);
    }
    return inputs;
  }
}
