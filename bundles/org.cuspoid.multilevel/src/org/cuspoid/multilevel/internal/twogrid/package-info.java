/**
 * Locates an A_n point on a fine grid by nested iteration and defect correction, as multigrid
 * methods do. The unknowns are the parameters and the jet w(s) = u + s α + F(s), and the equations
 * are the Taylor coefficients of G(w(s)) = r′(s) W α with g₀ = … = gₙ₋₁ = 0 (Kreusser, McLachlan
 * and Offen, arXiv 1903.02659).
 */
package org.cuspoid.multilevel.internal.twogrid;
