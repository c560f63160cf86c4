package org.cuspoid.figure.internal.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.figure.internal.chart.GridSurface;
import org.cuspoid.figure.internal.chart.Stencil;
import org.cuspoid.figure.internal.chart.Surface;
import org.cuspoid.figure.internal.chart.TriangleSurface;

/** Plane surfaces from fields on grids and meshes. Quadratic cells are split into linear ones. */
final class Sections {
  private static final int[][] TRIANGLE = {{0, 1, 2}};
  private static final int[][] QUADRATIC_TRIANGLE = {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}, {3, 4, 5}};
  private static final int[][] TETRAHEDRON = {{0, 1, 2, 3}};
  private static final int[][] QUADRATIC_TETRAHEDRON = {
    {0, 4, 6, 7}, {4, 1, 5, 8}, {6, 5, 2, 9}, {7, 8, 9, 3},
    {6, 8, 4, 5}, {6, 8, 5, 9}, {6, 8, 9, 7}, {6, 8, 7, 4}
  };

  private Sections() {}

  static Surface ofGrid(Geometry.Tensor grid, double[] values, Cut cut, double level) {
    double[][] axes = grid.axes();
    int[] strides = {1, axes[0].length, axes[0].length * axes[1].length};
    double[] x = axes[cut.across()];
    double[] y = axes[cut.upright()];
    Stencil stencil = Stencil.at(axes[cut.axis()], grid.degree(), level);
    double[] plane = new double[x.length * y.length];
    for (int j = 0; j < y.length; j++) {
      for (int i = 0; i < x.length; i++) {
        int offset = i * strides[cut.across()] + j * strides[cut.upright()];
        plane[j * x.length + i] = stencil.apply(values, offset, strides[cut.axis()]);
      }
    }
    return new GridSurface(x, y, grid.degree(), plane);
  }

  static Surface ofTriangles(Geometry.Simplices mesh, double[] values) {
    int[][] parts = mesh.degree() == 1 ? TRIANGLE : QUADRATIC_TRIANGLE;
    int[] corners = new int[3 * parts.length * mesh.cells().length];
    int count = 0;
    for (int[] cell : mesh.cells()) {
      for (int[] part : parts) {
        for (int corner : part) {
          corners[count++] = cell[corner];
        }
      }
    }
    double[][] nodes = mesh.coordinates();
    return new TriangleSurface(column(nodes, 0), column(nodes, 1), corners, values);
  }

  static Surface ofTetrahedra(Geometry.Simplices mesh, double[] values, Cut cut, double level) {
    List<double[]> corners = new ArrayList<>();
    for (int[] cell : mesh.cells()) {
      for (int[] part : mesh.degree() == 1 ? TETRAHEDRON : QUADRATIC_TETRAHEDRON) {
        int[] nodes = {cell[part[0]], cell[part[1]], cell[part[2]], cell[part[3]]};
        List<double[]> found = crossings(mesh.coordinates(), values, nodes, cut, level);
        // Four crossings come in zigzag order, so consecutive triples tile their quadrilateral.
        for (int first = 0; first + 3 <= found.size(); first++) {
          corners.addAll(found.subList(first, first + 3));
        }
      }
    }
    double[][] rows = corners.toArray(new double[0][]);
    int[] indices = new int[rows.length];
    Arrays.setAll(indices, i -> i);
    return new TriangleSurface(column(rows, 0), column(rows, 1), indices, column(rows, 2));
  }

  /** Returns the place and value on each edge that leads from below the level to above it. */
  private static List<double[]> crossings(
      double[][] coordinates, double[] values, int[] nodes, Cut cut, double level) {
    List<double[]> found = new ArrayList<>();
    for (int below : nodes) {
      for (int above : nodes) {
        double[] a = coordinates[below];
        double[] b = coordinates[above];
        if (a[cut.axis()] < level && b[cut.axis()] >= level) {
          double t = (level - a[cut.axis()]) / (b[cut.axis()] - a[cut.axis()]);
          found.add(
              new double[] {
                a[cut.across()] + t * (b[cut.across()] - a[cut.across()]),
                a[cut.upright()] + t * (b[cut.upright()] - a[cut.upright()]),
                values[below] + t * (values[above] - values[below])
              });
        }
      }
    }
    return found;
  }

  private static double[] column(double[][] rows, int index) {
    double[] column = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      column[i] = rows[i][index];
    }
    return column;
  }
}
