package org.cuspoid.discretisation.internal.energy;

import java.util.List;

/**
 * Points and weights that integrate over the domain or a part of its boundary.
 *
 * @param coordinates as [axis][point]
 * @param samplings for a field's value, then, if the rule has them, its derivative along each axis
 */
public record Quadrature(double[] weights, double[][] coordinates, List<Sampling> samplings) {
  int size() {
    return weights.length;
  }
}
