package org.cuspoid.study.internal.twogrid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Verdict;

/**
 * Takes an isolated A_n point from grid to grid. Each grid starts from the ones before it,
 * extrapolated in h², and is solved by {@link TwoGridNewton}.
 */
public final class Ascent {
  private static final int LEVELS_KEPT = 3;

  /** Spacings closer than this make an extrapolation magnify errors more than it removes. */
  private static final double LEAST_RATIO = 1.03;

  private final Target target;
  private final Scales scales;
  private final BooleanSupplier cancelled;
  private final boolean mayBranch;
  private final List<Level> levels = new ArrayList<>();
  private CoarseModel model;
  private TwoGridNewton last;

  private record Level(Discretisation grid, Germ germ) {
    double square() {
      return grid.spacing() * grid.spacing();
    }
  }

  /** Starts from a point that {@link #suits}; throws a cancellation once that is asked for. */
  public Ascent(Discretisation grid, SpecialPoint point, Scales scales, BooleanSupplier cancelled) {
    target = point.target();
    this.scales = scales;
    this.cancelled = cancelled;
    mayBranch = point.branchPoint();
    levels.add(new Level(grid, Germ.of(point.position(), point.verdict().jets())));
  }

  /** Tells whether a point is clearly the regular root of the A_n system that it was located by. */
  public static boolean suits(SpecialPoint point) {
    Target target = point.target();
    Verdict verdict = point.verdict();
    return target.system().kernel() == 1
        && !target.system().branches()
        && target.system().codimension() == target.free().length
        && point.root().frame().pinned().length == 0
        && verdict.type().equals(Singularity.cuspoid(target.system().order()))
        && verdict.closeTests().isEmpty();
  }

  /** Solves on a grid, steered by the Jacobian on a coarse one. */
  public void reach(Discretisation grid, Discretisation coarse) throws NoConvergence {
    try {
      Level finest = levels.getLast();
      Germ start = extrapolated(grid.spacing() * grid.spacing());
      if (model == null || model.grid() != coarse) {
        model = new CoarseModel(coarse, start.moved(finest.grid, coarse), target, scales);
      }
      Level level = new Level(grid, start.moved(finest.grid, grid));
      last = new TwoGridNewton(grid, level.germ, target, model);
      last.converge(cancelled);
      levels.removeIf(old -> old.grid.spacing() < LEAST_RATIO * grid.spacing());
      levels.add(level);
      if (levels.size() > LEVELS_KEPT) {
        levels.removeFirst();
      }
    } catch (SolverException | NotSmoothException cause) {
      throw new NoConvergence(cause.getMessage());
    }
  }

  /** Returns the point on the grid reached last, if that grid's tests clearly confirm its type. */
  public SpecialPoint confirm() throws NoConvergence {
    try {
      return last.confirm(mayBranch);
    } catch (SolverException | NotSmoothException cause) {
      throw new NoConvergence(cause.getMessage());
    }
  }

  /** Returns, on the finest grid so far, Lagrange's polynomial in h² through the levels. */
  private Germ extrapolated(double square) {
    Level finest = levels.getLast();
    if (levels.size() == 1 || square > levels.getFirst().square()) {
      return finest.germ;
    }
    Germ sum = finest.germ.zero();
    for (Level level : levels) {
      double weight = 1;
      for (Level other : levels) {
        weight *=
            other == level ? 1 : (square - other.square()) / (level.square() - other.square());
      }
      sum.add(weight, level == finest ? level.germ : level.germ.moved(level.grid, finest.grid));
    }
    return sum;
  }
}
