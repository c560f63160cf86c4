package org.cuspoid.discretisation.internal.tensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Moments;
import org.cuspoid.discretisation.internal.energy.Extent;
import org.cuspoid.discretisation.internal.energy.Formulas;
import org.cuspoid.discretisation.internal.problem.Condition;
import org.cuspoid.discretisation.internal.problem.Snapshots;
import org.cuspoid.discretisation.internal.problem.Symbols;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * The product of some axes: its nodes, which of them are free, and the values of the others.
 *
 * @param freeWeights the reference weights of the free nodes on each axis
 * @param fixedSides ordered so that at a corner the later condition is written last
 */
record TensorSpace(
    Symbols symbols,
    Box box,
    List<Axis> axes,
    int ballDimension,
    Lattice nodes,
    Lattice freeNodes,
    Lattice freeWeights,
    List<FixedSide> fixedSides)
    implements Extent {
  record FixedSide(int rank, int axis, int node, Formulas values) {}

  static TensorSpace of(Symbols symbols, Box box, List<Axis> axes, int ballDimension) {
    Lattice nodes = new Lattice(new double[axes.size()][]);
    Lattice freeNodes = new Lattice(new double[axes.size()][]);
    Lattice freeWeights = new Lattice(new double[axes.size()][]);
    List<FixedSide> fixedSides = new ArrayList<>();
    for (int a = 0; a < axes.size(); a++) {
      Axis axis = axes.get(a);
      nodes.axes()[a] = axis.nodes();
      freeNodes.axes()[a] = axis.freeNodes();
      freeWeights.axes()[a] = axis.freeWeights();
      for (int side = 0; side < 2; side++) {
        Condition condition = axis.ends().at(side);
        if (condition.fixes()) {
          Formulas values = new Formulas(box.pullBack(condition.values()));
          int position = 0;
          while (position < fixedSides.size()
              && fixedSides.get(position).rank() < condition.rank()) {
            position++;
          }
          fixedSides.add(position, new FixedSide(condition.rank(), a, axis.endNode(side), values));
        }
      }
    }
    return new TensorSpace(
        symbols, box, axes, ballDimension, nodes, freeNodes, freeWeights, fixedSides);
  }

  int degree() {
    return axes.get(0).degree();
  }

  Geometry geometry(double[] parameters) {
    double[][] coordinates = new double[axes.size()][];
    for (int axis = 0; axis < coordinates.length; axis++) {
      coordinates[axis] = box.place(axis, axes.get(axis).nodes(), parameters);
    }
    return new Geometry.Tensor(coordinates, degree(), ballDimension);
  }

  /** Returns a state as [field][node], with its fixed values, or with zeros for null parameters. */
  double[][] nodal(double[] state, double[] parameters) {
    double[][] nodal = new double[symbols.fields().size()][nodes.size()];
    int run = axes.get(0).freeCount();
    int free = freeNodes.size();
    for (int point = 0; point < free; point += run) {
      int node = 0;
      for (int a = 0; a < axes.size(); a++) {
        node += (freeNodes.index(point, a) + axes.get(a).firstFree()) * nodes.stride(a);
      }
      for (int field = 0; field < nodal.length; field++) {
        System.arraycopy(state, field * free + point, nodal[field], node, run);
      }
    }
    if (parameters != null) {
      for (FixedSide side : fixedSides) {
        write(values(side, parameters), nodes.facePoints(side.axis(), side.node()), nodal);
      }
    }
    for (int a = 0; a < axes.size(); a++) {
      if (axes.get(a).ends().periodic()) {
        wrap(a, nodal);
      }
    }
    return nodal;
  }

  Moments moments(double[] state, double[] parameters) {
    Lattice weights = new Lattice(new double[axes.size()][]);
    Arrays.setAll(weights.axes(), a -> axes.get(a).weights());
    double[] along = weights.axes()[0];
    double[] across = weights.face(0, 1).products();
    double measure = 0;
    double sum = 0;
    double squares = 0;
    for (double[] field : nodal(state, parameters)) {
      for (int line = 0; line < across.length; line++) {
        for (int i = 0; i < along.length; i++) {
          double weight = across[line] * along[i];
          double value = field[line * along.length + i];
          measure += weight;
          sum += weight * value;
          squares += weight * value * value;
        }
      }
    }
    return new Moments(Math.sqrt(stretch(parameters) * squares), sum / measure);
  }

  @Override
  public double stretch(double[] parameters) {
    return box.volume(parameters);
  }

  @Override
  public double maxNorm(double[] state, double[] parameters) {
    if (degree() > 1) {
      double largest = 0;
      for (double[] field : nodal(state, parameters)) {
        largest = Math.max(largest, new MaxNorm(this, field).height());
      }
      return largest;
    }
    double largest = Vectors.maxNorm(state);
    for (FixedSide side : fixedSides) {
      if (!side.values().isZero()) {
        largest = Math.max(largest, Snapshots.largest(values(side, parameters)));
      }
    }
    return largest;
  }

  private double[][] values(FixedSide side, double[] parameters) {
    Lattice face = nodes.face(side.axis(), nodes.axes()[side.axis()][side.node()]);
    return side.values().values(face.inputs(symbols, parameters), face.size());
  }

  private static void write(double[][] values, int[] points, double[][] nodal) {
    for (int field = 0; field < nodal.length; field++) {
      for (int i = 0; i < points.length; i++) {
        nodal[field][points[i]] = values[field][i];
      }
    }
  }

  private void wrap(int axis, double[][] nodal) {
    int distance = axes.get(axis).endNode(1) * nodes.stride(axis);
    for (int node : nodes.facePoints(axis, 0)) {
      for (double[] field : nodal) {
        field[node + distance] = field[node];
      }
    }
  }
}
