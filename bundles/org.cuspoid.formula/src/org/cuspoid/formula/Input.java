package org.cuspoid.formula;

import java.util.Arrays;

/** The value of one variable at many points, as a polynomial in s. */
public interface Input {
  /** Returns the highest power of s. */
  int degree();

  /** Tells whether all points have the same value. */
  default boolean isUniform() {
    return false;
  }

  /** Writes the coefficient of sᵏ at {@code count} points to the start of the block. */
  void read(int k, int from, int count, double[] block);

  /** As {@link #read}, for the size of the terms that were summed to make the coefficient. */
  default void readMagnitude(int k, int from, int count, double[] block) {
    read(k, from, count, block);
    for (int i = 0; i < count; i++) {
      block[i] = Math.abs(block[i]);
    }
  }

  /** Returns the input with these coefficients at every point. The array is not copied. */
  static Input uniform(double... series) {
    int last = series.length - 1;
    while (last > 0 && series[last] == 0) {
      last--;
    }
    int degree = last;
    return new Input() {
      @Override
      public int degree() {
        return degree;
      }

      @Override
      public boolean isUniform() {
        return true;
      }

      @Override
      public void read(int k, int from, int count, double[] block) {
        Arrays.fill(block, 0, count, series[k]);
      }
    };
  }

  /** Returns the input with the coefficients [k][point]. The arrays are not copied. */
  static Input of(double[]... series) {
    return new Input() {
      @Override
      public int degree() {
        return series.length - 1;
      }

      @Override
      public void read(int k, int from, int count, double[] block) {
        System.arraycopy(series[k], from, block, 0, count);
      }
    };
  }
}
