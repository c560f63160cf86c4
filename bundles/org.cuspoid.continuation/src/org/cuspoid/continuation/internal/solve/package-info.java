/**
 * Solves minimally augmented systems by the Gauss-Newton method. An A_n point has G = 0 and g₁ = …
 * = gₙ₋₁ = 0, where r′(s) = Σ gⱼ sʲ is the reduced force of Kreusser, McLachlan and Offen (arXiv
 * 1903.02659). A wider kernel V has Vᵀ H V = 0, and a branch point in q also Vᵀ ∂G/∂q = 0.
 */
package org.cuspoid.continuation.internal.solve;
