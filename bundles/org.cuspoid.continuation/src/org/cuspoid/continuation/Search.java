package org.cuspoid.continuation;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cuspoid.continuation.provisional.Continuation;
import org.cuspoid.continuation.provisional.Exploration.Plan;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Messages;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Region;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.Seed;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.Position;

/**
 * Finds the singular points of an energy inside a box of parameters, for programs that use Cuspoid
 * as a library. The points are those of the energy as given: no discretisation error is estimated.
 */
public final class Search {

  private final Energy energy;
  private final Position guess;
  private final double[] lower;
  private final double[] upper;
  private final Set<Integer> varied = new LinkedHashSet<>();
  private double maxNorm = Double.POSITIVE_INFINITY;

  /** Prepares a search from the solution that Newton's method reaches from a guess. */
  public Search(Energy energy, double[] guess, double[] parameters) {
    if (guess.length != energy.size()) {
      throw new IllegalArgumentException(
          "the guess has " + guess.length + " unknowns, the energy " + energy.size());
    }
    this.energy = energy;
    this.guess = new Position(guess.clone(), parameters.clone());
    lower = parameters.clone();
    upper = parameters.clone();
  }

  /** Lets the parameter with an index vary; parameters are released in the order of these calls. */
  public Search vary(int parameter, double min, double max) {
    double start = guess.parameters()[parameter];
    if (!(min <= start && start <= max && min < max && Double.isFinite(max - min))) {
      throw new IllegalArgumentException(
          "the range " + min + ".." + max + " must be finite and hold the starting value " + start);
    }
    lower[parameter] = min;
    upper[parameter] = max;
    varied.add(parameter);
    return this;
  }

  /** Ends curves where max |u| reaches a limit. */
  public Search maxNorm(double limit) {
    if (!(limit > 0)) {
      throw new IllegalArgumentException("the limit on max |u| must be positive, not " + limit);
    }
    maxNorm = limit;
    return this;
  }

  /**
   * Searches, up to A_(k+1) for k varied parameters.
   *
   * @throws SolverException if Newton's method does not converge from the guess
   */
  public Findings explore() {
    if (varied.isEmpty()) {
      throw new IllegalStateException("no parameter varies; call vary first");
    }
    int[] free = varied.stream().mapToInt(Integer::intValue).toArray();
    double[] widths = new double[lower.length];
    Arrays.setAll(widths, j -> varied.contains(j) ? upper[j] - lower[j] : 1);
    Region region = new Region(lower, upper, maxNorm, Region.DEFAULT_STEPS, List.of());
    Messages messages =
        new Messages(IntStream.range(0, lower.length).mapToObj(j -> "parameter " + j).toList());
    try {
      Metric metric = Metric.natural(energy, guess, widths, free, maxNorm);
      Continuation continuation = new Continuation(metric, () -> false);
      Root start = continuation.locate(ExtendedSystem.FIXED, guess);
      Plan plan = new Plan(free, free.length, Plan.DEFAULT_CURVES);
      return new Findings(
          continuation.explore(List.of(Seed.ofSolutions(start, metric, free[0])), region, plan),
          messages);
    } catch (NoConvergence cause) {
      throw new SolverException(
          "Newton's method did not converge from the guess: " + messages.of(cause.reason()));
    }
  }
}
