package org.cuspoid.multilevel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.singularity.provisional.Evidence;
import org.cuspoid.singularity.provisional.Jet;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Verdict;

/**
 * Takes an isolated A_n point from grid to grid. Each grid starts from the ones before it,
 * extrapolated in h², and is solved by {@link TwoGridNewton}.
 */
final class NestedIteration {
  private final Problem problem;
  private final Level first;
  private final SpecialPoint start;
  private final List<Solved> solved = new ArrayList<>();
  private Discretisation coarse;
  private CoarseModel model;
  private double error;

  private record Solved(Discretisation grid, Jet jet) {
    double square() {
      return grid.spacing() * grid.spacing();
    }

    Jet on(Discretisation other) {
      return new Interpolation(grid, other).jet(jet, Optional.empty());
    }
  }

  /** Starts from a point that {@link #suits}. */
  NestedIteration(Finding from) {
    first = from.level();
    start = from.point();
    problem = first.levels().settings.problem;
    coarse =
        first.metric().energy().size() <= Tolerances.MOST_MODEL_NODES
            ? first.discretisation()
            : null;

    solved.add(
        new Solved(first.discretisation(), Jet.of(start.position(), start.verdict().jets())));
  }

  /** Tells whether a point is clearly the regular root of the A_n system that it was located by. */
  static boolean suits(SpecialPoint point) {
    ExtendedSystem extended = point.extended();
    return extended.kernel() == 1
        && !extended.system().branches()
        && extended.system().codimension() == extended.free().length
        && point.root().bordering().phaseConditions().length == 0
        && isClearly(point.verdict(), extended);
  }

  /** Solves on a grid, steered by the Jacobian on a coarse one. */
  void reach(int[] nodes) throws NoConvergence {
    int[] wanted = NestedGrids.modelFor(nodes);
    if (coarse == null || 2L * coarse.energy().size() < NestedGrids.count(wanted)) {
      coarse = problem.grid(wanted);
    }
    Discretisation grid = problem.grid(nodes);
    Solved guess = extrapolated(grid.spacing() * grid.spacing());
    if (model == null || model.grid() != coarse) {
      model =
          new CoarseModel(coarse, guess.on(coarse), start.extended(), first.on(coarse).metric());
    }
    Solved next = new Solved(grid, guess.on(grid));
    error = new TwoGridNewton(first.on(grid), next.jet, start.extended().order(), model).converge();
    solved.removeIf(
        old -> old.grid.spacing() < Tolerances.LEAST_EXTRAPOLATION_RATIO * grid.spacing());
    solved.add(next);
    if (solved.size() > Tolerances.EXTRAPOLATED_GRIDS) {
      solved.removeFirst();
    }
  }

  /** Returns the point on that grid, if its tests there clearly confirm its type. */
  Finding classify() throws NoConvergence {
    Solved last = solved.getLast();
    Level level = first.on(last.grid);
    ExtendedSystem extended = start.extended();
    // The terms of the stiffness, and their rounding errors, grow like 1 / h².
    double growth = Math.max(1, Math.pow(first.discretisation().spacing(), 2) / last.square());
    Evidence noise = first.continuation().evidence(start.root().of(extended, error), growth);
    var evidence = new TwoGridEvidence(level.metric().energy(), last.jet, extended.order(), noise);
    Verdict verdict = Classifier.classify(evidence, Optional.empty(), extended.order());
    if (!isClearly(verdict, extended)) {
      throw new NoConvergence(Cause.FAILED_TESTS);
    }
    Position position = last.jet.position();
    boolean branches =
        start.branchPoint()
            && level.continuation().isBranchPoint(position, verdict, extended.free()[0]);
    Root root = new Root(extended, position, Bordering.of(verdict.kernel()), error);
    return new Finding(level, new SpecialPoint(root, verdict, branches), Accuracy.DISCRETE);
  }

  private static boolean isClearly(Verdict verdict, ExtendedSystem extended) {
    return verdict.type().equals(Singularity.cuspoid(extended.order()))
        && verdict.closeTests().isEmpty();
  }

  /** Returns, on the finest grid so far, Lagrange's polynomial in h² through the grids. */
  private Solved extrapolated(double square) {
    Solved finest = solved.getLast();
    if (solved.size() == 1 || square > solved.getFirst().square()) {
      return finest;
    }
    Jet sum = finest.jet.zero();
    for (Solved each : solved) {
      double weight = 1;
      for (Solved other : solved) {
        weight *= other == each ? 1 : (square - other.square()) / (each.square() - other.square());
      }
      sum.add(weight, each == finest ? each.jet : each.on(finest.grid));
    }
    return new Solved(finest.grid, sum);
  }
}
