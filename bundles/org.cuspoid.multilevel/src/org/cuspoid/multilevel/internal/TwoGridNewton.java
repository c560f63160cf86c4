package org.cuspoid.multilevel.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.provisional.Estimates;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.Jet;
import org.cuspoid.singularity.provisional.Position;

/**
 * Solves a fine grid's own equations for an A_n point, and improves its jet in place. A sweep
 * evaluates the {@link Residual} once, takes one Poisson solve for each term of the jet, and leaves
 * the rest to a {@link CoarseModel}. It stops when its rate leaves only the grid's rounding.
 */
record TwoGridNewton(Level level, Jet jet, int order, CoarseModel model) {
  /** Returns the error that is left. */
  double converge() throws NoConvergence {
    Energy energy = level.metric().energy();
    double[] parameters = jet.parameters();
    BorderedSolver poisson =
        Estimates.border(
            energy.hessian(jet.terms()[0], parameters), energy.mass(jet.terms()[1], parameters));
    double rounding = Vectors.EPSILON / Math.pow(level.discretisation().spacing(), 2);
    double tolerance =
        Math.clamp(rounding, Tolerances.ROUNDING, Tolerances.COARSEST_SWEEP_TOLERANCE);
    double previous = Double.NaN;
    for (int sweeps = 1; sweeps <= Tolerances.MOST_SWEEPS; sweeps++) {
      if (level.levels().cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      double length = sweep(poisson);
      double rate = sweeps == 1 ? 1 : Math.max(Tolerances.BEST_SWEEP_RATE, length / previous);
      double error = length * Math.min(1, rate / Math.abs(1 - rate));
      if (error <= tolerance
          || sweeps > 2 && rate > Tolerances.STALLED_RATE && length < Tolerances.SWEEP_STAGNATION) {
        return error;
      }
      if (!(length < Tolerances.LONGEST_SWEEP) || sweeps > 2 && rate > 1) {
        break;
      }
      previous = length;
    }
    throw new NoConvergence(Cause.STRAYING);
  }

  /** Returns the scaled length of the step that it takes. */
  private double sweep(BorderedSolver poisson) {
    Residual residual = Residual.of(level.metric().energy(), jet, order, order - 1);
    double[][] terms = Arrays.copyOf(residual.forces(), jet.terms().length);
    for (int k = 0; k < terms.length; k++) {
      Vectors.scale(-1, terms[k]);
      poisson.solve(terms[k], new double[] {-residual.overlaps()[k]}, terms[k]);
    }
    Optional<Position> where = Optional.of(jet.position());
    Jet step = new Jet(terms, new double[jet.parameters().length]);
    Jet rest =
        model.correction(
            new Interpolation(level.discretisation(), model.grid()).jet(step, where),
            residual.conditions());
    step.add(1, new Interpolation(model.grid(), level.discretisation()).jet(rest, where));
    jet.add(1, step);
    return model.length(step);
  }
}
