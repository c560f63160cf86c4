/**
 * Two problems for a symmetric {@link org.cuspoid.linalg.Hessian} H that may be indefinite or
 * singular: the bordered system H x + B y = f, Bᵀ x = g, and the eigenpairs of H v = μ W v nearest
 * zero, with the number of eigenvalues below them. Start from {@link org.cuspoid.linalg.Hessians}.
 */
package org.cuspoid.linalg;
