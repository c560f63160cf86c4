package org.cuspoid.discretisation;

/** Where the values of a {@link Snapshot} sit. Nodes on the boundary are included. */
public sealed interface Geometry {
  /** The unknowns of a potential: each is a field with one value. */
  record Finite() implements Geometry {}

  /**
   * A box, or the radius of a ball; the first axis runs fastest in the values.
   *
   * @param axes the ascending node coordinates of each axis
   * @param degree 1 for central differences, otherwise that of the Gauss-Lobatto elements
   * @param ballDimension the dimension of the ball whose radius the one axis is, or 0 for a box
   */
  record Tensor(double[][] axes, int degree, int ballDimension) implements Geometry {}

  /**
   * Triangles or tetrahedra.
   *
   * @param coordinates as [node][axis]
   * @param cells node indices as [cell][local node]: the corners, then for degree 2 the midpoints
   *     of the edges 01, 12, 20 and, in a tetrahedron, 03, 13, 23
   */
  record Simplices(double[][] coordinates, int[][] cells, int degree) implements Geometry {}
}
