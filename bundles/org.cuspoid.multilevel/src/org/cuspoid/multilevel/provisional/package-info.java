/**
 * The bifurcations of a problem, with their accuracy; start at {@link
 * org.cuspoid.multilevel.provisional.Analysis}. This API may still change.
 *
 * <p>It solves the extended systems of Kreusser, McLachlan and Offen (arXiv 1903.02659) for the
 * energies E_h of rising resolutions. A point's error is estimated from its moves p_h − p_H between
 * them.
 */
package org.cuspoid.multilevel.provisional;
