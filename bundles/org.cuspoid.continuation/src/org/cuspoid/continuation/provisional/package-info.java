/**
 * The bifurcation diagram of one energy; start at {@link
 * org.cuspoid.continuation.provisional.Continuation}. This API may still change.
 *
 * <p>An extended system is G(u, p) = 0 with k conditions. In k free parameters its roots are
 * points, and in k + 1 they are curves, on which the points of the next system lie (Kreusser,
 * McLachlan and Offen, arXiv 1903.02659, section 3.3).
 */
package org.cuspoid.continuation.provisional;
