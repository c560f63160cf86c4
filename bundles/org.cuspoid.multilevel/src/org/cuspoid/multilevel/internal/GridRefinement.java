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
import org.cuspoid.multilevel.provisional.Accuracy.Convergence;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.cuspoid.multilevel.provisional.AnalysisKind;

/** Locates a point again on given grids, or subdivisions of a mesh, and extrapolates. */
public final class GridRefinement {
  private final Context context;
  private final List<Finding> findings = new ArrayList<>();

  /** Prepares to refine the start. */
  public GridRefinement(Context context) {
    this.context = context;
  }

  /** Enters the point on each grid in the log, with its distance from the limit. */
  public void run(List<int[]> grids) throws NoConvergence {
    Problem problem = context.levels().problem();
    NestedLocator nested = new NestedLocator(context);
    Finding original = nested.original();
    Finding last = original;
    for (int[] grid : grids) {
      try {
        last =
            problem.offersGrids()
                ? nested.carry(last, grid)
                : nested.byNewton(last, problem.level(grid[0]));
      } catch (NoConvergence lost) {
        condemn(
            original,
            AnalysisKind.ARTEFACT_LOST.with(last.level().discretisation().label(), lost.reason()));
        return;
      }
      findings.add(last);
      context.log().add(last);
    }
    Stream<Finding> own = context.levels().isContinuous() ? Stream.of() : Stream.of(original);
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
      Optional<double[]> error = fit.limit().map(any -> fit.errorOf(each.approximation()));
      Optional<Convergence> history =
          Optional.of(new Convergence(fit.levels(), fit.order(), fit.limit()))
              .filter(any -> each == finest);
      findings.set(
          i,
          new Finding(
              each.level(), each.point(), new Accuracy(Trust.SOUND, error, List.of(), history)));
      context.log().replace(i, findings.get(i));
    }
    if (fit.diverges()) {
      condemn(original, AnalysisKind.ARTEFACT_MOVING.with());
    } else if (fit.levels().size() < 3) {
      context.log().note(AnalysisKind.FEW_GRIDS.with());
    } else if (fit.limit().isEmpty() && original.point().extended().free().length > 0) {
      context.log().note(AnalysisKind.NO_ORDER.with());
    }
  }

  private void condemn(Finding original, Diagnostic why) {
    for (int i = 0; i < findings.size(); i++) {
      context.log().replace(i, findings.get(i).doubted(Trust.ARTEFACT, why));
    }
    if (!context.levels().isContinuous()) {
      context.log().add(original.doubted(Trust.ARTEFACT, why));
    }
    context.log().note(why);
  }
}
