package org.cuspoid.continuation.provisional;

import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.Diagnostic.Severity;

/** What the following of curves reports. */
public enum ContinuationKind implements Diagnostic.Kind {
  POINT_LOCATED(Severity.NOTE, "{0} at {place}"),
  CURVE_FINISHED(Severity.NOTE, "{0} curve of {1} points: {2}"),
  CURVE_CUT_SHORT(Severity.WARNING, "Cut short: the {0} curve c{1} ends at {place}, because {2}."),
  CURVE_LIMIT(
      Severity.WARNING,
      "Cut short: {0} more curves were not begun, past the limit of {1}; raise {MAX_CURVES}."),
  CURVE_NOT_STARTED(Severity.WARNING, "No curve could be started at {place}: {0}."),
  POINT_MISSED(Severity.WARNING, "A point may have been missed near {place}: {0}."),
  BRANCH_MISSED(Severity.WARNING, "A branch may have been missed at {place}: {0}.");

  private final Severity severity;
  private final String pattern;

  ContinuationKind(Severity severity, String pattern) {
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
