package org.cuspoid.continuation.internal.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Position;

/** A curve as far as it has been followed, which grows at both ends. */
public final class Curve {
  private final Target target;
  private final Singularity type;
  private final Deque<Sample> samples = new ArrayDeque<>();
  private final List<CurveEnd> ends = new ArrayList<>();

  Curve(Target target, Singularity type) {
    this.target = target;
    this.type = type;
  }

  /** Returns the system that its points solve. */
  public Target target() {
    return target;
  }

  /** Returns the type of all but its special points. */
  public Singularity type() {
    return type;
  }

  /** Returns its points from the first to the last. */
  public List<Sample> samples() {
    return List.copyOf(samples);
  }

  /** Returns why it stops at its first and at its last point; nothing while it grows. */
  public List<CurveEnd> ends() {
    return List.copyOf(ends);
  }

  /** Adds a point at one end, in place of the one there if that is the same point. */
  void add(Sample sample, boolean atEnd, Scales scales) {
    Sample outer = atEnd ? samples.peekLast() : samples.peekFirst();
    Sample added = sample;
    if (outer != null && scales.distance(outer.position(), sample.position()) < 1e-12) {
      added = sample.point().map(outer::marking).orElse(outer);
      (atEnd ? samples : samples.reversed()).removeLast();
    }
    (atEnd ? samples : samples.reversed()).addLast(added);
  }

  /** A curve meets one point in two steps running only where its own system is singular. */
  boolean hasJustPassed(SpecialPoint point, boolean atEnd) {
    return (atEnd ? samples.reversed() : samples)
        .stream().skip(1).limit(1).anyMatch(sample -> sample.point().orElse(null) == point);
  }

  void finish(CurveEnd first, CurveEnd last) {
    ends.add(first);
    ends.add(last);
  }

  /** Tells whether a root of the curve's own system lies on it. */
  boolean passesThrough(Position position, Frame frame, Newton newton) {
    Scales scales = newton.scales().at(position);
    Position previous = null;
    for (Sample sample : samples) {
      Position next = sample.position();
      if (previous == null && !sharesHeldParameters(next, position, scales)) {
        return false;
      }
      boolean passes =
          previous == null
              ? scales.distance(next, position) < 1e-8
              : new Chord(previous, next, scales)
                  .curvePassesThrough(position, target, frame, newton);
      if (passes) {
        return true;
      }
      previous = next;
    }
    return false;
  }

  private boolean sharesHeldParameters(Position a, Position b, Scales scales) {
    return IntStream.range(0, scales.widths().length)
        .filter(j -> !target.frees(j))
        .allMatch(
            j -> Math.abs(a.parameters()[j] - b.parameters()[j]) <= 1e-12 * scales.widths()[j]);
  }
}
