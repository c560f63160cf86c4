package org.cuspoid.study.result;

import java.util.List;

/**
 * What a run of a study has found so far.
 *
 * @param equation the problem in one line, for headings
 * @param parameters the names, in the order that every array of parameter values follows
 * @param sweeps the cases of those steps that are sweeps
 */
public record StudyResult(
    String name,
    String equation,
    List<String> parameters,
    Provenance provenance,
    List<StepResult> steps,
    List<SweepResult> sweeps) {
  /** Creates the result of a study with no sweep. */
  public StudyResult(
      String name,
      String equation,
      List<String> parameters,
      Provenance provenance,
      List<StepResult> steps) {
    this(name, equation, parameters, provenance, steps, List.of());
  }
}
