/**
 * Applies a matrix along one axis of an array. Sine, cosine and Hartley matrices go through the
 * sums Σ zⱼ exp(−2πi jk / n), by the FFT of Cooley and Tukey (Math. Comp. 19, 1965) or, if n has a
 * large prime factor, by Bluestein's algorithm.
 */
package org.cuspoid.linalg.internal.transform;
