package org.cuspoid.discretisation.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.cuspoid.discretisation.internal.Tolerances;
import org.cuspoid.discretisation.internal.energy.NodeMap;
import org.cuspoid.discretisation.internal.energy.Quadrature;
import org.cuspoid.discretisation.internal.energy.Sampling;
import org.cuspoid.linalg.provisional.Vectors;

/** Isoparametric Lagrange elements on the cells of a mesh, or on its facets. */
final class Elements {
  private static final int SPACE = 3;

  private final Mesh mesh;
  private final int dimension;
  private final SimplexRule rule;
  private final int width;
  private final double[][] shapes;
  private final double[][][] slopes;

  /** The tangents at the present point, padded with unit vectors to three in space. */
  private final double[][] tangents = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

  /** The rows of their inverse, times their determinant. */
  private final double[][] normals = new double[SPACE][SPACE];

  Elements(Mesh mesh, int dimension, int degree) {
    this.mesh = mesh;
    this.dimension = dimension;
    Simplex simplex = new Simplex(dimension);
    rule = new SimplexRule(simplex, degree);
    width = simplex.nodes(degree);
    shapes = new double[rule.size()][];
    slopes = new double[rule.size()][][];
    for (int q = 0; q < rule.size(); q++) {
      shapes[q] = simplex.shapes(degree, rule.points().get(q));
      slopes[q] = simplex.slopes(degree, rule.points().get(q));
    }
  }

  /** Returns the number of entries of one sampling, per element. */
  int entries() {
    return rule.size() * width;
  }

  /** Tells whether a cell, of either orientation, is neither flat nor folded over. */
  boolean isValid(int[] cell) {
    double first = 0;
    for (int q = 0; q < rule.size(); q++) {
      double determinant = map(cell, q);
      first = q == 0 ? Math.signum(determinant) : first;
      double box =
          Vectors.norm(tangents[0]) * Vectors.norm(tangents[1]) * Vectors.norm(tangents[2]);
      if (!(first * determinant > Tolerances.LEAST_CELL_VOLUME * box)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the quadrature over some elements, with gradients if they are cells. */
  Quadrature quadrature(int[][] elements, NodeMap nodes) {
    boolean cells = dimension == mesh.dimension();
    int points = elements.length * rule.size();
    double[] weights = new double[points];
    double[][] coordinates = new double[mesh.dimension()][points];
    int[] columns = new int[Math.multiplyExact(points, width)];
    double[][] values = new double[cells ? dimension + 1 : 1][columns.length];
    for (int point = 0; point < points; point++) {
      int[] element = elements[point / rule.size()];
      int q = point % rule.size();
      double determinant = map(element, q);
      weights[point] = rule.weights().get(q) * (cells ? Math.abs(determinant) : facetMeasure());
      for (int axis = 0; axis < coordinates.length; axis++) {
        coordinates[axis][point] = Mesh.combine(shapes[q], element, mesh.coordinates()[axis]);
      }
      for (int i = 0; i < width; i++) {
        columns[point * width + i] = nodes.column(element[i]);
        values[0][point * width + i] = shapes[q][i];
        for (int axis = 0; axis + 1 < values.length; axis++) {
          for (int direction = 0; direction < dimension; direction++) {
            values[axis + 1][point * width + i] +=
                slopes[q][direction][i] * normals[direction][axis] / determinant;
          }
        }
      }
    }
    List<Sampling> samplings = new ArrayList<>();
    for (double[] component : values) {
      samplings.add(new Sampling(width, columns, component));
    }
    return new Quadrature(weights, coordinates, samplings);
  }

  private double facetMeasure() {
    return Vectors.norm(dimension == 1 ? tangents[0] : normals[2]);
  }

  /** Sets the tangents and normals at a point of an element, and returns the determinant. */
  private double map(int[] element, int q) {
    for (int direction = 0; direction < dimension; direction++) {
      for (int axis = 0; axis < mesh.dimension(); axis++) {
        // Differences from one corner stay accurate far from the origin.
        double[] x = mesh.coordinates()[axis];
        double sum = 0;
        for (int i = 1; i < width; i++) {
          sum += slopes[q][direction][i] * (x[element[i]] - x[element[0]]);
        }
        tangents[direction][axis] = sum;
      }
    }
    for (int i = 0; i < SPACE; i++) {
      double[] a = tangents[(i + 1) % SPACE];
      double[] b = tangents[(i + 2) % SPACE];
      for (int j = 0; j < SPACE; j++) {
        normals[i][j] =
            a[(j + 1) % SPACE] * b[(j + 2) % SPACE] - a[(j + 2) % SPACE] * b[(j + 1) % SPACE];
      }
    }
    double[] first = tangents[0];
    return first[0] * normals[0][0] + first[1] * normals[0][1] + first[2] * normals[0][2];
  }
}
