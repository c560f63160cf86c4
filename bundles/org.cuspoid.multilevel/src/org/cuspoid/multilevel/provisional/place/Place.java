package org.cuspoid.multilevel.provisional.place;

import java.util.Arrays;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.multilevel.internal.Tolerances;

/**
 * Where a solution lies, in terms that do not depend on how it was found or numbered.
 *
 * @param state a few moments of each field, as [field][moment]
 * @param nodes the number of nodes, which stands for the resolution
 * @param precision its relative error as a solution at that resolution
 * @param error the relative error of that resolution
 */
public record Place(
    double[] parameters, double[][] state, int nodes, double precision, double error) {
  /** A located point's precision: Newton's method leaves less, and moments keep eight digits. */
  public static final double LOCATED = 1e-8;

  /** Returns the place of a solution. Grids and meshes are taken to have the error h². */
  public static Place of(double[] parameters, Snapshot state) {
    int nodes = state.values()[0].length;
    double error =
        switch (state.geometry()) {
          case Geometry.Finite none -> 0;
          case Geometry.Tensor grid when grid.degree() > 1 -> Tolerances.LARGEST_CORRECTION;
          case Geometry.Tensor grid ->
              Math.pow(
                  Arrays.stream(grid.axes()).mapToInt(axis -> axis.length - 1).min().orElseThrow(),
                  -2);
          case Geometry.Simplices mesh -> Math.pow(nodes, -2.0 / mesh.coordinates()[0].length);
        };
    return new Place(parameters, StateMoments.of(state), nodes, LOCATED, error);
  }

  /** Returns this place as that of a point whose equations may be singular. */
  public Place blurred() {
    return new Place(parameters, state, nodes, Tolerances.BLURRED_PLACE, error);
  }

  /** Returns this place as that of a point with an error estimate for each parameter. */
  public Place estimated(double[] estimate) {
    double relative = Tolerances.LEAST_PLACE_ERROR;
    for (int j = 0; j < estimate.length; j++) {
      relative = Math.max(relative, estimate[j] / (Math.abs(parameters[j]) + Double.MIN_NORMAL));
    }
    return new Place(parameters, state, nodes, precision, Math.min(error, relative));
  }
}
