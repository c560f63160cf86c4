package org.cuspoid.multilevel.provisional;

import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Branch;
import org.cuspoid.continuation.provisional.Diagram;
import org.cuspoid.discretisation.Discretisation;

/**
 * What an analysis has found. If it failed, the last diagnostic says why.
 *
 * @param curves whose diagram lists the same points in the same order, before their refinement
 */
public record Outcome(
    Status status, List<Point> points, Optional<Curves> curves, List<Diagnostic> diagnostics) {
  /** How far it got. */
  public enum Status {
    RUNNING,
    DONE,
    CANCELLED,
    FAILED
  }

  /** A diagram, with the level that its states belong to. */
  public record Curves(Discretisation discretisation, Diagram diagram) {}

  /** Returns the curves that were followed. */
  public List<Branch> branches() {
    return curves.map(all -> all.diagram().branches()).orElse(List.of());
  }
}
