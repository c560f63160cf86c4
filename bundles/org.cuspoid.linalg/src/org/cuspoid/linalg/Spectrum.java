package org.cuspoid.linalg;

/**
 * Consecutive eigenpairs of H v = μ W v, with none left out between the first and the last.
 *
 * @param offset how many eigenvalues lie below the first, so that the number of negative ones is
 *     this plus the number of negative {@code values}, even where one is zero to rounding
 * @param values in ascending order
 * @param vectors W-orthonormal, one per value
 */
public record Spectrum(int offset, double[] values, double[][] vectors) {}
