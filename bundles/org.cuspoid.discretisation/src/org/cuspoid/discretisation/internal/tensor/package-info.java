/**
 * Boxes and balls, by spectral elements: Lagrange polynomials on Gauss-Lobatto nodes, which are
 * also the quadrature points, so the mass W is diagonal. Degree 1 is central differences. A source
 * gives K u − W f(u) = 0, and a ball has the weight r^(D−1). The rules follow Golub and Welsch
 * (Math. Comp. 23, 1969).
 */
package org.cuspoid.discretisation.internal.tensor;
