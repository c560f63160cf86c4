package org.cuspoid.multilevel.provisional.place;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.cuspoid.continuation.provisional.SamePoint;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.multilevel.internal.Tolerances;

/**
 * The scaled distance between stored solutions: the largest difference in a parameter, relative to
 * the largest value that it takes, or in a field, relative to that field's size.
 */
public final class PlaceMetric {

  private final double[] sizes;
  private double amplitude;

  /** Begins with no knowledge of the sizes of so many parameters. */
  public PlaceMetric(int parameters) {
    sizes = new double[parameters];
  }

  /** Takes account of a solution's parameters and its max |u|. */
  public void include(double[] parameters, double maxNorm) {
    Arrays.setAll(sizes, j -> Math.max(sizes[j], Math.abs(parameters[j])));
    amplitude = Math.max(amplitude, maxNorm);
  }

  /** Tells whether two points located at one resolution are the same, by their values at nodes. */
  public boolean isSame(double[] parameters, double[][] values, double[] other, double[][] others) {
    double[][] none = {};
    // The parameters mostly decide, and then no state need be read.
    return isSame(scaled(parameters, none, none), scaled(other, none, none))
        && isSame(scaled(parameters, values, values), scaled(other, others, values));
  }

  private static boolean isSame(RealVector a, RealVector b) {
    return SamePoint.explains(2 * Place.LOCATED, distance(a, b));
  }

  static double distance(RealVector a, RealVector b) {
    return a.getDimension() == b.getDimension() ? a.getLInfDistance(b) : Double.POSITIVE_INFINITY;
  }

  /** Returns a place's coordinates, with each field scaled by the largest of some values. */
  RealVector scaled(Place place, double[][] about) {
    return scaled(place.parameters(), place.state(), about);
  }

  private RealVector scaled(double[] parameters, double[][] state, double[][] about) {
    double[] scaled =
        new double[sizes.length + Arrays.stream(state).mapToInt(field -> field.length).sum()];
    int next = 0;
    for (; next < sizes.length; next++) {
      scaled[next] = parameters[next] / unit(sizes[next]);
    }
    for (int field = 0; field < Math.min(state.length, about.length); field++) {
      double unit =
          Math.max(Vectors.maxNorm(about[field]), Tolerances.LEAST_FIELD_SHARE * unit(amplitude));
      for (double value : state[field]) {
        scaled[next++] = value / unit;
      }
    }
    return new ArrayRealVector(scaled, false);
  }

  private static double unit(double size) {
    return size > Tolerances.ZERO_SIZE ? size : 1;
  }
}
