/**
 * Isoparametric Lagrange elements of degree 1 or 2 on triangles and tetrahedra, for ∫ ∂L/∂u φ +
 * ∂L/∂∇u · ∇φ + ∮ (A u − G) φ = 0. Each level halves every edge of the last (red refinement).
 */
package org.cuspoid.discretisation.internal.mesh;
