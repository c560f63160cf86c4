package org.cuspoid.formula;

/** Takes the results of a {@link Program}, block by block. */
@FunctionalInterface
public interface Output {
  /**
   * Takes the coefficient of sᵏ of one expression at {@code count} points, from the start of a
   * block that must not be changed or kept. Coefficients that vanish identically are left out.
   */
  void write(int expression, int k, int from, int count, double[] block);

  /** Returns the output that copies to [expression][k][point], which must start out as zero. */
  static Output into(double[][]... series) {
    return (expression, k, from, count, block) ->
        System.arraycopy(block, 0, series[expression][k], from, count);
  }
}
