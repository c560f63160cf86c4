package org.cuspoid.discretisation.internal.mesh;

import java.util.Arrays;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * The reference line, triangle or tetrahedron, in barycentric coordinates. Its nodes are the
 * corners, then the midpoints of the edges 01, 12, 20, 03, 13, 23.
 */
record Simplex(int dimension) {
  private static final int[][] EDGES = {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}};

  int corners() {
    return dimension + 1;
  }

  int edges() {
    return dimension * (dimension + 1) / 2;
  }

  int nodes(int degree) {
    return corners() + (degree == 1 ? 0 : edges());
  }

  /** Returns the corner at one end, 0 or 1, of an edge. */
  static int end(int edge, int end) {
    return EDGES[edge][end];
  }

  double[] position(int node) {
    double[] position = new double[corners()];
    if (node < corners()) {
      position[node] = 1;
    } else {
      position[end(node - corners(), 0)] = 0.5;
      position[end(node - corners(), 1)] = 0.5;
    }
    return position;
  }

  /** Returns the value of each shape function. */
  double[] shapes(int degree, double[] at) {
    double[] values = Arrays.copyOf(at, nodes(degree));
    if (degree == 2) {
      for (int corner = 0; corner < corners(); corner++) {
        values[corner] *= 2 * at[corner] - 1;
      }
      for (int edge = 0; edge < edges(); edge++) {
        values[corners() + edge] = 4 * at[end(edge, 0)] * at[end(edge, 1)];
      }
    }
    return values;
  }

  /** Returns the derivatives from corner 0 towards each other corner, as [direction][shape]. */
  double[][] slopes(int degree, double[] at) {
    double[][] partials = new double[corners()][nodes(degree)];
    for (int corner = 0; corner < corners(); corner++) {
      partials[corner][corner] = degree == 1 ? 1 : 4 * at[corner] - 1;
    }
    for (int edge = 0; degree == 2 && edge < edges(); edge++) {
      partials[end(edge, 0)][corners() + edge] = 4 * at[end(edge, 1)];
      partials[end(edge, 1)][corners() + edge] = 4 * at[end(edge, 0)];
    }
    for (int corner = 1; corner < corners(); corner++) {
      Vectors.add(-1, partials[0], partials[corner]);
    }
    return Arrays.copyOfRange(partials, 1, corners());
  }
}
