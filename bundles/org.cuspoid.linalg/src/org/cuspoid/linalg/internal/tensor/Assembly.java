package org.cuspoid.linalg.internal.tensor;

import java.util.Arrays;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.internal.sparse.Graph;
import org.cuspoid.linalg.internal.sparse.SparseHessian;
import org.cuspoid.linalg.internal.sparse.Structure;

/** A tensor grid's stiffness as a sparse matrix, for the direct solver. */
final class Assembly {
  private final Structure structure;
  private Stencil assembled;
  private double[] stiffness;

  Assembly(Stencil stencil) {
    int size = stencil.size();
    long slots = size;
    for (int a = 0; a < Stencil.AXES; a++) {
      Axis axis = stencil.axis(a);
      slots += (long) (size / axis.size()) * (axis.stiffness().length - axis.size());
    }
    if (slots > Integer.MAX_VALUE / 2) {
      throw new SolverException("The grid is too large for the direct solver");
    }
    int[] starts = new int[size + 1];
    int[] columns = new int[(int) slots];
    for (int node = 0; node < size; node++) {
      int next = starts[node];
      columns[next++] = node;
      for (int a = 0, stride = 1; a < Stencil.AXES; stride *= stencil.axis(a++).size()) {
        Graph graph = stencil.axis(a).graph();
        int row = node / stride % graph.size();
        for (int slot = graph.starts()[row]; slot < graph.starts()[row + 1]; slot++) {
          if (graph.columns()[slot] != row) {
            columns[next++] = node + (graph.columns()[slot] - row) * stride;
          }
        }
      }
      starts[node + 1] = next;
      Arrays.sort(columns, starts[node], next);
    }
    structure = new Structure(new Graph(starts, columns));
  }

  Hessian hessian(Stencil stencil, double[] diagonal) {
    double[] values = stiffness(stencil).clone();
    structure.addDiagonal(1, diagonal, values);
    return new SparseHessian(structure, values, stencil.mass());
  }

  private synchronized double[] stiffness(Stencil stencil) {
    if (stencil != assembled) {
      stiffness = new double[structure.graph().columns().length];
      for (int a = 0, stride = 1; a < Stencil.AXES; stride *= stencil.axis(a++).size()) {
        addAxis(stencil, a, stride);
      }
      assembled = stencil;
    }
    return stiffness;
  }

  private void addAxis(Stencil stencil, int index, int stride) {
    Axis axis = stencil.axis(index);
    Graph graph = axis.graph();
    for (int node = 0; node < stencil.size(); node++) {
      int row = node / stride % axis.size();
      double weight = stencil.factor(index) * stencil.massBeside(index, node);
      for (int slot = graph.starts()[row]; slot < graph.starts()[row + 1]; slot++) {
        int column = node + (graph.columns()[slot] - row) * stride;
        stiffness[structure.graph().slot(node, column)] += weight * axis.stiffness()[slot];
      }
    }
  }
}
