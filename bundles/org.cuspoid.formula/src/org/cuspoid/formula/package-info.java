/**
 * Formulas as functions that can be differentiated exactly. A {@link org.cuspoid.formula.Scope}
 * reads text into expressions, and a {@link org.cuspoid.formula.Program} evaluates the Taylor
 * coefficients of f(x₀ + x₁ s + x₂ s² + …) at many points, by Taylor-mode automatic
 * differentiation.
 */
package org.cuspoid.formula;
