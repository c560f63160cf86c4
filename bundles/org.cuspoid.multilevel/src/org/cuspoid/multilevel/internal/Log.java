package org.cuspoid.multilevel.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.ContinuationKind;
import org.cuspoid.continuation.provisional.Diagram;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.multilevel.provisional.Listener;
import org.cuspoid.multilevel.provisional.Outcome;
import org.cuspoid.multilevel.provisional.Outcome.Curves;
import org.cuspoid.multilevel.provisional.Outcome.Status;
import org.cuspoid.multilevel.provisional.Point;
import org.cuspoid.singularity.NotSmoothException;

/** One call of an analysis: collects its outcome, and tells the listener as that grows. */
public final class Log {
  final Settings settings;
  final Levels levels;
  private final Listener listener;
  private final List<Point> points = new ArrayList<>();
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private Optional<Curves> curves = Optional.empty();

  /** The work of one call. */
  public interface Work {
    /** Does it, and enters what it finds. */
    void run(Log log) throws NoConvergence;
  }

  /** Ends the work for a reason that no other level would change. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Diagnostic reason;

    Failure(Diagnostic reason) {
      this.reason = reason;
    }
  }

  /** Begins an empty outcome. */
  public Log(Settings settings, Listener listener) {
    this.settings = settings;
    this.listener = listener;
    levels = new Levels(settings, settings.grid, listener::isCancelled);
  }

  /** Does some work, whose failure to converge is of the given kind. */
  public Outcome run(AnalysisKind failure, Work work) {
    double[] start = settings.start.parameters().clone();
    try {
      work.run(this);
      return outcome(Status.DONE);
    } catch (CancellationException stopped) {
      return outcome(Status.CANCELLED);
    } catch (Failure fault) {
      note(fault.reason);
    } catch (NoConvergence cause) {
      note(failure.at(start, cause.reason()));
    } catch (SolverException | NotSmoothException cause) {
      note(AnalysisKind.NOT_COMPUTABLE.at(start, new NoConvergence(cause).reason()));
    }
    return outcome(Status.FAILED);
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
    Diagnostic.Kind kind =
        label.isEmpty() ? ContinuationKind.POINT_LOCATED : AnalysisKind.POINT_ON_LEVEL;
    progress(kind.at(point.parameters(), point.type(), label));
    advanced(() -> {}, true);
  }

  /** Puts what is now known of a point in its place. */
  void replace(int index, Finding finding) {
    points.set(index, finding.published());
    advanced(() -> {}, true);
  }

  void replaceAll(Level level, Diagram diagram, Collection<Finding> findings) {
    curves = Optional.of(new Curves(level.discretisation(), diagram));
    points.clear();
    findings.forEach(finding -> points.add(finding.published()));
  }

  /**
   * Shows a diagram in place of the one before, of which it is the continuation if on its level.
   */
  void show(Level level, Diagram diagram) {
    Accuracy unrefined =
        Accuracy.DISCRETE.doubted(Trust.TOLERANCE_MISSED, AnalysisKind.NOT_REFINED.with());
    Accuracy accuracy = levels.isContinuous() ? unrefined : Accuracy.DISCRETE;
    boolean sameLevel = curves.isPresent() && curves.get().diagram().metric() == diagram.metric();
    if (!sameLevel || diagram.points().size() < points.size()) {
      points.clear();
    }
    curves = Optional.of(new Curves(level.discretisation(), diagram));
    for (SpecialPoint point : diagram.points().subList(points.size(), diagram.points().size())) {
      points.add(new Finding(level, point, accuracy).published());
    }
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

  private Outcome outcome(Status status) {
    return new Outcome(status, List.copyOf(points), curves, List.copyOf(diagnostics));
  }
}
