/**
 * Truncated Taylor arithmetic over blocks of points: (a b)ₖ = Σ aⱼ bₖ₋ⱼ, and k f(a)ₖ = Σ j aⱼ
 * f'(a)ₖ₋ⱼ. Rounding is bounded by running error analysis. At a kink or the zero of a root, a
 * coefficient is the common value of its one-sided limits, if they have one.
 */
package org.cuspoid.formula.internal.series;
