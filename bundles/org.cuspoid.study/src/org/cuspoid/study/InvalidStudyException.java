package org.cuspoid.study;

import java.util.List;
import org.cuspoid.model.Issue;

/** A study cannot run as it is written. */
public final class InvalidStudyException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Issue> issues;

  /** Creates an exception for one issue or more. */
  public InvalidStudyException(List<Issue> issues) {
    super(issues.getFirst().describe());
    this.issues = List.copyOf(issues);
  }

  /** Returns what is wrong, with the mends. */
  public List<Issue> issues() {
    return issues;
  }
}
