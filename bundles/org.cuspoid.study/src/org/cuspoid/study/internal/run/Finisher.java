package org.cuspoid.study.internal.run;

import java.io.IOException;
import java.util.Optional;
import org.cuspoid.study.internal.store.ResultsFolder;
import org.cuspoid.study.result.StudyResult;

/** Gets a run's result while the run still holds its folder, so that a report matches the data. */
public interface Finisher {
  /** Adds nothing. */
  Finisher NONE = (result, folder) -> {};

  /** Called once, after the result is stored. */
  void finish(StudyResult result, Optional<ResultsFolder> folder) throws IOException;
}
