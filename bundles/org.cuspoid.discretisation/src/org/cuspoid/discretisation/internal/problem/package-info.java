/**
 * What all domains share: the names, the equation and the boundary conditions, read and checked.
 */
package org.cuspoid.discretisation.internal.problem;
