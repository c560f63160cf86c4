package org.cuspoid.continuation;

import java.util.List;
import org.cuspoid.continuation.provisional.Diagram;
import org.cuspoid.continuation.provisional.Exploration;
import org.cuspoid.continuation.provisional.Messages;

/** What a {@link Search} found. */
public final class Findings {
  private final List<SingularPoint> points;
  private final List<CurveEnd> ends;
  private final boolean complete;

  Findings(Exploration exploration, Messages messages) {
    Diagram diagram = exploration.diagram();
    points = diagram.points().stream().map(SingularPoint::new).toList();
    ends =
        diagram.branches().stream()
            .flatMap(branch -> branch.ends().stream())
            .map(end -> end.inWords(messages))
            .toList();
    complete = exploration.warnings().isEmpty();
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
