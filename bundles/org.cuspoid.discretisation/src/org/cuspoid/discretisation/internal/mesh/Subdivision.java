package org.cuspoid.discretisation.internal.mesh;

import java.util.Arrays;

/**
 * Halves every edge of a mesh. The old nodes keep their numbers, the children of a cell or facet
 * follow one another, and new nodes lie on the parent's quadratic map, so curved cells stay curved.
 */
final class Subdivision {
  private static final int[][] LINE = {{0, 2}, {2, 1}};
  private static final int[][] TRIANGLE = {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}, {3, 4, 5}};
  private static final int[][] TIPS = {{0, 4, 6, 7}, {4, 1, 5, 8}, {6, 5, 2, 9}, {7, 8, 9, 3}};

  /** The three diagonals of a tetrahedron's inner octahedron, each with the ring around it. */
  private static final int[][] DIAGONALS = {
    {4, 9, 5, 6, 7, 8}, {5, 7, 4, 8, 9, 6}, {6, 8, 4, 5, 9, 7}
  };

  private static final int RING = 4;

  private final Mesh coarse;
  private final Simplex simplex;
  private final int children;

  /** The corners of each child, as nodes of its parent. */
  private final int[][] local;

  private final Mesh fine;

  Subdivision(Mesh coarse) {
    this.coarse = coarse;
    simplex = new Simplex(coarse.dimension());
    children = 1 << coarse.dimension();
    local = new int[coarse.cells().length * children][];
    int[][] cells = new int[local.length][];
    for (int c = 0; c < coarse.cells().length; c++) {
      int[][] split = coarse.dimension() == 2 ? TRIANGLE : split(coarse.cells()[c]);
      for (int child = 0; child < children; child++) {
        local[c * children + child] = split[child];
        cells[c * children + child] = pick(coarse.cells()[c], split[child]);
      }
    }
    int[][] split = coarse.dimension() == 2 ? LINE : TRIANGLE;
    int[][] facets = new int[coarse.facets().length * split.length][];
    Arrays.setAll(facets, f -> pick(coarse.facets()[f / split.length], split[f % split.length]));
    fine = Mesh.complete(coarse.coordinates(), cells, facets, this::midpoint);
  }

  Mesh fine() {
    return fine;
  }

  /** Interpolates from all nodes of the coarse mesh to all of the fine one. */
  double[] interpolate(double[] values) {
    double[] result = Arrays.copyOf(values, fine.nodes(2));
    for (int cell = 0; cell < local.length; cell++) {
      for (int edge = 0; edge < simplex.edges(); edge++) {
        result[fine.cells()[cell][simplex.corners() + edge]] =
            Mesh.combine(parentShapes(cell, edge), coarse.cells()[cell / children], values);
      }
    }
    return result;
  }

  private double[] midpoint(int cell, int edge) {
    double[] shapes = parentShapes(cell, edge);
    double[] point = new double[coarse.dimension()];
    for (int axis = 0; axis < point.length; axis++) {
      point[axis] =
          Mesh.combine(shapes, coarse.cells()[cell / children], coarse.coordinates()[axis]);
    }
    return point;
  }

  private double[] parentShapes(int cell, int edge) {
    double[] middle = simplex.position(local[cell][Simplex.end(edge, 0)]);
    double[] other = simplex.position(local[cell][Simplex.end(edge, 1)]);
    for (int i = 0; i < middle.length; i++) {
      middle[i] = (middle[i] + other[i]) / 2;
    }
    return simplex.shapes(2, middle);
  }

  /** Cuts along the shortest diagonal, which keeps the cells from flattening level by level. */
  private int[][] split(int[] cell) {
    int[] best = DIAGONALS[0];
    for (int[] diagonal : DIAGONALS) {
      best = squaredLength(cell, diagonal) < squaredLength(cell, best) ? diagonal : best;
    }
    int[][] split = Arrays.copyOf(TIPS, TIPS.length + RING);
    for (int i = 0; i < RING; i++) {
      split[TIPS.length + i] = new int[] {best[0], best[1], best[2 + i], best[2 + (i + 1) % RING]};
    }
    return split;
  }

  private double squaredLength(int[] cell, int[] diagonal) {
    double sum = 0;
    for (double[] axis : coarse.coordinates()) {
      double difference = axis[cell[diagonal[0]]] - axis[cell[diagonal[1]]];
      sum += difference * difference;
    }
    return sum;
  }

  private static int[] pick(int[] nodes, int[] positions) {
    int[] picked = new int[positions.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = nodes[positions[i]];
    }
    return picked;
  }
}
