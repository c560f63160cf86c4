/**
 * Says what a point is; start at {@link org.cuspoid.singularity.provisional.Classifier}. This API
 * may still change.
 *
 * <p>With H α = 0, the Lyapunov-Schmidt reduction finds the path w(s) = u + s α + F(s) on which
 * G(w(s)) = r′(s) W α and αᵀ W F = 0. The point is an A_n if r‴ … r⁽ⁿ⁾ vanish at 0 and r⁽ⁿ⁺¹⁾ does
 * not (Kreusser, McLachlan and Offen, arXiv 1903.02659, section 2.2).
 */
package org.cuspoid.singularity.provisional;
