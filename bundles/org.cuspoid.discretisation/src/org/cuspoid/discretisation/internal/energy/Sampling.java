package org.cuspoid.discretisation.internal.energy;

import org.cuspoid.discretisation.internal.energy.Formulas.Mode;
import org.cuspoid.formula.Input;

/**
 * The matrix B that takes a field's nodal values to its value, or one derivative, at quadrature
 * points. Each row has {@code width} entries; the columns are those of a {@link NodeMap}.
 */
public record Sampling(int width, int[] columns, double[] values) {
  /** Returns B applied to the series [k][column], computed block by block as it is read. */
  Input sample(double[]... series) {
    return new Input() {
      @Override
      public int degree() {
        return series.length - 1;
      }

      @Override
      public void read(int k, int from, int count, double[] block) {
        double[] nodal = series[k];
        for (int i = 0, entry = from * width; i < count; i++) {
          double sum = 0;
          for (int j = 0; j < width; j++, entry++) {
            sum += values[entry] * nodal[columns[entry]];
          }
          block[i] = sum;
        }
      }

      @Override
      public void readMagnitude(int k, int from, int count, double[] block) {
        for (int i = 0, entry = from * width; i < count; i++) {
          double sum = 0;
          for (int j = 0; j < width; j++, entry++) {
            sum += Math.abs(values[entry] * series[k][columns[entry]]);
          }
          block[i] = sum;
        }
      }
    };
  }

  /** Adds Bᵀ, or |B|ᵀ, times the weighted block to a field's nodal values. */
  void scatter(Mode mode, double[] weights, int from, int count, double[] block, double[] nodal) {
    boolean absolute = mode == Mode.MAGNITUDE;
    for (int i = 0, entry = from * width; i < count; i++) {
      double weighted = weights[from + i] * block[i];
      for (int j = 0; j < width; j++, entry++) {
        nodal[columns[entry]] += weighted * (absolute ? Math.abs(values[entry]) : values[entry]);
      }
    }
  }
}
