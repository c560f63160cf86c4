package org.cuspoid.ui.internal;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** The bundle's background jobs, which all end before it stops. */
public final class Jobs {
  /** The family that they belong to. */
  public static final Object FAMILY = new Object();

  private Jobs() {}

  /** Returns a job that the user sees in the Progress view. */
  public static Job create(String name, ICoreRunnable task) {
    return new Job(name) {
      @Override
      protected IStatus run(IProgressMonitor monitor) {
        try {
          task.run(monitor);
          return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
        } catch (CoreException e) {
          return e.getStatus();
        }
      }

      @Override
      public boolean belongsTo(Object family) {
        return family == FAMILY;
      }
    };
  }

  /** Returns a job that the user does not see. */
  public static Job quiet(String name, ICoreRunnable task) {
    Job job = create(name, task);
    job.setSystem(true);
    return job;
  }
}
