package org.cuspoid.study.internal.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cuspoid.continuation.internal.solve.Examiner;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.model.study.Solutions;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.study.result.PointResult.Trust;

/** Lists the distinct solutions at fixed parameters. */
final class SolutionsStep {
  private final Context context;
  private final Solutions step;
  private final double maxNorm;
  private final SolutionSearch search;

  SolutionsStep(Context context, Solutions step) {
    this.context = context;
    this.step = step;
    maxNorm = step.isSetMaxU() ? step.getMaxU() : Double.POSITIVE_INFINITY;
    search = new SolutionSearch(context, maxNorm, step.getMaxCount());
  }

  void run() throws StepFailure {
    try {
      Resolutions resolutions = context.resolutions();
      boolean continuous = resolutions.isContinuous();
      Site site =
          context.site(
              continuous ? resolutions.level(0) : resolutions.fixedFor(context.start()),
              new int[0],
              maxNorm);
      List<Root> roots = search.at(site, 0, List.of(context.startOn(site.discretisation())));
      int level = 0;
      // Where a solution that was found is not resolved, sharper ones may have been missed.
      while (continuous
          && !areResolved(site, roots, level)
          && resolutions.canExploreAt(level + 1)) {
        Site coarser = site;
        Site finer = site.on(resolutions.level(++level));
        Stream<Position> known = roots.stream().map(root -> finer.take(coarser, root.position()));
        roots =
            search.at(
                finer,
                level,
                Stream.concat(Stream.of(context.startOn(finer.discretisation())), known).toList());
        site = finer;
      }
      report(site, level, roots);
    } catch (NoConvergence cause) {
      throw context.failure(
          "a solution", cause, "There may be none there: try other parameter values, or a guess.");
    }
  }

  private boolean areResolved(Site site, List<Root> roots, int level) {
    return roots.isEmpty()
        ? level > 0
        : roots.stream()
            .allMatch(
                root ->
                    new ResolutionCheck(context.resolutions(), site, level, new int[0])
                        .holds(root.position(), new double[0][]));
  }

  private void report(Site site, int level, List<Root> roots) throws NoConvergence {
    List<Finding> findings = new ArrayList<>();
    int artefacts = search.artefacts();
    for (Root root : roots) {
      SpecialPoint point = new Examiner(site.newton()).examine(root);
      Finding finding =
          context.resolutions().isContinuous()
              ? new ContinuumRefiner(context).refine(site, point, level)
              : Finding.of(site, point);
      if (finding.trust() == Trust.ARTEFACT
          || findings.stream().anyMatch(known -> isSame(known, finding))) {
        artefacts++;
      } else {
        findings.add(finding);
        context.report(finding);
      }
    }
    if (findings.isEmpty()) {
      throw new NoConvergence("deflation found none from any of its starts");
    }
    context
        .recorder()
        .note(
            "Deflation found %s %s; it cannot prove that there are no others."
                .formatted(findings.size(), findings.size() == 1 ? "solution" : "solutions"));
    if (artefacts > 0) {
      context.recorder().note("Left out: %s that only a low resolution has.".formatted(artefacts));
    }
    if (search.wasFull()) {
      context
          .recorder()
          .note("Cut short at %s solutions; raise maxCount.".formatted(step.getMaxCount()));
    }
  }

  private boolean isSame(Finding known, Finding other) {
    Position position = other.point().position();
    return context.resolutions().isContinuous()
        && other
                .site()
                .scales()
                .at(position)
                .distance(other.site().take(known.site(), known.point().position()), position)
            < 1e-5;
  }
}
