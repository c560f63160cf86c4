/**
 * Finds the singular points of one {@link org.cuspoid.singularity.Energy} in a box of parameters:
 * start at {@link org.cuspoid.continuation.Search}. The points solve G = 0 and the conditions of
 * Kreusser, McLachlan and Offen (arXiv 1903.02659) for that energy as it is, with no error
 * estimate.
 */
package org.cuspoid.continuation;
