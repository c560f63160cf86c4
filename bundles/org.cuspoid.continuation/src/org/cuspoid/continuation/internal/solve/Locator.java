package org.cuspoid.continuation.internal.solve;

import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Position;

/** Converges from a rough guess to a root of a defining system, with ever more cautious tries. */
public final class Locator {
  private static final double BOLD = 0.5;
  private static final double CAUTIOUS = 0.1;
  private static final int BALANCING_STEPS = 12;

  private final Newton newton;

  /** Creates a locator that measures in the method's scales. */
  public Locator(Newton newton) {
    this.newton = newton;
  }

  /** Returns the root, or throws with the cause of the first try's failure. */
  public Root locate(Target target, Position guess) throws NoConvergence {
    try {
      Frame frame = frame(target, guess);
      try {
        return newton.solve(target, balanced(target, guess, frame), frame, Limits.damped(BOLD, 80));
      } catch (NoConvergence first) {
        try {
          return orderByOrder(target, guess);
        } catch (NoConvergence second) {
          throw first;
        }
      }
    } catch (SolverException | NotSmoothException cause) {
      throw new NoConvergence(cause.getMessage());
    }
  }

  /** The tests mean little until the guess solves the equation in all but the modes. */
  private Position balanced(Target target, Position guess, Frame frame) throws NoConvergence {
    Target held = new Target(DefiningSystem.SOLUTION, new int[0]);
    Position position = guess;
    for (int i = 0; i < BALANCING_STEPS && target.system().kernel() > 0; i++) {
      Position step = newton.linearise(held, position, frame).balancingStep();
      double length = newton.scales().at(position).norm(step, position);
      position = newton.dampedMove(position, step, BOLD / length);
      if (length < 1e-3) {
        break;
      }
    }
    return position;
  }

  /** Moves to the nearest solution, from there to the nearest fold, then cusp, and so on. */
  private Root orderByOrder(Target target, Position guess) throws NoConvergence {
    Limits limits = Limits.damped(CAUTIOUS, 200);
    Position position = guess;
    for (int order = 1; order < target.system().order(); order++) {
      Target stage = target.with(DefiningSystem.cuspoid(order));
      position = newton.solve(stage, position, frame(stage, position), limits).position();
    }
    return newton.solve(target, position, frame(target, position), limits);
  }

  private Frame frame(Target target, Position position) {
    return Frame.nearestZero(newton.scales().energy(), position, target.system());
  }
}
