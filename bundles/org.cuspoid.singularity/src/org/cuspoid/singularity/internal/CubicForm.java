package org.cuspoid.singularity.internal;

import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.singularity.TestValue.Quantity;
import org.cuspoid.singularity.provisional.Jets;
import org.cuspoid.singularity.provisional.Reduction;
import org.cuspoid.singularity.provisional.Uncertainty;

/**
 * The third derivative of the energy on a kernel of dimension two, a x³ + b x²y + c xy² + d y³.
 *
 * @param noise a bound on the error of each coefficient
 */
record CubicForm(double a, double b, double c, double d, double noise) {

  /**
   * Returns the discriminant on a kernel. Its axes may differ widely in scale, so a form whose
   * verdict is not clear is read again with one axis stretched.
   */
  static TestValue discriminantOn(Reduction reduction, Uncertainty uncertainty) {
    CubicForm plain = on(reduction, uncertainty, 1);
    TestValue best = plain.discriminant();
    if (Math.abs(plain.a) + Math.abs(plain.b) + Math.abs(plain.c) + Math.abs(plain.d)
        <= Tolerances.CLEARLY_ABOVE_NOISE * plain.noise) {
      return best;
    }
    for (double stretch : Tolerances.KERNEL_STRETCHES) {
      if (!best.vanishes() && !best.isClose()) {
        break;
      }
      TestValue evened = on(reduction, uncertainty, stretch).discriminant();
      double back = Math.pow(stretch, -6);
      if (Math.abs(evened.value()) * best.noise() > Math.abs(best.value()) * evened.noise()) {
        best =
            new TestValue(Quantity.DISCRIMINANT, 0, back * evened.value(), back * evened.noise());
      }
    }
    return best;
  }

  /** Recovers the form, with its second axis stretched, from the axes and the diagonals. */
  private static CubicForm on(Reduction reduction, Uncertainty uncertainty, double stretch) {
    double half = Math.sqrt(0.5);
    double[][] directions = {{1, 0}, {0, stretch}, {half, half * stretch}, {half, -half * stretch}};
    double[] values = new double[directions.length];
    double noise = 0;
    for (int i = 0; i < directions.length; i++) {
      double length = Vectors.norm(directions[i]);
      double cube = length * length * length;
      Jets jets = reduction.jets(Vectors.times(1 / length, directions[i]));
      values[i] = cube * jets.derivative(3);
      noise = Math.max(noise, 2 * cube * jets.noise(2, uncertainty));
    }
    double b = (values[2] - values[3]) / half - values[1];
    double c = (values[2] + values[3]) / half - values[0];
    return new CubicForm(values[0], b, c, values[1], 4 * noise);
  }

  /** Positive for three real root lines, negative for one. */
  private TestValue discriminant() {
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
