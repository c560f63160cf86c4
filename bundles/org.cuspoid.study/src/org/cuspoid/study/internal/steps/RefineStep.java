package org.cuspoid.study.internal.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.internal.solve.Examiner;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.model.study.Refine;
import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.Convergence.Rung;
import org.cuspoid.study.result.PointResult.Trust;

/** Locates a point again on finer grids, or for the continuous problem. */
final class RefineStep {
  private final Context context;
  private final Refine step;
  private final NestedLocator nested;

  RefineStep(Context context, Refine step) {
    this.context = context;
    this.step = step;
    nested = new NestedLocator(context);
  }

  void run() throws StepFailure {
    Target target =
        context
            .start()
            .target()
            .orElseThrow(
                () ->
                    new StepFailure(
                        "Only a point that an earlier step found can be refined. Name one in from."));
    try {
      if (step.getGrids().isEmpty()) {
        toContinuum(target);
      } else {
        overGrids(target);
      }
    } catch (NoConvergence cause) {
      throw context.failure("the point to refine", cause, "Locate it again.");
    }
  }

  private void toContinuum(Target target) throws NoConvergence {
    double tolerance =
        step.isSetTolerance() ? step.getTolerance() : context.resolutions().tolerance();
    var refiner = new ContinuumRefiner(context, tolerance, Classifier.DEFAULT_MAX_ORDER);
    try {
      context.report(
          LocateStep.inContinuum(context, target.free(), site -> nearby(site, target), refiner));
    } catch (NoConvergence lost) {
      String why =
          "It is an artefact of its grid: the continuous problem has no such point nearby (%s)."
              .formatted(lost.getMessage());
      context.report(original(target).doubted(Trust.ARTEFACT, why));
      context.recorder().note(why);
    }
  }

  private Root nearby(Site site, Target target) throws NoConvergence {
    return site.requireNear(
        context.startOn(site.discretisation()), Anchor.again(context, site, target));
  }

  private Finding original(Target target) throws NoConvergence {
    Optional<Finding> onLargeGrid = nested.again(target);
    if (onLargeGrid.isPresent()) {
      return onLargeGrid.get();
    }
    Site site =
        context.site(
            context.resolutions().fixedFor(context.start()),
            target.free(),
            Double.POSITIVE_INFINITY);
    return Finding.of(
        site, new Examiner(site.newton()).examine(Anchor.again(context, site, target)));
  }

  private void overGrids(Target target) throws NoConvergence {
    Finding original = original(target);
    List<Finding> findings = new ArrayList<>();
    List<Rung> rungs = new ArrayList<>();
    if (!context.resolutions().isContinuous()) {
      rungs.add(rung(original));
    }
    Finding last = original;
    for (String grid : step.getGrids()) {
      try {
        last = carry(last, grid);
      } catch (NoConvergence lost) {
        condemn(
            original,
            findings,
            "It is an artefact of the grid: on %s it was not found again (%s)."
                .formatted(grid, lost.getMessage()));
        return;
      }
      findings.add(last);
      rungs.add(rung(last));
      context.report(last);
    }
    conclude(
        original,
        findings,
        Extrapolation.of(
            rungs, original.site().scales().widths(), !context.resolutions().isMesh()));
  }

  private Finding carry(Finding from, String grid) throws NoConvergence {
    Resolutions resolutions = context.resolutions();
    if (!resolutions.isMesh()) {
      return nested.carry(from, resolutions.nodes(grid));
    }
    Site finer = from.site().on(resolutions.level(Integer.parseInt(grid)));
    Root root = finer.relocate(from.site(), from.point().root());
    return Finding.of(finer, new Examiner(finer.newton()).examine(root));
  }

  private void conclude(Finding original, List<Finding> findings, Extrapolation fit) {
    Recorder recorder = context.recorder();
    Finding finest =
        Collections.min(findings, Comparator.comparingDouble(each -> rung(each).spacing()));
    recorder.add(
        new Convergence(recorder.idOf(finest.point()), fit.rungs(), fit.order(), fit.limit()));
    if (fit.diverges()) {
      condemn(
          original,
          findings,
          "It is an artefact of the grid: it keeps moving as the grid is refined.");
    } else if (fit.limit().isPresent()) {
      findings.forEach(
          each -> recorder.replace(each.point(), each.estimated(fit.errorOf(rung(each)))));
    } else if (fit.rungs().size() < 3) {
      recorder.note("The order of convergence takes three different grids; list more.");
    } else if (original.point().target().free().length > 0) {
      recorder.note(
          "No order of convergence shows: the point moves irregularly, or only by rounding.");
    }
  }

  private void condemn(Finding original, List<Finding> findings, String why) {
    findings.forEach(
        each -> context.recorder().replace(each.point(), each.doubted(Trust.ARTEFACT, why)));
    if (!context.resolutions().isContinuous()) {
      context.report(original.doubted(Trust.ARTEFACT, why));
    }
    context.recorder().note(why);
  }

  private static Rung rung(Finding finding) {
    return Finding.rung(finding.site(), finding.point().root());
  }
}
