package org.cuspoid.study.internal.run;

import java.io.IOException;
import java.util.List;
import org.cuspoid.study.RunListener;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.internal.store.ResultsFolder;

/** Has the cases of a sweep run elsewhere, by {@link StudyRunner#runCases} on a shared disk. */
public interface Dispatcher {
  /** Returns when every case has ended, in whatever way, or the listener has cancelled. */
  void dispatch(
      StudyJob job, String sweep, List<Integer> cases, ResultsFolder folder, RunListener listener)
      throws IOException;
}
