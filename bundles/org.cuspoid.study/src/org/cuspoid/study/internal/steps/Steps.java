package org.cuspoid.study.internal.steps;

import java.util.List;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.model.study.Step;
import org.cuspoid.study.result.StepResult;

/** Runs one numerical step of a workflow. */
public final class Steps {
  private Steps() {}

  /** Runs a step of a valid study. */
  public static StepResult run(
      org.cuspoid.model.study.Problem model,
      Problem problem,
      Step step,
      String fingerprint,
      List<StepResult> earlier,
      StepObserver observer) {
    throw new UnsupportedOperationException("numerical steps cannot run yet");
  }
}
