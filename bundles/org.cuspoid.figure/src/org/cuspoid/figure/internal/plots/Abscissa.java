package org.cuspoid.figure.internal.plots;

import java.util.ArrayList;
import java.util.List;
import org.cuspoid.figure.internal.chart.Range;
import org.cuspoid.study.result.CurveResult;

/** A coordinate that runs one way along a curve, so that a function of it has a graph. */
record Abscissa(String label, double[] values) {
  /** Prefers the parameter released last, then the size of the state, then scaled arclength. */
  static Abscissa along(List<String> parameters, CurveResult curve) {
    List<Abscissa> candidates = new ArrayList<>();
    for (String name : curve.vary()) {
      Coordinate parameter = new Coordinate.Parameter(parameters.indexOf(name), name);
      candidates.add(0, new Abscissa(name, Diagrams.values(curve, parameter)));
    }
    for (Coordinate measure : List.of(Coordinate.Measure.MAX, Coordinate.Measure.MEAN)) {
      candidates.add(new Abscissa(measure.label(), Diagrams.values(curve, measure)));
    }
    for (Abscissa candidate : candidates) {
      if (candidate.isMonotone()) {
        return candidate;
      }
    }
    return new Abscissa("fraction of the curve's length", arclength(candidates));
  }

  private boolean isMonotone() {
    if (values.length < 2 || !Range.of(values).isResolved()) {
      return false;
    }
    double direction = Math.signum(values[values.length - 1] - values[0]);
    for (int i = 1; i < values.length; i++) {
      if (direction == 0 || direction * (values[i] - values[i - 1]) < 0) {
        return false;
      }
    }
    return true;
  }

  private static double[] arclength(List<Abscissa> coordinates) {
    double[] length = new double[coordinates.get(0).values.length];
    for (Abscissa coordinate : coordinates) {
      double span = Range.of(coordinate.values).padded(0).span();
      for (int i = 1; i < length.length; i++) {
        length[i] = Math.hypot(length[i], (coordinate.values[i] - coordinate.values[i - 1]) / span);
      }
    }
    for (int i = 1; i < length.length; i++) {
      length[i] += length[i - 1];
    }
    for (int i = 1; i < length.length && length[length.length - 1] > 0; i++) {
      length[i] /= length[length.length - 1];
    }
    return length;
  }
}
