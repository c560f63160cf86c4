package org.cuspoid.study.internal.steps;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.trace.Atlas;
import org.cuspoid.continuation.internal.trace.Atlas.Doubt;
import org.cuspoid.continuation.internal.trace.Curve;
import org.cuspoid.continuation.internal.trace.Sample;
import org.cuspoid.continuation.internal.trace.Watcher;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.study.result.PointResult;

/**
 * Runs the part of a step that follows curves. For a continuous problem it begins at the lowest
 * resolution, begins again at the next whenever a solution sharpens beyond it, and at the end
 * refines every point.
 */
final class CurveSearch {
  private final Context context;
  private final int[] varied;
  private final double maxNorm;
  private boolean exacting;

  /** The work of one step at one resolution. */
  interface Job {
    void run(Site site, Atlas atlas, int level) throws NoConvergence, StepFailure;

    /** May end a curve before a position. */
    default Optional<CurveEnd> veto(Position position) {
      return Optional.empty();
    }
  }

  /** Unwinds a search whose resolution has turned out too low. */
  private static final class TooCoarse extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  CurveSearch(Context context, int[] varied, double maxNorm) {
    this.context = context;
    this.varied = varied;
    this.maxNorm = maxNorm;
  }

  void run(Job job) throws NoConvergence, StepFailure {
    Resolutions resolutions = context.resolutions();
    if (!resolutions.isContinuous()) {
      runOn(resolutions.fixedFor(context.start()), 0, job);
      return;
    }
    for (int level = 0; ; level++) {
      try {
        runOn(resolutions.level(level), level, job);
        return;
      } catch (TooCoarse sharper) {
        context.observer().progress("the solution sharpens; raising the resolution");
      } catch (NoConvergence failure) {
        if (level >= 2 || !resolutions.canExploreAt(level + 1)) {
          throw failure;
        }
      }
      context.recorder().clear();
    }
  }

  private void runOn(Discretisation discretisation, int level, Job job)
      throws NoConvergence, StepFailure {
    Site site = context.site(discretisation, varied, maxNorm);
    site = exacting ? site.withoutSlack() : site;
    Atlas atlas = new Atlas(site.newton(), new Reporter(site, level, job));
    job.run(site, atlas, level);
    if (context.observer().isCancelled()) {
      throw new CancellationException();
    }
    if (context.resolutions().isContinuous()) {
      ContinuumRefiner refiner = new ContinuumRefiner(context);
      for (SpecialPoint point : atlas.points()) {
        Finding refined = refiner.refineFromBelow(site, point, level);
        if (!exacting
            && refined.point().root().isCluster()
            && refined.point().root().error() > Newton.CLUSTER) {
          // What was put down to the resolution has stayed, so the points really lie apart.
          exacting = true;
          context.recorder().clear();
          runOn(discretisation, level, job);
          return;
        }
        context.recorder().replace(point, refined);
        context.advanced(true);
      }
      context
          .recorder()
          .note(
              "Curves were followed at the resolution %s, and their points refined from there."
                  .formatted(discretisation.label()));
    }
    noteShortfalls(atlas);
    discretisation.notices().forEach(context.recorder()::note);
  }

  private void noteShortfalls(Atlas atlas) {
    List<Curve> curves = atlas.curves();
    for (int c = 0; c < curves.size(); c++) {
      Curve curve = curves.get(c);
      for (int side = 0; side < curve.ends().size(); side++) {
        CurveEnd end = curve.ends().get(side);
        Sample sample = side == 0 ? curve.samples().getFirst() : curve.samples().getLast();
        if (end.reason() == Reason.FAILED || end.reason() == Reason.STEPS) {
          context
              .recorder()
              .note(
                  "Cut short: the %s curve c%s ends at %s, because %s."
                      .formatted(
                          curve.type().commonName(),
                          c + 1,
                          context.describe(sample.position().parameters()),
                          end.detail()));
        }
      }
    }
    for (Doubt doubt : atlas.doubts()) {
      context
          .recorder()
          .note(
              "Something may have been missed near %s: %s."
                  .formatted(context.describe(doubt.position().parameters()), doubt.reason()));
    }
  }

  /** Passes what the search finds on to the recorder and the observer. */
  private final class Reporter implements Watcher {
    private final Site site;
    private final int level;
    private final Job job;
    private final ResolutionCheck check;

    Reporter(Site site, int level, Job job) {
      this.site = site;
      this.level = level;
      this.job = job;
      check = new ResolutionCheck(context.resolutions(), site, level, varied);
    }

    @Override
    public void extended(Curve curve) {
      context.recorder().add(curve, site);
      context.advanced(false);
    }

    @Override
    public void finished(Curve curve) {
      context
          .observer()
          .progress(
              "%s curve of %s points: %s"
                  .formatted(
                      curve.type().commonName(),
                      curve.samples().size(),
                      curve.ends().getLast().detail()));
      context.advanced(true);
    }

    @Override
    public void located(SpecialPoint point) {
      Finding finding = Finding.of(site, point);
      context.report(
          context.resolutions().isContinuous()
              ? finding.doubted(PointResult.Trust.TOLERANCE_MISSED, "It has not been refined yet.")
              : finding);
    }

    @Override
    public Optional<CurveEnd> veto(Position position, double[][] modes) {
      if (!context.resolutions().isContinuous() || check.holds(position, modes)) {
        return job.veto(position);
      }
      return sharpened();
    }

    @Override
    public Optional<CurveEnd> veto(Root root) {
      return !context.resolutions().isContinuous() || check.holds(root)
          ? Optional.empty()
          : sharpened();
    }

    private Optional<CurveEnd> sharpened() {
      if (context.resolutions().canExploreAt(level + 1)) {
        throw new TooCoarse();
      }

      return Optional.of(
          new CurveEnd(
              Reason.FAILED, "the solution sharpens beyond what the finest resolution holds"));
    }
  }
}
