package org.cuspoid.study.internal.export;

import java.util.Arrays;
import java.util.Map;
import org.cuspoid.discretisation.Geometry;

/** A geometry as the nodes and cells of VTK, computed on demand. */
sealed interface VtkCells {
  static VtkCells of(Geometry geometry) {
    return geometry instanceof Geometry.Tensor grid
        ? new Boxes(grid.axes())
        : new Simplices((Geometry.Simplices) geometry);
  }

  /** Returns VTK's number for the kind of cell. */
  int type();

  int count();

  int nodesPerCell();

  int node(int cell, int local);

  /** Returns one of three coordinates; those that the domain lacks are zero. */
  double coordinate(int node, int axis);

  /** The segments, rectangles or bricks between neighbouring nodes of a grid. */
  record Boxes(double[][] axes) implements VtkCells {
    private static final int[] LINE_QUAD_HEXAHEDRON = {3, 9, 12};

    /** VTK goes round each face; bit k of a corner is its step along axis k. */
    private static final int[] CORNERS = {0, 1, 3, 2, 4, 5, 7, 6};

    @Override
    public int type() {
      return LINE_QUAD_HEXAHEDRON[axes.length - 1];
    }

    @Override
    public int count() {
      return Arrays.stream(axes).mapToInt(axis -> axis.length - 1).reduce(1, Math::multiplyExact);
    }

    @Override
    public int nodesPerCell() {
      return 1 << axes.length;
    }

    @Override
    public int node(int cell, int local) {
      int node = 0;
      int stride = 1;
      int rest = cell;
      for (int axis = 0; axis < axes.length; axis++) {
        node += stride * (rest % (axes[axis].length - 1) + (CORNERS[local] >> axis & 1));
        rest /= axes[axis].length - 1;
        stride *= axes[axis].length;
      }
      return node;
    }

    @Override
    public double coordinate(int node, int axis) {
      if (axis >= axes.length) {
        return 0;
      }
      int rest = node;
      for (int faster = 0; faster < axis; faster++) {
        rest /= axes[faster].length;
      }
      return axes[axis][rest % axes[axis].length];
    }
  }

  /** The cells of a mesh, whose nodes already are in VTK's order. */
  record Simplices(Geometry.Simplices mesh) implements VtkCells {
    private static final Map<Integer, Integer> TYPE_BY_NODES = Map.of(3, 5, 6, 22, 4, 10, 10, 24);

    @Override
    public int type() {
      return TYPE_BY_NODES.get(nodesPerCell());
    }

    @Override
    public int count() {
      return mesh.cells().length;
    }

    @Override
    public int nodesPerCell() {
      return mesh.cells()[0].length;
    }

    @Override
    public int node(int cell, int local) {
      return mesh.cells()[cell][local];
    }

    @Override
    public double coordinate(int node, int axis) {
      double[] place = mesh.coordinates()[node];
      return axis < place.length ? place[axis] : 0;
    }
  }
}
