/**
 * Finds the starts of further curves. Branch switching solves G = 0 in planes ⟨d, x − x₀⟩ = ρ
 * beside a branch point x₀. Deflation solves G(u) Π (1 + 1/‖u − uᵢ‖²) = 0 (Farrell, Birkisson and
 * Funke, 2015). Prolongation takes seeds and points to a finer resolution.
 */
package org.cuspoid.continuation.internal.search;
