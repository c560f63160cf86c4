package org.cuspoid.ui.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.cuspoid.model.Issue;
import org.cuspoid.study.ContinuationService;
import org.cuspoid.study.InvalidStudyException;
import org.cuspoid.study.RunListener;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.result.StudyResult;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** The real continuation service, which counts its runs and can be made to crawl. */
final class Brakes implements ContinuationService, AutoCloseable {
  private static final long PAUSE_NANOS = 20_000_000;

  final AtomicInteger runs = new AtomicInteger();
  volatile boolean on;

  private final ContinuationService real = ContinuationService.create();
  private final ServiceRegistration<ContinuationService> registration =
      FrameworkUtil.getBundle(Brakes.class)
          .getBundleContext()
          .registerService(
              ContinuationService.class,
              this,
              FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 100)));

  @Override
  public StudyResult run(StudyJob job, RunListener listener)
      throws InvalidStudyException, IOException {
    runs.incrementAndGet();
    return real.run(
        job,
        new RunListener() {
          @Override
          public boolean isCancelled() {
            if (on) {
              LockSupport.parkNanos(PAUSE_NANOS);
            }
            return listener.isCancelled();
          }

          @Override
          public void resultChanged(StudyResult partial) {
            listener.resultChanged(partial);
            // Once there is a curve to see, the run holds until it is stopped or the brakes come
            // off.
            boolean visible =
                partial.steps().stream()
                    .flatMap(step -> step.curves().stream())
                    .anyMatch(curve -> curve.samples().size() > 2);
            while (on && visible && !listener.isCancelled()) {
              LockSupport.parkNanos(PAUSE_NANOS);
            }
          }
        });
  }

  @Override
  public List<Issue> validate(StudyJob job) {
    return real.validate(job);
  }

  @Override
  public Optional<StudyResult> load(StudyJob job) throws IOException {
    return real.load(job);
  }

  @Override
  public boolean isStale(StudyJob job, StudyResult result) {
    return real.isStale(job, result);
  }

  @Override
  public void close() {
    on = false;
    registration.unregister();
  }
}
