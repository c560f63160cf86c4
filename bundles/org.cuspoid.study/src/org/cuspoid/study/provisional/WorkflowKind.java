package org.cuspoid.study.provisional;

import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.Diagnostic.Severity;

/** What a run says of its workflow, as against what the numerical steps say of the problem. */
public enum WorkflowKind implements Diagnostic.Kind {
  /** The run was stopped before the step. */
  NOT_BEGUN(Severity.NOTE, "Not begun."),
  /** The id of the step that it starts from. */
  SOURCE_FAILED(Severity.ERROR, "Not run, because {0} failed."),
  /** Whether the problem has a grid or a mesh. */
  OUT_OF_MEMORY(
      Severity.ERROR,
      "The memory ran out. Use a coarser {0}, or give Java more with CUSPOID_JAVA_OPTS=-Xmx…"),
  /** What is wrong with a file of the step. */
  RESULT_INCOMPLETE(Severity.ERROR, "The stored result is incomplete: {0}. Run the study again."),

  /** The reference, and the types of point that its step found. */
  NO_SUCH_POINT(
      Severity.ERROR,
      "There is no point {0} to start from (that step found {1}). Widen its ranges, or start from another point."),
  /** The reference. */
  NO_SUCH_SAMPLE(
      Severity.ERROR, "There is no sample {0}. Pick a point of one of that step's present curves."),
  /** The id of the curve. */
  STATES_NOT_KEPT(
      Severity.ERROR, "The states along {0} were too large to keep. Start from a located point."),
  /** The reference, and what its place is called now. */
  PLACE_FOUND(Severity.NOTE, "The place saved as {0} is now {1}, at {place}."),
  /** The reference, what is taken for its place, and their scaled distance. */
  PLACE_MOVED(
      Severity.WARNING,
      "{0} was saved at another resolution. The step starts at {1}, at {place}, whose parameters or state differ by {2:2} of their size."),
  /** The reference, its type, what is nearest, and the mend; at the saved place. */
  PLACE_LOST(
      Severity.ERROR, "Not run: {0} was the {1} at {place}, which is no longer found. {2} {3}"),
  /** The reference, its type, the candidates, and the mend; at the saved place. */
  PLACE_AMBIGUOUS(
      Severity.ERROR,
      "Not run: {0} was the {1} at {place}, and at the present resolution that could be any of {2}. {3}"),

  /** What was expected, and how many such points there are. */
  EXPECTATION_MET(Severity.NOTE, "Expected {0}; found {1}."),
  /** What was expected, and how many such points there are. */
  EXPECTATION_MISSED(Severity.ERROR, "Expected {0}; found {1}."),
  /** What was expected, the nearest point and its values in full; at that point. */
  EXPECTED_ELSEWHERE(Severity.ERROR, "Expected {0}; found 0. The nearest is {1}, at {2}."),
  /** The step, the grid, and the mend. */
  NO_SUCH_GRID(Severity.ERROR, "{0} has no results on the grid {1}; {2}."),

  /** The sweep has not ended. */
  SWEEP_RUNNING(Severity.NOTE, "Under way."),
  /** The swept values, and why the case failed. */
  CASE_FAILED(Severity.WARNING, "{0}: {1}"),
  /** The number of cases. */
  SWEEP_DONE(Severity.NOTE, "Of {0} cases, {0} succeeded."),
  /** The numbers of all, good and failed cases. */
  SWEEP_FAILED(Severity.ERROR, "Of {0} cases, {1} succeeded, {2} failed."),
  /** The numbers of all, good, failed and missing cases. */
  SWEEP_UNFINISHED(
      Severity.ERROR,
      "Of {0} cases, {1} succeeded, {2} failed, {3} did not finish; run again to redo those."),

  /** Progress: the stored result of a step is current. */
  STEP_KEPT(Severity.NOTE, "unchanged, kept from the earlier run"),
  /** Progress: the number of files. */
  EXPORTS_REMOVED(
      Severity.NOTE,
      "removed the exports of the earlier results, {0} in all; export again for new ones"),
  /** Progress: another run holds the results folder. */
  FOLDER_BUSY(Severity.NOTE, "waiting for another run to end"),
  /** Progress: the numbers of all, missing and stored cases. */
  SWEEP_BEGUN(Severity.NOTE, "{0} cases: {1} to run, {2} kept"),
  /** Progress: how many cases have ended, of how many, and the swept values. */
  CASE_DONE(Severity.NOTE, "{0} of {1}, {2} done"),
  /** Progress: the same, and why the case failed. */
  CASE_GIVEN_UP(Severity.WARNING, "{0} of {1}, {2} failed in {3}");

  private final Severity severity;
  private final String pattern;

  WorkflowKind(Severity severity, String pattern) {
    this.severity = severity;
    this.pattern = pattern;
  }

  @Override
  public Severity severity() {
    return severity;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}
