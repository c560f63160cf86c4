/**
 * The fast solver, for H = K + diag(d) on a tensor grid. The products Φ of the axes' eigenvectors
 * give Φᵀ K Φ = Λ and Φᵀ W Φ = I: fast diagonalisation (Lynch, Rice and Thomas, Numer. Math. 6,
 * 1964). A dense block on the low modes and a diagonal on the rest precondition GMRES for bordered
 * systems, and Davidson's method for eigenpairs.
 */
package org.cuspoid.linalg.internal.tensor;
