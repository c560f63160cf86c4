/**
 * Turns a {@link org.cuspoid.discretisation.Problem} into an energy of finitely many unknowns, at
 * each level or on a grid. Δu + f = 0 has the energy ∫ |∇u|²/2 − F with F' = f, and a Lagrangian
 * has ∫ L. The energy is discretised before it is differentiated, so every Hessian is symmetric.
 */
package org.cuspoid.discretisation;
