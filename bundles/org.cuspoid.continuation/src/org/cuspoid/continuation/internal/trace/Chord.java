package org.cuspoid.continuation.internal.trace;

import org.cuspoid.continuation.internal.solve.Linearisation;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.Plane;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.SamePoint;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.singularity.provisional.Position;

/**
 * The straight line between two neighbouring points of a curve.
 *
 * @param error how far these may be from the curve
 */
record Chord(Position start, Position end, Metric metric, double error) {
  Chord(Position start, Position end, Metric metric) {
    this(start, end, metric, Tolerances.CURVE_ERROR);
  }

  double length() {
    return metric.distance(start, end);
  }

  Position at(double fraction) {
    return start.plus(fraction, end.minus(start));
  }

  /** Returns the fraction of the chord at which it passes nearest a position. */
  double fractionOf(Position position) {
    Position chord = end.minus(start);
    return metric.dot(position.minus(start), chord, start) / metric.dot(chord, chord, start);
  }

  /** Tells whether a position is where the curve could be between the two points. */
  boolean passesNear(Position position) {
    double length = length();
    double fraction = fractionOf(position);
    // Beyond a branch point lies another half branch, which may not have been followed.
    double beyond =
        Math.max(Tolerances.CURVE_ERROR / length, Math.min(error / length, Tolerances.SAG));
    return Math.abs(fraction - 0.5) <= 0.5 + beyond
        && metric.distance(at(fraction), position) <= Tolerances.SAG * length + error;
  }

  /** Tells whether the curve between the two points really passes through a root of its system. */
  boolean curvePassesThrough(Root root, Newton newton) {
    Position position = root.position();
    if (!mayReach(position.parameters()) || !passesNear(position)) {
      return false;
    }
    Plane plane = new Plane(position, end.minus(start));
    Limits limits = Limits.near(length() + error);
    try {
      Position guess = at(fractionOf(position));
      Root own = newton.with(metric).solve(root.extended(), plane, guess, root.bordering(), limits);
      // From a rough chord beside a branch point, Newton's method may reach the branch across.
      return SamePoint.test(metric, root, own)
          && (error <= Tolerances.CURVE_ERROR || isAlong(newton.linearise(own)));
    } catch (NoConvergence | SolverException elsewhere) {
      return false;
    }
  }

  private boolean isAlong(Linearisation curve) {
    Position chord = end.minus(start);
    return curve
        .tangent(chord)
        .filter(t -> metric.dot(t, chord, start) > Tolerances.SAME_WAY_COSINE * length())
        .isPresent();
  }

  /** A test on the parameters alone, which spares most chords the work on the state. */
  private boolean mayReach(double[] parameters) {
    for (int j = 0; j < parameters.length; j++) {
      double from = start.parameters()[j];
      double to = end.parameters()[j];
      double margin = Tolerances.SAG * Tolerances.LONGEST_STEP * metric.widths()[j];
      if (parameters[j] < Math.min(from, to) - margin
          || parameters[j] > Math.max(from, to) + margin) {
        return false;
      }
    }
    return true;
  }
}
