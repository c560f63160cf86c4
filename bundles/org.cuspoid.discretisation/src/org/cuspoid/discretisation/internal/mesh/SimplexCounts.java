package org.cuspoid.discretisation.internal.mesh;

import java.util.BitSet;
import java.util.List;

/** How many simplices of each dimension there are. As doubles, they cannot overflow. */
record SimplexCounts(double vertices, double edges, double triangles, double tetrahedra) {
  /** Counts all of a mesh. */
  static SimplexCounts of(Mesh mesh, int boundaryFacets) {
    double cells = mesh.cells().length;
    double edges = mesh.nodes(2) - mesh.vertices();
    return mesh.dimension() == 2
        ? new SimplexCounts(mesh.vertices(), edges, cells, 0)
        : new SimplexCounts(mesh.vertices(), edges, (4 * cells + boundaryFacets) / 2, cells);
  }

  /** Counts some facets of a mesh, with their edges and vertices. */
  static SimplexCounts ofFacets(Mesh mesh, List<int[]> facets) {
    BitSet nodes = new BitSet();
    for (int[] facet : facets) {
      for (int node : facet) {
        nodes.set(node);
      }
    }
    int vertices = nodes.get(0, mesh.vertices()).cardinality();
    int triangles = mesh.dimension() == 3 ? facets.size() : 0;
    return new SimplexCounts(vertices, nodes.cardinality() - vertices, triangles, 0);
  }

  /** Returns the counts after so many subdivisions. */
  SimplexCounts after(int levels) {
    if (levels == 0) {
      return this;
    }
    return new SimplexCounts(
            vertices + edges,
            2 * edges + 3 * triangles + tetrahedra,
            4 * triangles + 8 * tetrahedra,
            8 * tetrahedra)
        .after(levels - 1);
  }

  double nodes(int degree) {
    return degree == 1 ? vertices : vertices + edges;
  }

  double cells() {
    return tetrahedra > 0 ? tetrahedra : triangles;
  }
}
