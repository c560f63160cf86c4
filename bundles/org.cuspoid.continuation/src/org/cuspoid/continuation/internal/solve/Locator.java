package org.cuspoid.continuation.internal.solve;

import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Catalogue;
import org.cuspoid.singularity.provisional.Position;

/** Converges from a rough guess to a root of a defining system, with ever more cautious tries. */
public record Locator(Newton newton) {

  /** Returns the root, or throws with the cause of the first try's failure. */
  public Root locate(ExtendedSystem extended, Position guess) throws NoConvergence {
    try {
      Bordering bordering = bordering(extended, guess);
      try {
        Position start = balanced(extended, guess, bordering);
        return newton.solve(extended, start, bordering, Limits.damped(Tolerances.GUESS_RADIUS));
      } catch (NoConvergence first) {
        try {
          return orderByOrder(extended, guess);
        } catch (NoConvergence second) {
          throw first;
        }
      }
    } catch (SolverException | NotSmoothException cause) {
      throw new NoConvergence(cause);
    }
  }

  /** The tests mean little until the guess solves the equation in all but the modes. */
  private Position balanced(ExtendedSystem extended, Position guess, Bordering bordering)
      throws NoConvergence {

    Position position = guess;
    for (int i = 0; i < Tolerances.BALANCING_STEPS && extended.kernel() > 0; i++) {
      Position step = newton.linearise(ExtendedSystem.FIXED, position, bordering).balancingStep();
      double length = newton.metric().at(position).norm(step, position);
      position = newton.dampedMove(position, step, Tolerances.GUESS_RADIUS / length);
      if (length < Tolerances.BALANCED) {
        break;
      }
    }
    return position;
  }

  /** Moves to the nearest solution, from there to the nearest fold, then cusp, and so on. */
  private Root orderByOrder(ExtendedSystem extended, Position guess) throws NoConvergence {
    Limits limits = Limits.damped(Tolerances.CAUTIOUS_RADIUS, Tolerances.CAUTIOUS_ITERATIONS);
    Position position = guess;
    for (int order = 1; order < extended.order(); order++) {
      ExtendedSystem lower = extended.with(Catalogue.generic(order - 1));
      position = newton.solve(lower, position, bordering(lower, position), limits).position();
    }
    return newton.solve(extended, position, bordering(extended, position), limits);
  }

  private Bordering bordering(ExtendedSystem extended, Position position) {
    return Bordering.nearestZero(newton.metric().energy(), position, extended.system());
  }
}
