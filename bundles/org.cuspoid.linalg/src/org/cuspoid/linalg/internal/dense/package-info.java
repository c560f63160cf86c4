/**
 * Small dense problems: A x = b by LU with complete pivoting and iterative refinement; A v = μ v by
 * Jacobi's method or by Householder reduction and QL; and the Rayleigh-Ritz problem Vᵀ H V z = μ z
 * in a basis with Vᵀ W V = I.
 */
package org.cuspoid.linalg.internal.dense;
