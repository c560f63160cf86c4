package org.cuspoid.discretisation.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Quadratic simplices, of which elements of degree 1 use only the corners. The vertices are
 * numbered before the midpoints of the edges.
 *
 * @param coordinates as [axis][node]
 * @param facets those on the boundary or in a physical group
 */
record Mesh(double[][] coordinates, int vertices, int[][] cells, int[][] facets) {
  /** Gives the place of the midpoint of a cell's edge. */
  @FunctionalInterface
  interface Midpoints {
    double[] at(int cell, int edge);
  }

  /** Adds the midpoints to vertices [axis][vertex], and to cells and facets given by corners. */
  static Mesh complete(double[][] vertices, int[][] cells, int[][] facets, Midpoints midpoints) {
    int count = vertices[0].length;
    Simplex cell = new Simplex(vertices.length);
    Map<Long, Integer> edges = new HashMap<>();
    List<double[]> added = new ArrayList<>();
    int[][] fullCells = new int[cells.length][];
    for (int c = 0; c < cells.length; c++) {
      fullCells[c] = Arrays.copyOf(cells[c], cell.nodes(2));
      for (int edge = 0; edge < cell.edges(); edge++) {
        Integer known = edges.putIfAbsent(key(cells[c], edge, count), count + added.size());
        fullCells[c][cell.corners() + edge] = known == null ? count + added.size() : known;
        if (known == null) {
          added.add(midpoints.at(c, edge));
        }
      }
    }
    Simplex facet = new Simplex(vertices.length - 1);
    int[][] fullFacets = new int[facets.length][];
    for (int f = 0; f < facets.length; f++) {
      fullFacets[f] = Arrays.copyOf(facets[f], facet.nodes(2));
      for (int edge = 0; edge < facet.edges(); edge++) {
        fullFacets[f][facet.corners() + edge] = edges.get(key(facets[f], edge, count));
      }
    }
    double[][] coordinates = new double[vertices.length][];
    for (int axis = 0; axis < coordinates.length; axis++) {
      coordinates[axis] = Arrays.copyOf(vertices[axis], count + added.size());
      for (int i = 0; i < added.size(); i++) {
        coordinates[axis][count + i] = added.get(i)[axis];
      }
    }
    return new Mesh(coordinates, count, fullCells, fullFacets);
  }

  int dimension() {
    return coordinates.length;
  }

  /** Returns the number of nodes of elements of a degree. */
  int nodes(int degree) {
    return degree == 1 ? vertices : coordinates[0].length;
  }

  /** Returns the coordinates of those nodes, as [axis][node]. */
  double[][] coordinates(int degree) {
    double[][] used = new double[dimension()][];
    Arrays.setAll(used, axis -> Arrays.copyOf(coordinates[axis], nodes(degree)));
    return used;
  }

  /** Returns Σ weights[i] values[element[i]]. */
  static double combine(double[] weights, int[] element, double[] values) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * values[element[i]];
    }
    return sum;
  }

  private static long key(int[] corners, int edge, int vertices) {
    int a = corners[Simplex.end(edge, 0)];
    int b = corners[Simplex.end(edge, 1)];
    return (long) Math.min(a, b) * vertices + Math.max(a, b);
  }
}
