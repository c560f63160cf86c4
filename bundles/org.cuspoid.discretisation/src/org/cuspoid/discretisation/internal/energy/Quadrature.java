package org.cuspoid.discretisation.internal.energy;

import java.util.List;
import org.cuspoid.discretisation.Moments;
import org.cuspoid.singularity.Path;

/**
 * Points and weights that integrate over the domain or a part of its boundary.
 *
 * @param coordinates as [axis][point]
 * @param samplings for a field's value, then, if the rule has them, its derivative along each axis
 */
public record Quadrature(double[] weights, double[][] coordinates, List<Sampling> samplings) {
  /** Integrates a state with its fixed values. */
  public Moments moments(NodeMap nodes, double[] state, double[] parameters) {
    double[] values = new double[size()];
    double measure = 0;
    double sum = 0;
    double squares = 0;
    for (double[][] field : nodes.extend(Path.at(parameters, state), 0)) {
      samplings.get(0).sample(field).read(0, 0, values.length, values);
      for (int point = 0; point < values.length; point++) {
        measure += weights[point];
        sum += weights[point] * values[point];
        squares += weights[point] * values[point] * values[point];
      }
    }
    return new Moments(Math.sqrt(squares), sum / measure);
  }

  int size() {
    return weights.length;
  }
}
