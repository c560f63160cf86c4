package org.cuspoid.continuation.internal.trace;

import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Plane;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.singularity.provisional.Position;

/** The straight line between two neighbouring points of a curve. */
record Chord(Position start, Position end, Scales scales) {
  /** The most that a curve strays from a chord, relative to its length, with a wide margin. */
  private static final double SAG = 0.15;

  private static final double SLACK = 1e-8;

  double length() {
    return scales.distance(start, end);
  }

  Position at(double fraction) {
    return start.plus(fraction, end.minus(start));
  }

  /** Returns the fraction of the chord at which it passes nearest a position. */
  double fractionOf(Position position) {
    Position chord = end.minus(start);
    return scales.dot(position.minus(start), chord, start) / scales.dot(chord, chord, start);
  }

  /** Tells whether a position is where the curve could be between the two points. */
  boolean passesNear(Position position) {
    double length = length();
    double fraction = fractionOf(position);
    return Math.abs(fraction - 0.5) <= 0.5 + SLACK / length
        && scales.distance(at(fraction), position) <= SAG * length + SLACK;
  }

  /** Tells whether the curve between the two points really passes through a position. */
  boolean curvePassesThrough(Position position, Target target, Frame frame, Newton newton) {
    if (!mayReach(position.parameters()) || !passesNear(position)) {
      return false;
    }
    Plane plane = new Plane(position, end.minus(start));
    try {
      Root root =
          newton
              .with(scales)
              .solve(target, plane, at(fractionOf(position)), frame, Limits.near(length()));

      return scales.distance(root.position(), position) <= 1e-7 + 10 * root.error();
    } catch (NoConvergence elsewhere) {
      return false;
    }
  }

  /** A test on the parameters alone, which spares most chords the work on the state. */
  private boolean mayReach(double[] parameters) {
    for (int j = 0; j < parameters.length; j++) {
      double from = start.parameters()[j];
      double to = end.parameters()[j];
      double margin = SAG * Region.LONGEST_STEP * scales.widths()[j];
      if (parameters[j] < Math.min(from, to) - margin
          || parameters[j] > Math.max(from, to) + margin) {
        return false;
      }
    }
    return true;
  }
}
