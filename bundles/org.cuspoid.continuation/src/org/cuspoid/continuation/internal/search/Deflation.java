package org.cuspoid.continuation.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Position;

/**
 * Finds distinct solutions at fixed parameters by deflation (Farrell, Birkisson and Funke 2015):
 * Newton's method on G(u) Π (1 + 1/‖u − uᵢ‖²) is kept from the solutions uᵢ that are known. The
 * starts are the guess and each solution, pushed along their softest modes.
 */
public final class Deflation {
  private static final Target FIXED = new Target(DefiningSystem.SOLUTION, new int[0]);
  private static final int MODES = 4;
  private static final double[] PUSHES = {0.3, -0.3, 1.5, -1.5, 5, -5};
  private static final int ITERATIONS = 50;
  private static final double RADIUS = 0.5;

  private final Newton newton;
  private final double maxNorm;
  private final int maxCount;
  private final Predicate<Root> fertile;
  private final List<Root> solutions = new ArrayList<>();
  private final Deque<Position> centres = new ArrayDeque<>();

  /**
   * Prepares a search.
   *
   * @param maxNorm solutions with a larger max |u| are left out
   * @param fertile tells which solutions are worth searching around
   */
  public Deflation(Newton newton, double maxNorm, int maxCount, Predicate<Root> fertile) {
    this.newton = newton;
    this.maxNorm = maxNorm;
    this.maxCount = maxCount;
    this.fertile = fertile;
  }

  /** Returns the solutions found from some guesses, in the order of discovery. */
  public List<Root> search(List<Position> guesses) {
    guesses.forEach(this::exhaust);
    centres.addFirst(guesses.getFirst());
    while (!centres.isEmpty() && !isFull()) {
      Position centre = centres.remove();
      Scales scales = newton.scales().at(centre);
      for (double[] mode : modes(centre)) {
        for (double push : PUSHES) {
          exhaust(centre.plus(push, scales.alongMode(mode)));
        }
      }
    }
    return solutions.stream().filter(root -> maxNorm(root.position()) <= maxNorm).toList();
  }

  /** Tells whether the search ended because it had found as many solutions as allowed. */
  public boolean isFull() {
    return solutions.size() >= maxCount;
  }

  private List<double[]> modes(Position centre) {
    try {
      Spectrum spectrum =
          newton
              .scales()
              .energy()
              .hessian(centre.state(), centre.parameters())
              .spectrum(MODES, new double[0][], 1e-4);
      return Arrays.stream(spectrum.vectors()).map(Vectors::largestPositive).toList();
    } catch (SolverException | NotSmoothException outsideDomain) {
      return List.of();
    }
  }

  private void exhaust(Position start) {
    while (!isFull()) {
      Optional<Root> root = converge(start).filter(this::isNew);
      if (root.isEmpty()) {
        return;
      }
      solutions.add(root.get());
      Position position = root.get().position();
      if (maxNorm(position) <= maxNorm && fertile.test(root.get())) {
        centres.add(position);
      }
    }
  }

  private Optional<Root> converge(Position start) {
    Position position = start;
    try {
      for (int i = 0; i < ITERATIONS && maxNorm(position) <= 10 * maxNorm; i++) {
        Scales scales = newton.scales().at(position);
        Position step = newton.linearise(FIXED, position, Frame.of()).balancingStep();
        if (scales.norm(step, position) < 1e-5) {
          Frame frame = Frame.nearestZero(scales.energy(), position, DefiningSystem.SOLUTION);
          return Optional.of(newton.solve(FIXED, position, frame, Limits.near(1e-2)));
        }
        step = step.times(1 / (1 - logarithmicSlope(position, step)));
        position = newton.dampedMove(position, step, RADIUS / scales.norm(step, position));
      }
      return Optional.empty();
    } catch (NoConvergence | SolverException | NotSmoothException lost) {
      return Optional.empty();
    }
  }

  /** The derivative of the deflation factor's logarithm along a step. */
  private double logarithmicSlope(Position position, Position step) {
    double slope = 0;
    for (Root known : solutions) {
      Scales scales = newton.scales().at(known.position());
      Position offset = position.minus(known.position());
      double squared = scales.dot(offset, offset, position);
      slope -= 2 * scales.dot(offset, step, position) / (squared * (1 + squared));
    }
    return slope;
  }

  private boolean isNew(Root root) {
    Scales scales = newton.scales().at(root.position());
    Position found = root.position();
    return solutions.stream()
        .noneMatch(
            known ->
                scales.distance(known.position(), found)
                        <= 1e-7 + 10 * (known.error() + root.error())
                    || root.frame().pinned().length > 0
                        && differOnlyInPlace(known.position(), found, scales));
  }

  /** One pattern stands for all its shifts, which share its norm and its mean. */
  private static boolean differOnlyInPlace(Position a, Position b, Scales scales) {
    double[] ones = new double[a.state().length];
    Arrays.fill(ones, 1);
    double mean =
        Vectors.dot(b.minus(a).state(), scales.energy().mass(ones, a.parameters()))
            / scales.stateNorm(ones, a);
    double norm = scales.stateNorm(a.state(), a) - scales.stateNorm(b.state(), b);
    return Math.hypot(mean, norm) < 1e-3 * scales.stateNorm(a.state(), a);
  }

  private double maxNorm(Position position) {
    return newton.scales().energy().maxNorm(position.state(), position.parameters());
  }
}
