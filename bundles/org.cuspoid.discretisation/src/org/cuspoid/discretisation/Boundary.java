package org.cuspoid.discretisation;

/**
 * A boundary condition, for all fields. For a Lagrangian, ∂u/∂n stands for n · ∂L/∂∇u.
 *
 * @param where all, a side from xmin to zmax, or a mesh's physical name
 * @param coefficient the formula A of a Robin condition; null or blank for 0
 * @param value the formula G, or one for each field as {@code u=0; v=1}; null or blank for 0
 */
public record Boundary(String where, Kind kind, String coefficient, String value) {
  /** What is prescribed. */
  public enum Kind {
    /** u = G. */
    DIRICHLET,
    /** ∂u/∂n = G. */
    NEUMANN,
    /** ∂u/∂n + A u = G. */
    ROBIN,
    /** The side is joined to the opposite one. */
    PERIODIC
  }
}
