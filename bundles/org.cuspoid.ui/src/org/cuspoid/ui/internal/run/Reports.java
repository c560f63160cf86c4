package org.cuspoid.ui.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import org.cuspoid.figure.Report;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.internal.store.Content;
import org.cuspoid.study.internal.store.ResultsException;
import org.cuspoid.study.internal.store.ResultsFolder;
import org.cuspoid.study.result.StudyResult;
import org.cuspoid.ui.internal.StudyFiles;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.swt.program.Program;

/** Keeps the report beside the results, as a run from the command line does. */
final class Reports {
  private Reports() {}

  /** Writes the report in a job of its own, so that it never delays the end of a run. */
  static void update(StudyResult result, Path results) {
    Exports.inBackground(
        "Writing the report",
        results,
        () -> {
          try {
            write(result, results);
          } catch (ResultsException e) {
            // A run that has begun since will write a newer one.
            if (e.reason() != ResultsException.Reason.LOCKED) {
              throw e;
            }
          }
        });
  }

  /** Shows the report of a study in the system's browser. */
  static void open(StudySession session) {
    StudyResult result = session.results().orElseThrow().study();
    Exports.inBackground(
        "Writing the report",
        session.file(),
        () -> {
          Path report = write(result, StudyJob.read(session.file()).results().orElseThrow());
          Ui.later(
              () -> {
                if (!Program.launch(report.toString())) {
                  Ui.refuse("No browser was found", "Open " + report + " in a browser.");
                }
              });
        });
  }

  private static synchronized Path write(StudyResult result, Path results) throws IOException {
    Content page = Content.of(Report.html(result));
    try (ResultsFolder folder = ResultsFolder.open(results)) {
      return folder.attach("report.html", page);
    } finally {
      StudyFiles.refresh(results);
    }
  }
}
