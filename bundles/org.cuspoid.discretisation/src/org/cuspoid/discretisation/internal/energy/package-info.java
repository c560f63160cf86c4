/**
 * Galerkin's method with quadrature. If B takes nodal values to z = (u, ∇u) at points with weights
 * w, then E = Σ w L(z), its gradient is Bᵀ w ∂L/∂z and its Hessian Bᵀ w (∂²L/∂z²) B.
 */
package org.cuspoid.discretisation.internal.energy;
