package org.cuspoid.linalg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Consecutive eigenpairs of H v = μ W v, with none left out between the first and the last.
 *
 * @param offset how many eigenvalues lie below the first, so that the number of negative ones is
 *     this plus the number of negative {@code values}, even where one is zero to rounding
 * @param values in ascending order
 * @param vectors W-orthonormal, one per value
 */
public record Spectrum(int offset, double[] values, double[][] vectors) {
  /** Returns the indices of the eigenvalues, the one nearest zero first. */
  public int[] byDistanceFromZero() {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> Math.abs(values[i])))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Counts all negative eigenvalues but for the given number of those nearest zero. */
  public int negativesBeyond(int nearest) {
    return offset
        + (int)
            Arrays.stream(byDistanceFromZero()).skip(nearest).filter(i -> values[i] < 0).count();
  }
}
