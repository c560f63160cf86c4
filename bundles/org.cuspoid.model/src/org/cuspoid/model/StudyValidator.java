package org.cuspoid.model;

import java.util.List;
import org.cuspoid.model.internal.Findings;
import org.cuspoid.model.internal.ProblemRules;
import org.cuspoid.model.internal.WorkflowRules;
import org.cuspoid.model.study.Study;

/** Finds what is wrong with a study, short of reading its mesh or computing anything. */
public final class StudyValidator {
  private StudyValidator() {}

  /** Returns the issues of a study in any state of completion; none if it is valid. */
  public static List<Issue> validate(Study study) {
    Findings findings = new Findings();
    findings.requireFeatures(study);
    if (study.getProblem() != null) {
      new ProblemRules(study.getProblem(), findings).check();
      if (study.getWorkflow() != null) {
        new WorkflowRules(study.getProblem(), findings).check(study.getWorkflow());
      }
    }
    return findings.issues();
  }
}
