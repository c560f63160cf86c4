package org.cuspoid.multilevel.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.ContinuationKind;
import org.cuspoid.continuation.provisional.Diagram;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.multilevel.provisional.Listener;
import org.cuspoid.multilevel.provisional.Outcome;
import org.cuspoid.multilevel.provisional.Outcome.Curves;
import org.cuspoid.multilevel.provisional.Outcome.Status;
import org.cuspoid.multilevel.provisional.Point;

/** Collects the outcome of one call, and tells the listener as it grows. */
public final class Log {
  private final Listener listener;
  private final List<Point> points = new ArrayList<>();
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private Optional<Curves> curves = Optional.empty();

  /** Begins an empty outcome. */
  public Log(Listener listener) {
    this.listener = listener;
  }

  boolean isCancelled() {
    return listener.isCancelled();
  }

  void progress(Diagnostic event) {
    listener.progress(event);
  }

  void note(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  void noteSolver(Level level) {
    level
        .discretisation()
        .notices()
        .forEach(notice -> note(AnalysisKind.SOLVER_CHANGED.with(notice)));
    level.metric().fieldWeights().ifPresent(any -> note(AnalysisKind.WEIGHTED_NORM.with()));
  }

  void add(Finding finding) {
    Point point = finding.published();
    String label = point.discretisation().label();
    points.add(point);
    noteSolver(finding.level());
    progress(
        (label.isEmpty() ? ContinuationKind.POINT_LOCATED : AnalysisKind.POINT_ON_LEVEL)
            .at(point.parameters(), point.type(), label));
    advanced(() -> {}, true);
  }

  /** Puts what is now known of a point in its place. */
  void replace(int index, Finding finding) {
    points.set(index, finding.published());
    advanced(() -> {}, true);
  }

  /**
   * Shows a diagram in place of the one before, of which it is the continuation if on its level.
   */
  void show(Level level, Diagram diagram, Accuracy accuracy) {
    if (curves.filter(shown -> shown.diagram().metric() == diagram.metric()).isEmpty()) {
      points.clear();
    }
    curves = Optional.of(new Curves(level.discretisation(), diagram));
    diagram.points().stream()
        .skip(points.size())
        .forEach(point -> points.add(new Finding(level, point, accuracy).published()));
  }

  /** Offers the outcome so far, which takes some work first only if the listener wants it. */
  void advanced(Runnable update, boolean milestone) {
    listener.advanced(
        () -> {
          update.run();
          return outcome(Status.RUNNING);
        },
        milestone);
  }

  Outcome outcome(Status status) {
    return new Outcome(status, List.copyOf(points), curves, List.copyOf(diagnostics));
  }
}
