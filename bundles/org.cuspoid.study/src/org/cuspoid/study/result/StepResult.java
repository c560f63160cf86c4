package org.cuspoid.study.result;

import java.util.List;

/**
 * What one step of a workflow has found so far.
 *
 * @param fingerprint a digest of everything that the step's outcome depends on
 * @param notes sentences for the user: what was searched, what was cut short, why the step failed
 * @param diagnostics the same with their kinds and places
 */
public record StepResult(
    String id,
    String fingerprint,
    Status status,
    List<PointResult> points,
    List<CurveResult> curves,
    List<Convergence> convergence,
    List<String> notes,
    List<DiagnosticResult> diagnostics) {
  /** Creates a result with sentences alone, as the first release stored them. */
  public StepResult(
      String id,
      String fingerprint,
      Status status,
      List<PointResult> points,
      List<CurveResult> curves,
      List<Convergence> convergence,
      List<String> notes) {
    this(id, fingerprint, status, points, curves, convergence, notes, List.of());
  }

  /** Creates a result whose notes are the messages of its diagnostics. */
  public static StepResult of(
      String id,
      String fingerprint,
      Status status,
      List<PointResult> points,
      List<CurveResult> curves,
      List<Convergence> convergence,
      List<DiagnosticResult> diagnostics) {
    List<String> notes = diagnostics.stream().map(DiagnosticResult::message).toList();
    return new StepResult(id, fingerprint, status, points, curves, convergence, notes, diagnostics);
  }

  /** Creates the result of a step that has nothing to show but its diagnostics. */
  public static StepResult of(
      String id, String fingerprint, Status status, List<DiagnosticResult> diagnostics) {
    return of(id, fingerprint, status, List.of(), List.of(), List.of(), diagnostics);
  }

  /** How far a step got. */
  public enum Status {
    RUNNING,
    DONE,
    CANCELLED,
    FAILED
  }
}
