package org.cuspoid.singularity.internal;

import org.cuspoid.singularity.TestValue;
import org.cuspoid.singularity.TestValue.Quantity;

/**
 * The third derivative of the energy on a kernel of dimension two, a x³ + b x²y + c xy² + d y³.
 *
 * @param noise a bound on the error of each coefficient
 */
record CubicForm(double a, double b, double c, double d, double noise) {
  /** Recovers the form from its values along the axes and the diagonals. */
  static CubicForm on(Reduction reduction, Uncertainty uncertainty) {
    double half = Math.sqrt(0.5);
    double[][] directions = {{1, 0}, {0, 1}, {half, half}, {half, -half}};
    double[] values = new double[directions.length];
    double noise = 0;
    for (int i = 0; i < directions.length; i++) {
      Jets jets = reduction.jets(directions[i]);
      values[i] = jets.derivative(3);
      noise = Math.max(noise, 2 * jets.noise(2, uncertainty));
    }
    double b = (values[2] - values[3]) / half - values[1];
    double c = (values[2] + values[3]) / half - values[0];
    return new CubicForm(values[0], b, c, values[1], 4 * noise);
  }

  /** Positive for three real root lines, negative for one. */
  TestValue discriminant() {
    double value =
        b * b * c * c
            - 4 * a * c * c * c
            - 4 * b * b * b * d
            - 27 * a * a * d * d
            + 18 * a * b * c * d;
    double error = termSizes(noise) - termSizes(0) + Uncertainty.ROUNDING * termSizes(0);
    return new TestValue(Quantity.DISCRIMINANT, 0, value, error);
  }

  private double termSizes(double margin) {
    double p = Math.abs(a) + margin;
    double q = Math.abs(b) + margin;
    double r = Math.abs(c) + margin;
    double s = Math.abs(d) + margin;
    return q * q * r * r
        + 4 * p * r * r * r
        + 4 * q * q * q * s
        + 27 * p * p * s * s
        + 18 * p * q * r * s;
  }
}
