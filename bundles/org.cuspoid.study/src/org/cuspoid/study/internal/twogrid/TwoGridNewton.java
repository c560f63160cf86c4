package org.cuspoid.study.internal.twogrid;

import static org.cuspoid.linalg.provisional.Vectors.EPSILON;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.provisional.Estimates;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;

/**
 * Solves a fine grid's own equations for an A_n point. A sweep evaluates their {@link Defect} once,
 * takes one Poisson solve for each term of the path, and leaves the rest to a {@link CoarseModel}.
 */
final class TwoGridNewton {
  private static final int MAX_SWEEPS = 30;
  private static final double FINEST_TOLERANCE = 1e-12;
  private static final double COARSEST_TOLERANCE = 2e-10;

  /** However fast the first sweeps converge, the next is not trusted to gain more than this. */
  private static final double BEST_RATE = 0.03;

  /** Steps this short that no longer shrink are made of rounding. */
  private static final double STAGNATION = 1e-8;

  private static final double LONGEST_STEP = 0.1;

  private final Discretisation grid;
  private final Energy energy;
  private final CoarseModel model;
  private final Target target;
  private final Germ germ;
  private int sweeps;
  private double error = Double.POSITIVE_INFINITY;

  /** Takes over the germ, and improves it in place. */
  TwoGridNewton(Discretisation grid, Germ germ, Target target, CoarseModel model) {
    this.grid = grid;
    this.germ = germ;
    this.target = target;
    this.model = model;
    energy = grid.energy();
  }

  void converge(BooleanSupplier cancelled) throws NoConvergence {
    double[] parameters = germ.parameters();
    BorderedSolver poisson =
        Estimates.border(
            energy.hessian(germ.terms()[0], parameters), energy.mass(germ.terms()[1], parameters));
    double tolerance =
        Math.clamp(EPSILON / Math.pow(grid.spacing(), 2), FINEST_TOLERANCE, COARSEST_TOLERANCE);
    double previous = Double.NaN;
    for (sweeps = 1; sweeps <= MAX_SWEEPS; sweeps++) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      double length = sweep(poisson);
      double rate = sweeps == 1 ? 1 : Math.max(BEST_RATE, length / previous);
      error = length * Math.min(1, rate / Math.abs(1 - rate));
      if (error <= tolerance || sweeps > 2 && rate > 0.7 && length < STAGNATION) {
        return;
      }
      if (!(length < LONGEST_STEP) || sweeps > 2 && rate > 1) {
        break;
      }
      previous = length;
    }
    throw new NoConvergence("the two-grid iteration did not settle");
  }

  /** Returns the point once the fine grid's tests confirm its type. */
  SpecialPoint confirm(boolean mayBranch) throws NoConvergence {
    return new Confirmation(grid, germ, target, model, error).point(sweeps, mayBranch);
  }

  /** Returns the scaled length of the step that it takes. */
  private double sweep(BorderedSolver poisson) {
    int order = target.system().order();
    Defect defect = Defect.of(energy, germ, order, order - 1);
    double[][] terms = new double[germ.terms().length][];
    for (int k = 0; k < terms.length; k++) {
      terms[k] = defect.forces()[k];
      Vectors.scale(-1, terms[k]);
      poisson.solve(terms[k], new double[] {-defect.overlaps()[k]}, terms[k]);
    }
    double[] where = germ.parameters();
    Germ step = new Germ(terms, new double[where.length]);
    Germ rest = model.correction(step.movedChange(grid, model.grid(), where), defect.reduced());
    step.add(1, rest.movedChange(model.grid(), grid, where));
    germ.add(1, step);
    return model.length(step);
  }
}
