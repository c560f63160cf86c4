/**
 * Evaluates the tests: Σ |G|, the eigenvalues of H v = μ W v, the derivatives r⁽ᵏ⁾(0) of Kreusser,
 * McLachlan and Offen (arXiv 1903.02659), and the discriminant of the cubic form on a kernel of
 * dimension two. The noise of each is its rounding plus its change over the position's uncertainty.
 */
package org.cuspoid.singularity.internal;
