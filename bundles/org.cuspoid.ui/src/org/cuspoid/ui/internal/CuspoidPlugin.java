package org.cuspoid.ui.internal;

import java.util.Objects;
import org.cuspoid.study.ContinuationService;
import org.cuspoid.ui.internal.run.Inspector;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.osgi.framework.BundleContext;
import org.osgi.util.tracker.ServiceTracker;

/** Holds what all parts of the user interface share. */
public final class CuspoidPlugin extends AbstractUIPlugin {

  private static final long SERVICE_WAIT_MILLIS = 20_000;
  private static CuspoidPlugin instance;

  private final Markers markers = new Markers();
  private ServiceTracker<ContinuationService, ContinuationService> services;
  private Inspector inspector;

  /** Returns the running plug-in. */
  public static CuspoidPlugin get() {
    return instance;
  }

  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    instance = this;
    services = new ServiceTracker<>(context, ContinuationService.class, null);
    services.open();
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(markers, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(markers);
    // A run that is told to stop stores what it has found.
    Job.getJobManager().cancel(Jobs.FAMILY);
    Job.getJobManager().join(Jobs.FAMILY, null);
    services.close();
    super.stop(context);
  }

  /** Returns the service that validates and runs studies. */
  public ContinuationService service() {
    try {
      return Objects.requireNonNull(
          services.waitForService(SERVICE_WAIT_MILLIS),
          "The continuation service has not started.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new OperationCanceledException();
    }
  }

  /** Returns what the views show. Call it on the display thread. */
  public Inspector inspector() {
    if (inspector == null) {
      inspector = new Inspector();
    }
    return inspector;
  }
}
