package org.cuspoid.study;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cuspoid.model.Issue;
import org.cuspoid.study.internal.run.StudyRunner;
import org.cuspoid.study.result.StudyResult;

/** Runs studies. It is an OSGi service, holds no state, and serves any number of threads. */
public interface ContinuationService {
  /** Returns the service, for use without an OSGi framework. */
  static ContinuationService create() {
    return new StudyRunner();
  }

  /** Returns all that stops a study from running, faults of its mesh and its grid's size too. */
  List<Issue> validate(StudyJob job);

  /**
   * Runs the steps whose stored results are missing, unfinished or out of date, on the calling
   * thread, and stores results as they are found. A failure or a cancellation is not an exception:
   * it is the status of a step.
   *
   * @throws IOException if the results folder is in use, not Cuspoid's, newer, or cannot be written
   */
  StudyResult run(StudyJob job, RunListener listener) throws InvalidStudyException, IOException;

  /** Returns the stored results, current or not, without computing or changing anything. */
  Optional<StudyResult> load(StudyJob job) throws IOException;

  /**
   * Tells whether a result was made by another study, mesh or version of Cuspoid. Comments and
   * layout do not count.
   */
  boolean isStale(StudyJob job, StudyResult result);
}
