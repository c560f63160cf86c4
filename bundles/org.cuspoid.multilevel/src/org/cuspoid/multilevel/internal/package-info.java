/**
 * Chooses resolutions and estimates errors. A level holds a solution if the tail of its expansion
 * is small, or Newton's step at the next level is. On elements a point's error is its last move
 * with a geometric tail; on grids it is the distance from Richardson's limit of p_h = p + C h^q.
 *
 * <p>Fine grids are reached by nested iteration and two-grid defect correction of the jet w(s) = u
 * + s α + F(s), whose equations are the Taylor coefficients of G(w(s)) = r′(s) W α (Kreusser,
 * McLachlan and Offen, arXiv 1903.02659).
 */
package org.cuspoid.multilevel.internal;
