package org.cuspoid.multilevel.internal;

import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.multilevel.provisional.Outcome;
import org.cuspoid.multilevel.provisional.Outcome.Status;
import org.cuspoid.multilevel.provisional.Start;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Position;

/** What one call of an analysis works with. */
public record Context(Settings settings, Levels levels, Log log) {
  /** The work of one call. */
  public interface Work {
    /** Does it, and enters what it finds in the log. */
    void run(Context context) throws NoConvergence;
  }

  /** Ends the work for a reason that no other level would change. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Diagnostic reason;

    Failure(Diagnostic reason) {
      this.reason = reason;
    }
  }

  /** Runs some work; a failure to converge is reported with its cause and with what was sought. */
  public Outcome run(Work work, AnalysisKind failure, Object... sought) {
    try {
      work.run(this);
      return log.outcome(Status.DONE);
    } catch (CancellationException stopped) {
      return log.outcome(Status.CANCELLED);
    } catch (Failure fault) {
      log.note(fault.reason);
    } catch (NoConvergence cause) {
      log.note(
          failure.at(
              start().parameters(),
              Stream.concat(Stream.of(cause.reason()), Stream.of(sought)).toArray()));
    } catch (SolverException | NotSmoothException cause) {
      log.note(
          AnalysisKind.NOT_COMPUTABLE.at(start().parameters(), new NoConvergence(cause).reason()));
    }
    return log.outcome(Status.FAILED);
  }

  Start start() {
    return settings.start();
  }

  /** Returns the equations that the start solves. */
  ExtendedSystem located() {
    return start().extended().orElseThrow(() -> new Failure(AnalysisKind.START_NOT_LOCATED.with()));
  }

  Position startOn(Discretisation discretisation) {
    double[] parameters = start().parameters();
    return new Position(
        start()
            .state()
            .map(discretisation::state)
            .orElseGet(() -> discretisation.state(settings.guess(), parameters)),
        parameters);
  }

  /** Prepares a level, with the metric that the problem has at the start. */
  Level level(Discretisation discretisation, int... free) throws NoConvergence {
    Metric metric =
        Metric.natural(
            discretisation.energy(),
            startOn(discretisation),
            settings.widths(),
            free,
            settings.maxNorm());
    return new Level(discretisation, metric, log::isCancelled);
  }

  /** Solves again at a level the equations that the start solves. */
  Root again(Level level) throws NoConvergence {
    return level.continuation().locateAgain(located(), startOn(level.discretisation()));
  }
}
