/**
 * Chooses resolutions and estimates errors. A level holds a solution if the tail of its expansion
 * is small, or Newton's step at the next level is. On elements a point's error is its last move
 * with a geometric tail; on grids it is the distance from Richardson's limit of p_h = p + C h^q.
 */
package org.cuspoid.multilevel.internal;
