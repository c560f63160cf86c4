/**
 * Follows one curve F(x) = 0 by Keller's pseudo-arclength method: from x₀ with unit tangent t, a
 * step of length h solves F(x) = 0 and ⟨t, x − x₀⟩ = h. The test functions are the eigenvalues
 * nearest zero and the next condition gₙ, each with its exact slope; their zeros are the special
 * points.
 */
package org.cuspoid.continuation.internal.trace;
