package org.cuspoid.ui.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.study.ContinuationService;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.internal.store.ResultsFolder;
import org.cuspoid.ui.internal.CuspoidPlugin;
import org.cuspoid.ui.internal.Jobs;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Reads a study's stored results and compares them with the study. It computes nothing. */
final class LoadJob extends Job {
  private final Path file;
  private final Optional<String> text;
  private final Optional<Results> known;
  private final Optional<FileTime> knownStamp;
  private final BiConsumer<LoadJob, Outcome> onDisplayThread;

  /** What is stored, with the time at which it was written. */
  record Outcome(
      Optional<Results> results,
      Optional<FileTime> stamp,
      boolean stale,
      Optional<String> failure) {}

  LoadJob(
      Path file,
      Optional<String> text,
      Optional<Results> known,
      Optional<FileTime> knownStamp,
      BiConsumer<LoadJob, Outcome> onDisplayThread) {
    super("Reading the results of " + file.getFileName());
    this.file = file;
    this.text = text;
    this.known = known;
    this.knownStamp = knownStamp;
    this.onDisplayThread = onDisplayThread;
    setSystem(true);
  }

  /** Returns when the results of a study were last written. */
  static Optional<FileTime> stamp(StudyJob job) {
    try {
      return Optional.of(
          Files.getLastModifiedTime(job.results().orElseThrow().resolve(ResultsFolder.RESULT)));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == Jobs.FAMILY;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Outcome outcome = read();
    Ui.later(() -> onDisplayThread.accept(this, outcome));
    return Status.OK_STATUS;
  }

  private Outcome read() {
    ContinuationService service = CuspoidPlugin.get().service();
    try {
      StudyJob job =
          text.isPresent()
              ? StudyJob.of(StudyDocument.read(text.get()), file)
              : StudyJob.read(file);
      Optional<FileTime> stamp = stamp(job);
      Optional<Results> results =
          known.isPresent() && stamp.equals(knownStamp)
              ? known
              : service.load(job).map(Results::of);
      boolean stale = results.isPresent() && service.isStale(job, results.get().study());
      return new Outcome(results, stamp, stale, Optional.empty());
    } catch (IOException e) {
      return new Outcome(Optional.empty(), Optional.empty(), false, Optional.of(e.getMessage()));
    }
  }
}
