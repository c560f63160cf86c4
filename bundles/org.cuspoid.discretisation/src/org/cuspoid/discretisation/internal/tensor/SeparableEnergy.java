package org.cuspoid.discretisation.internal.tensor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cuspoid.discretisation.internal.energy.Formulas;
import org.cuspoid.discretisation.internal.energy.Formulas.Mode;
import org.cuspoid.formula.Expression;
import org.cuspoid.formula.Input;
import org.cuspoid.formula.Output;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.Parallel;
import org.cuspoid.linalg.SparsePattern;
import org.cuspoid.linalg.TensorAxis;
import org.cuspoid.linalg.TensorOperator;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.Path;

/**
 * The energy of Δu + f = 0 on a box of fixed size or a ball, whose gradient is K u − W f plus terms
 * on the faces. No matrix of the size of the grid is stored, so fast solvers apply.
 */
final class SeparableEnergy implements Energy {
  private static final int NODES_PER_TASK = 1 << 14;

  /** The vectors that locating a fold holds at once, and the tables of an axis, per node. */
  private static final double BYTES_PER_NODE = 160;

  private static final double BYTES_PER_AXIS_NODE = 200;
  private static final double BYTES_PER_RADIAL_NODE = 500;

  private final TensorSpace space;
  private final TensorOperator operator;
  private final Formulas source;
  private final List<Face> faces = new ArrayList<>();

  SeparableEnergy(Expression source, TensorSpace space, Consumer<String> notices) {
    this.space = space;
    this.source = new Formulas(List.of(space.box().pullBack(source)));
    List<TensorAxis> axes = new ArrayList<>();
    for (int axis = 0; axis < space.axes().size(); axis++) {
      axes.add(matrices(axis));
      for (int side = 0; side < 2; side++) {
        Face.of(space, axis, side).ifPresent(faces::add);
      }
    }
    operator = TensorOperator.of(axes, notices);
  }

  /** Returns the least memory that a computation on such a grid needs. */
  static double bytes(int[] elements, int degree, boolean radial) {
    double nodes = 1;
    double axisNodes = 0;
    for (int count : elements) {
      nodes *= (double) count * degree + 1;
      axisNodes += (double) count * degree;
    }
    return BYTES_PER_NODE * nodes
        + (radial ? BYTES_PER_RADIAL_NODE : BYTES_PER_AXIS_NODE) * axisNodes;
  }

  @Override
  public int size() {
    return operator.size();
  }

  @Override
  public double[][] gradientSeries(Path path, int order) {
    double[][] series = new double[order + 1][size()];
    for (int k = 0; k <= order && k < path.state().length; k++) {
      operator.apply(path.state()[k], series[k]);
    }
    addLoads(Mode.VALUE, null, path, order, series);
    return series;
  }

  @Override
  public double[][][] parameterSeries(Path path, int order, int[] parameters) {
    double[][][] series = new double[parameters.length][order + 1][size()];
    addLoads(Mode.VALUE, parameters, path, order, series);
    return series;
  }

  @Override
  public double[][] magnitudeSeries(Path path, int order) {
    double[][] series = new double[order + 1][size()];
    for (int k = 0; k <= order && k < path.state().length; k++) {
      operator.applyMagnitude(path.state()[k], series[k]);
    }
    addLoads(Mode.MAGNITUDE, null, path, order, series);
    return series;
  }

  @Override
  public Hessian hessian(double[] state, double[] parameters) {
    double[][] diagonal = new double[1][size()];
    addLoads(Mode.VALUE, new int[] {field()}, Path.at(parameters, state), 0, diagonal);
    return operator.hessian(diagonal[0]);
  }

  @Override
  public double[] mass(double[] x, double[] parameters) {
    return Vectors.product(operator.mass(), x);
  }

  @Override
  public double maxNorm(double[] state, double[] parameters) {
    return space.maxNorm(state, parameters);
  }

  /** Adds all but K u to one sum, or else its derivative in each variable to one sum for each. */
  private void addLoads(Mode mode, int[] variables, Path path, int order, double[][]... sums) {
    Formulas formulas = variables == null ? source : source.derivatives(variables);
    Input[] inputs = space.freeNodes().inputs(space.symbols(), path.parameters());
    inputs[field()] = Input.of(path.state());
    double[] weights = operator.mass();
    double sign = mode == Mode.VALUE ? -1 : 1;
    Output output =
        (expression, k, from, count, block) -> {
          double[] sum = sums[expression][k];
          for (int i = 0; i < count; i++) {
            sum[from + i] += sign * weights[from + i] * block[i];
          }
        };
    Parallel.blocks(
        size(),
        NODES_PER_TASK,
        (from, to) -> formulas.evaluate(mode, inputs, order, from, to, output));
    for (Face face : faces) {
      face.add(mode, variables, path, order, sums);
    }
  }

  private int field() {
    return space.symbols().component(0, 0);
  }

  private TensorAxis matrices(int index) {
    Axis axis = space.axes().get(index);
    double length = space.box().length(index);
    int[][] elements = new int[axis.elementCount()][axis.degree() + 1];
    for (int e = 0; e < elements.length; e++) {
      for (int i = 0; i <= axis.degree(); i++) {
        elements[e][i] = axis.free(e * axis.degree() + i);
      }
    }
    SparsePattern pattern = SparsePattern.of(axis.freeCount(), elements);
    double[] stiffness = new double[pattern.slotCount()];
    double[][] local = null;
    for (int e = 0; e < elements.length; e++) {
      local = local != null && axis.element(e) == axis.element(e - 1) ? local : axis.stiffness(e);
      int[] slots = pattern.slots(elements[e]);
      for (int i = 0; i < slots.length; i++) {
        if (slots[i] >= 0) {
          stiffness[slots[i]] += local[i / local.length][i % local.length] / length;
        }
      }
    }
    for (int side = 0; side < 2; side++) {
      int end = axis.free(axis.endNode(side));
      if (end >= 0) {
        stiffness[pattern.slot(end, end)] +=
            axis.endArea() * Face.robinStiffness(axis.ends().at(side));
      }
    }
    return new TensorAxis(pattern, stiffness, Vectors.times(length, axis.freeWeights()));
  }
}
