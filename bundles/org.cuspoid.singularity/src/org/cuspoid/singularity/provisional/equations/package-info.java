/**
 * Prints the equations that define an A_n point, as text or LaTeX. Differentiating G(w(s)) = r′(s)
 * W α by Faà di Bruno's formula gives sums of Bell polynomials in α, F″(0), … (Kreusser, McLachlan
 * and Offen, arXiv 1903.02659, section 2). This API may still change.
 */
package org.cuspoid.singularity.provisional.equations;
