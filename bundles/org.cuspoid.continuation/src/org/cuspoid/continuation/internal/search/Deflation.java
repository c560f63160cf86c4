package org.cuspoid.continuation.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Continuation.Solutions;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.SamePoint;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Position;

/**
 * Finds distinct solutions at fixed parameters by deflation (Farrell, Birkisson and Funke 2015):
 * Newton's method on G(u) Π (1 + 1/‖u − uᵢ‖²) is kept from the solutions uᵢ that are known. The
 * starts are the guess and each solution, pushed along their softest modes.
 */
public final class Deflation {

  private final Newton newton;
  private final double maxNorm;
  private final int maxCount;
  private final Predicate<Root> genuine;
  private final List<Root> solutions = new ArrayList<>();
  private final List<Root> accepted = new ArrayList<>();
  private final Deque<Position> centres = new ArrayDeque<>();

  /**
   * Prepares a search.
   *
   * @param maxNorm solutions with a larger max |u| are left out
   * @param genuine tells which solutions to list, and to search around
   */
  public Deflation(Newton newton, double maxNorm, int maxCount, Predicate<Root> genuine) {
    this.newton = newton;
    this.maxNorm = maxNorm;
    this.maxCount = maxCount;
    this.genuine = genuine;
  }

  /** Searches from some guesses. */
  public Solutions search(List<Position> guesses) {
    guesses.forEach(this::exhaust);
    centres.addFirst(guesses.getFirst());
    while (!centres.isEmpty() && !isFull()) {
      Position centre = centres.remove();
      Metric metric = newton.metric().at(centre);
      for (double[] mode : modes(centre)) {
        for (double push : Tolerances.DEFLATION_PUSHES) {
          exhaust(centre.plus(push, metric.alongMode(mode)));
        }
      }
    }
    long inside = solutions.stream().filter(root -> maxNorm(root.position()) <= maxNorm).count();
    return new Solutions(List.copyOf(accepted), (int) inside - accepted.size(), isFull());
  }

  private boolean isFull() {
    return solutions.size() >= maxCount;
  }

  private List<double[]> modes(Position centre) {
    try {
      Spectrum spectrum =
          centre
              .hessian(newton.metric().energy())
              .spectrum(
                  Tolerances.DEFLATION_MODES, new double[0][], Tolerances.BORDER_VECTOR_ERROR);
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
      if (maxNorm(position) <= maxNorm && genuine.test(root.get())) {
        centres.add(position);
        accepted.add(root.get());
      }
    }
  }

  private Optional<Root> converge(Position start) {
    Position position = start;
    try {
      for (int i = 0;
          i < Tolerances.DEFLATION_ITERATIONS
              && maxNorm(position) <= Tolerances.DEFLATION_EXCURSION * maxNorm;
          i++) {
        Metric metric = newton.metric().at(position);
        Position step =
            newton.linearise(ExtendedSystem.FIXED, position, Bordering.of()).balancingStep();
        if (metric.norm(step, position) < Tolerances.DEFLATION_HANDOVER) {
          Bordering bordering =
              Bordering.nearestZero(metric.energy(), position, DefiningSystem.SOLUTION);
          return Optional.of(
              newton.solve(
                  ExtendedSystem.FIXED, position, bordering, Limits.near(Tolerances.FIRST_STEP)));
        }
        step = step.times(1 / (1 - logarithmicSlope(position, step)));
        position =
            newton.dampedMove(
                position, step, Tolerances.GUESS_RADIUS / metric.norm(step, position));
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
      Metric metric = newton.metric().at(known.position());
      Position offset = position.minus(known.position());
      double squared = metric.dot(offset, offset, position);
      slope -= 2 * metric.dot(offset, step, position) / (squared * (1 + squared));
    }
    return slope;
  }

  private boolean isNew(Root root) {
    return solutions.stream().noneMatch(known -> SamePoint.test(newton.metric(), root, known));
  }

  private double maxNorm(Position position) {
    return newton.metric().energy().maxNorm(position.state(), position.parameters());
  }
}
