package org.cuspoid.continuation;

import java.util.List;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.internal.trace.Atlas;

/** What a {@link Search} found. */
public final class Findings {
  private final List<SingularPoint> points;
  private final List<CurveEnd> ends;
  private final boolean complete;

  Findings(Atlas atlas, int curvesLeft) {
    points = atlas.points().stream().map(SingularPoint::new).toList();
    ends = atlas.curves().stream().flatMap(curve -> curve.ends().stream()).toList();
    complete =
        curvesLeft == 0
            && atlas.doubts().isEmpty()
            && ends.stream()
                .map(CurveEnd::reason)
                .noneMatch(r -> r == Reason.FAILED || r == Reason.STEPS);
  }

  /** Returns each point once, in the order of discovery. */
  public List<SingularPoint> points() {
    return points;
  }

  /** Returns why the curves stop: the two ends of the first, then of the second, and so on. */
  public List<CurveEnd> curveEnds() {
    return ends;
  }

  /** Tells whether every curve was followed to its end, and every zero on it accounted for. */
  public boolean isComplete() {
    return complete;
  }
}
