package org.cuspoid.multilevel.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.multilevel.provisional.Start;

/**
 * The resolutions that an analysis may use, and the one loop that rises through them. A continuous
 * problem has many; a grid, a mesh or a potential is the only level of its own.
 */
final class Levels {
  final Settings settings;
  final Optional<int[]> grid;
  final BooleanSupplier cancelled;
  private final Problem problem;
  private final Map<Integer, Discretisation> made = new HashMap<>();

  /** The work at one level. */
  interface Attempt<T> {
    /** Returns the result if this level is enough, as the last must be. */
    Optional<T> on(int level, boolean last) throws NoConvergence;
  }

  /** Takes the levels of a problem. On grids and meshes, work goes on at the start's own. */
  Levels(Settings settings, Optional<int[]> own, BooleanSupplier cancelled) {
    this.settings = settings;
    this.cancelled = cancelled;
    problem = settings.problem;
    String label = settings.start.level();
    grid =
        own.isEmpty() || !label.matches("\\d+(x\\d+)*")
            ? own
            : Optional.of(Stream.of(label.split("x")).mapToInt(Integer::parseInt).toArray());
  }

  /**
   * Works on rising levels until one is enough. A failure may be for want of resolution, at first.
   */
  static <T> T ascend(int first, IntPredicate isAvailable, Attempt<T> attempt)
      throws NoConvergence {
    for (int level = first, failures = 0; ; level++) {
      boolean last = !isAvailable.test(level + 1);
      try {
        Optional<T> result = attempt.on(level, last);
        if (result.isPresent() || last) {
          return result.orElseThrow();
        }
      } catch (NoConvergence failure) {
        if (last || ++failures == Tolerances.MOST_FAILED_LEVELS) {
          throw failure;
        }
      }
    }
  }

  /** Prepares a level, with the metric that the problem has at the start. */
  Level at(int index, int... free) throws NoConvergence {
    return prepare(get(index), index, free);
  }

  Level prepare(Discretisation own, int index, int[] free) throws NoConvergence {
    Metric metric =
        Metric.natural(
            own.energy(), settings.startOn(own), settings.widths(), free, settings.maxNorm);
    return new Level(this, index, own, metric);
  }

  boolean isContinuous() {
    return problem.offersGrids() && grid.isEmpty();
  }

  Discretisation get(int level) {
    return made.computeIfAbsent(level, isContinuous() ? problem::level : only -> ofStart());
  }

  /** Tells whether curves and solutions may be sought at a level above the lowest. */
  boolean canExplore(int level) {
    return isContinuous() && fits(level, Tolerances.MOST_TO_EXPLORE[problem.dimension() - 1]);
  }

  /** Tells whether points may be refined to a level. */
  boolean canRefine(int level) {
    if (!isContinuous() || level <= 2) {
      return isContinuous();
    }
    long most = Tolerances.MOST_TO_REFINE[problem.dimension() - 1];
    return fits(level, problem.isSemilinear() ? most : Math.min(most, Tolerances.MOST_TO_FACTOR));
  }

  int finest() {
    return (int) IntStream.iterate(1, this::canRefine, level -> level + 1).count();
  }

  private boolean fits(int level, long most) {
    try {
      return level + 1 < problem.levels()
          && problem.unknownsAt(level) <= most
          && get(level) != null;
    } catch (ProblemException pastTheMemory) {
      return false;
    }
  }

  /** Returns the grid, or the subdivision of a mesh, that the start was found on. */
  private Discretisation ofStart() {
    if (grid.isPresent()) {
      return problem.grid(grid.get());
    }
    Start start = settings.start;
    long values =
        start.state().map(u -> u.values().length * (long) u.values()[0].length).orElse(0L);
    Discretisation own = problem.level(0);
    for (int next = 1;
        !own.label().equals(start.level())
            && next < problem.levels()
            && problem.unknownsAt(next) <= values;
        next++) {
      own = problem.level(next);
    }
    return own;
  }
}
