package org.cuspoid.discretisation.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.discretisation.internal.Tolerances;
import org.cuspoid.discretisation.internal.problem.Snapshots;

/** A mesh and its uniform subdivisions, made when first asked for. Safe for many threads. */
final class Hierarchy {
  private final Mesh base;
  private final List<Subdivision> subdivisions = new ArrayList<>();

  Hierarchy(Mesh base) {
    this.base = base;
  }

  Mesh mesh(int level) {
    return level == 0 ? base : subdivision(level - 1).fine();
  }

  /** Returns the values [field][node] of a snapshot of any level at the first so many nodes. */
  double[][] interpolate(Snapshot snapshot, int nodes) {
    Snapshots.require(snapshot.geometry() instanceof Geometry.Simplices);
    Geometry.Simplices geometry = (Geometry.Simplices) snapshot.geometry();
    int level = levelOf(geometry);
    double[][] result = new double[snapshot.values().length][];
    Snapshots.requireShape(snapshot, result.length, geometry.coordinates().length);
    for (int field = 0; field < result.length; field++) {
      double[] values = snapshot.values()[field];
      if (values.length < nodes) {
        Snapshots.require(values.length == mesh(level).nodes(geometry.degree()));
        values = geometry.degree() == 1 ? withMidpoints(mesh(level), values) : values;
      }
      for (int from = level; values.length < nodes; from++) {
        values = subdivision(from).interpolate(values);
      }
      result[field] = Arrays.copyOf(values, nodes);
    }
    return result;
  }

  private synchronized Subdivision subdivision(int level) {
    while (subdivisions.size() <= level) {
      subdivisions.add(new Subdivision(mesh(subdivisions.size())));
    }
    return subdivisions.get(level);
  }

  private int levelOf(Geometry.Simplices geometry) {
    int level = 0;
    long cells = base.cells().length;
    while (cells < geometry.cells().length) {
      cells <<= base.dimension();
      level++;
    }
    Snapshots.require(
        cells == geometry.cells().length
            && geometry.coordinates().length >= base.vertices()
            && geometry.coordinates()[0].length == base.dimension());
    double tolerance = Tolerances.VERTEX_DISTANCE * Snapshots.largest(base.coordinates());
    for (int axis = 0; axis < base.dimension(); axis++) {
      for (int vertex = 0; vertex < base.vertices(); vertex++) {
        double shift = geometry.coordinates()[vertex][axis] - base.coordinates()[axis][vertex];
        Snapshots.require(Math.abs(shift) <= tolerance);
      }
    }
    return level;
  }

  private static double[] withMidpoints(Mesh mesh, double[] atVertices) {
    double[] values = Arrays.copyOf(atVertices, mesh.nodes(2));
    Simplex simplex = new Simplex(mesh.dimension());
    for (int node = simplex.corners(); node < simplex.nodes(2); node++) {
      double[] weights = simplex.position(node);
      for (int[] cell : mesh.cells()) {
        values[cell[node]] = Mesh.combine(weights, cell, atVertices);
      }
    }
    return values;
  }
}
