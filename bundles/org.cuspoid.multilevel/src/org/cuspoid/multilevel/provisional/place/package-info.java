/**
 * Recognises a stored solution among later results, whatever their numbers and resolution. A place
 * is the parameters with the moments ∫ u cos(π/4 + ω·ξ) of each field, and a curve passes it if the
 * Lagrange interpolant of its samples' places does, to their errors. This API may still change.
 */
package org.cuspoid.multilevel.provisional.place;
