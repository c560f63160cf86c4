package org.cuspoid.multilevel.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.multilevel.provisional.Accuracy.Approximation;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.cuspoid.multilevel.provisional.AnalysisKind;

/** Locates a point again on given grids, or subdivisions of a mesh, and extrapolates. */
public final class GridRefinement {
  private final Log log;
  private final List<Finding> findings = new ArrayList<>();

  /** Prepares to refine the start. */
  public GridRefinement(Log log) {
    this.log = log;
  }

  /** Enters the point on each grid in the log, with its distance from the limit. */
  public void over(List<int[]> grids) throws NoConvergence {
    Problem problem = log.settings.problem;
    NestedLocator nested = new NestedLocator(log);
    Finding original = nested.original();
    Finding last = original;
    for (int[] grid : grids) {
      try {
        last =
            problem.offersGrids()
                ? nested.carry(last, grid)
                : nested.byNewton(last, problem.level(grid[0]));
      } catch (NoConvergence lost) {
        condemn(original, AnalysisKind.ARTEFACT_LOST.with(last.label(), lost.reason()));
        return;
      }
      findings.add(last);
      log.add(last);
    }
    Stream<Finding> own = log.levels.isContinuous() ? Stream.of() : Stream.of(original);
    List<Approximation> all =
        Stream.concat(own, findings.stream()).map(Finding::approximation).toList();
    conclude(
        original, Extrapolation.of(all, original.level().metric().widths(), problem.offersGrids()));
  }

  private void conclude(Finding original, Extrapolation fit) {
    Finding finest =
        Collections.min(
            findings, Comparator.comparingDouble(each -> each.approximation().spacing()));
    for (int i = 0; i < findings.size(); i++) {
      Finding each = findings.get(i);
      Optional<double[]> error = fit.errorOf(each.approximation());
      var history = Optional.of(fit.convergence()).filter(any -> each == finest);
      var accuracy = new Accuracy(Trust.SOUND, error, List.of(), history);
      findings.set(i, new Finding(each.level(), each.point(), accuracy));
      log.replace(i, findings.get(i));
    }
    if (fit.diverges()) {
      condemn(original, AnalysisKind.ARTEFACT_MOVING.with());
    } else if (fit.convergence().levels().size() < 3) {
      log.note(AnalysisKind.FEW_GRIDS.with());
    } else if (fit.convergence().limit().isEmpty()
        && original.point().extended().free().length > 0) {
      log.note(AnalysisKind.NO_ORDER.with());
    }
  }

  private void condemn(Finding original, Diagnostic why) {
    for (int i = 0; i < findings.size(); i++) {
      log.replace(i, findings.get(i).doubted(Trust.ARTEFACT, why));
    }
    if (!log.levels.isContinuous()) {
      log.add(original.doubted(Trust.ARTEFACT, why));
    }
    log.note(why);
  }
}
