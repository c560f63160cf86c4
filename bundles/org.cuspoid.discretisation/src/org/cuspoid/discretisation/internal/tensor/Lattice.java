package org.cuspoid.discretisation.internal.tensor;

import java.util.Arrays;
import org.cuspoid.discretisation.internal.problem.Symbols;
import org.cuspoid.formula.Input;
import org.cuspoid.linalg.provisional.Vectors;

/** All combinations of some coordinates on each axis, the first axis fastest. None is stored. */
record Lattice(double[][] axes) {
  int size() {
    return stride(axes.length);
  }

  int stride(int axis) {
    int stride = 1;
    for (int a = 0; a < axis; a++) {
      stride *= axes[a].length;
    }
    return stride;
  }

  /** Returns a point's index along one axis. */
  int index(int point, int axis) {
    return point / stride(axis) % axes[axis].length;
  }

  /** Returns the lattice with one axis reduced to one coordinate. */
  Lattice face(int axis, double coordinate) {
    double[][] reduced = axes.clone();
    reduced[axis] = new double[] {coordinate};
    return new Lattice(reduced);
  }

  /** Returns where the points of the {@link #face} with this index lie in this lattice. */
  int[] facePoints(int axis, int index) {
    int stride = stride(axis);
    int[] points = new int[size() / axes[axis].length];
    for (int i = 0; i < points.length; i++) {
      points[i] = i % stride + stride * (index + axes[axis].length * (i / stride));
    }
    return points;
  }

  /** Returns the product of the coordinates at each point, for lattices of weights. */
  double[] products() {
    double[] products = new double[size()];
    Arrays.fill(products, 1);
    for (double[] factors : coordinates()) {
      Vectors.multiply(factors, products, products);
    }
    return products;
  }

  /** Returns the coordinates as [axis][point]. */
  double[][] coordinates() {
    double[][] coordinates = new double[axes.length][size()];
    for (int axis = 0; axis < axes.length; axis++) {
      new Coordinate(axes[axis], stride(axis)).read(0, 0, size(), coordinates[axis]);
    }
    return coordinates;
  }

  /** Returns the inputs of formulas on this lattice, for the parameters' series [k][index]. */
  Input[] inputs(Symbols symbols, double[]... parameters) {
    Input[] inputs = symbols.inputs(parameters);
    for (int axis = 0; axis < axes.length; axis++) {
      inputs[symbols.coordinate(axis)] = new Coordinate(axes[axis], stride(axis));
    }
    return inputs;
  }

  private record Coordinate(double[] values, int stride) implements Input {
    @Override
    public int degree() {
      return 0;
    }

    @Override
    public void read(int k, int from, int count, double[] block) {
      int done = 0;
      while (done < count) {
        int point = from + done;
        int index = point / stride % values.length;
        int run =
            Math.min(count - done, stride == 1 ? values.length - index : stride - point % stride);
        if (stride == 1) {
          System.arraycopy(values, index, block, done, run);
        } else {
          Arrays.fill(block, done, done + run, values[index]);
        }
        done += run;
      }
    }
  }
}
