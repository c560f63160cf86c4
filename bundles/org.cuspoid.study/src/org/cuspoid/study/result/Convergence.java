package org.cuspoid.study.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How one point moves as the resolution grows.
 *
 * @param point the id of the point at the finest resolution
 * @param order the observed p in an error C hᵖ, where the levels show one
 * @param limit the parameters extrapolated to h = 0
 */
public record Convergence(
    String point, List<Rung> rungs, OptionalDouble order, Optional<double[]> limit) {
  /** The point at one resolution, whose relative node distance is {@code spacing}. */
  public record Rung(String grid, double spacing, double[] parameters) {}
}
