package org.cuspoid.study.result;

import java.util.List;

/**
 * What one step of a workflow has found so far.
 *
 * @param fingerprint a digest of everything that the step's outcome depends on
 * @param notes sentences for the user: what was searched, what was cut short, why the step failed
 */
public record StepResult(
    String id,
    String fingerprint,
    Status status,
    List<PointResult> points,
    List<CurveResult> curves,
    List<Convergence> convergence,
    List<String> notes) {
  /** How far a step got. */
  public enum Status {
    RUNNING,
    DONE,
    CANCELLED,
    FAILED
  }
}
