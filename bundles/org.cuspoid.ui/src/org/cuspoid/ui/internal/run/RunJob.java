package org.cuspoid.ui.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.cuspoid.study.InvalidStudyException;
import org.cuspoid.study.RunListener;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.result.StudyResult;
import org.cuspoid.ui.internal.CuspoidPlugin;
import org.cuspoid.ui.internal.Icon;
import org.cuspoid.ui.internal.Jobs;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.progress.IProgressConstants;

/** Runs a study through the continuation service and hands what it finds to the display thread. */
final class RunJob extends Job {
  private final StudySession session;
  private final Path file;

  /** Only the newest result waits here, so a busy display skips frames and never falls behind. */
  private final AtomicReference<Results> waiting = new AtomicReference<>();

  private volatile Optional<String> failure = Optional.empty();
  private volatile Optional<FileTime> stamp = Optional.empty();

  RunJob(StudySession session) {
    super("Running " + session.file().getFileName());
    this.session = session;
    file = session.file();
    setProperty(IProgressConstants.ICON_PROPERTY, Icon.RUN.descriptor());
    // This is heard also when the job is cancelled before it begins.
    addJobChangeListener(
        IJobChangeListener.onDone(event -> Ui.later(() -> session.ended(failure, stamp))));
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == Jobs.FAMILY;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      StudyJob job = StudyJob.read(file);
      monitor.beginTask("", IProgressMonitor.UNKNOWN);
      StudyResult result = CuspoidPlugin.get().service().run(job, new Progress(monitor));
      stamp = LoadJob.stamp(job);
      publish(result);
      Reports.update(result, job.results().orElseThrow());
    } catch (InvalidStudyException | IOException e) {
      failure = Optional.of(e.getMessage());
    } catch (RuntimeException e) {
      ILog.get().error("The run of " + file + " broke off", e);
      failure =
          Optional.of("This is a fault in Cuspoid: " + e + ". The Error Log view has the details.");
    } catch (OutOfMemoryError e) {
      failure = Optional.of("There is not enough memory for this study. Try a coarser grid.");
    }
    return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  private void publish(StudyResult result) {
    if (waiting.getAndSet(Results.of(result)) == null) {
      Ui.later(() -> session.advanced(waiting.getAndSet(null)));
    }
  }

  private final class Progress implements RunListener {
    private final IProgressMonitor monitor;

    Progress(IProgressMonitor monitor) {
      this.monitor = monitor;
    }

    @Override
    public boolean isCancelled() {
      return monitor.isCanceled();
    }

    @Override
    public void stepStarted(String step, int index, int count) {
      monitor.setTaskName(step + " (step " + (index + 1) + " of " + count + ")");
    }

    @Override
    public synchronized void progress(String step, String message) {
      monitor.subTask(message);
    }

    @Override
    public void resultChanged(StudyResult partial) {
      publish(partial);
    }
  }
}
