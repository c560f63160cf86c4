package org.cuspoid.singularity.provisional;

import java.util.Arrays;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.Path;

/**
 * A scalar function of the position, with its gradient.
 *
 * @param byParameter the derivatives in the parameters that were asked for, in that order
 */
public record Linearised(double value, double[] byState, double[] byParameter) {
  /** Returns the derivative in a direction that moves only the given parameters. */
  public double slope(Position direction, int[] parameters) {
    double slope = Vectors.dot(byState, direction.state());
    for (int j = 0; j < parameters.length; j++) {
      slope += byParameter[j] * direction.parameters()[parameters[j]];
    }
    return slope;
  }

  /** Returns vᵀ H v for a fixed v; at an eigenvector, this is the eigenvalue to first order. */
  public static Linearised rayleighQuotient(
      Energy energy, Position position, double[] vector, int[] parameters) {
    Path path = position.along(vector);
    double[][] series = energy.gradientSeries(path, 2);
    double[] byParameter =
        Arrays.stream(energy.parameterSeries(path, 1, parameters))
            .mapToDouble(each -> Vectors.dot(vector, each[1]))
            .toArray();
    return new Linearised(Vectors.dot(vector, series[1]), Vectors.times(2, series[2]), byParameter);
  }
}
