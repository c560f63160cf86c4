package org.cuspoid.study.internal.steps;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.model.internal.Problems;
import org.cuspoid.model.internal.Values;
import org.cuspoid.model.study.Continuous;
import org.cuspoid.model.study.Grid;
import org.cuspoid.model.study.Mesh;
import org.cuspoid.model.study.Source;
import org.cuspoid.model.study.StudyFactory;

/** The discretisations of a problem that a step may use. */
final class Resolutions {
  /** Limits in unknowns, by the number of axes, that keep a continuous problem within seconds. */
  private static final long[] MOST_TO_EXPLORE = {1600, 3200, 7000};

  private static final long[] MOST_TO_REFINE = {6000, 40_000, 150_000};

  /** A Lagrangian has no fast solver, and its factors fill in as the degree rises. */
  private static final long MOST_TO_FACTOR = 12_000;

  private final org.cuspoid.model.study.Problem model;
  private final Problem problem;
  private final Map<Integer, Discretisation> levels = new HashMap<>();

  Resolutions(org.cuspoid.model.study.Problem model, Problem problem) {
    this.model = model;
    this.problem = problem;
  }

  boolean isMesh() {
    return model.getDomain() instanceof Mesh;
  }

  /** Tells whether answers are wanted for the continuous problem. */
  boolean isContinuous() {
    return model.getDomain() != null && !isMesh() && !(model.getResolution() instanceof Grid);
  }

  double tolerance() {
    Continuous settings =
        model.getResolution() instanceof Continuous given
            ? given
            : StudyFactory.eINSTANCE.createContinuous();
    return settings.getTolerance();
  }

  /** Returns the nodes per axis of the grid that a step from this start works on, if on a grid. */
  Optional<int[]> gridOf(Start start) {
    if (!(model.getResolution() instanceof Grid own)) {
      return Optional.empty();
    }
    return Optional.of(nodes(start.grid().filter(Resolutions::isGrid).orElse(own.getNodes())));
  }

  /** Returns what a step from this start works on, where the problem is not a continuous one. */
  Discretisation fixedFor(Start start) {
    return gridOf(start).map(this::grid).orElseGet(() -> level(isMesh() ? meshLevelOf(start) : 0));
  }

  int[] nodes(String grid) {
    return Values.gridNodes(grid, axes());
  }

  Discretisation grid(int[] nodes) {
    return problem.grid(nodes);
  }

  /** Refuses a grid that is too large, before any work on coarser ones. */
  void requireGrid(int[] nodes) {
    problem.unknownsOnGrid(nodes);
  }

  Discretisation level(int level) {
    return levels.computeIfAbsent(level, problem::level);
  }

  boolean canExploreAt(int level) {
    return level == 0 || fits(level, MOST_TO_EXPLORE[axes() - 1]);
  }

  boolean canRefineAt(int level) {
    long most = MOST_TO_REFINE[axes() - 1];
    return level <= 2
        || fits(
            level, model.getEquation() instanceof Source ? most : Math.min(most, MOST_TO_FACTOR));
  }

  boolean variesInSpace() {
    return problem.variesInSpace();
  }

  /** Returns the finest level that points are refined to. */
  Discretisation finest() {
    int level = 0;
    while (canRefineAt(level + 1)) {
      level++;
    }
    return level(level);
  }

  static boolean isGrid(String label) {
    return label.matches("\\d+(x\\d+)*");
  }

  private boolean fits(int level, long most) {
    if (level + 1 >= problem.levels() || problem.unknownsAt(level) > most) {
      return false;
    }
    try {
      level(level);
      return true;
    } catch (ProblemException pastTheMemory) {
      return false;
    }
  }

  private int meshLevelOf(Start start) {
    int level = 0;
    if (start.state().isPresent()) {
      long nodes =
          start.state().get().values()[0].length * (long) start.state().get().fields().size();
      while (!start.grid().orElseThrow().equals(level(level).label())
          && problem.unknownsAt(level + 1) <= nodes) {
        level++;
      }
    }
    return level;
  }

  private int axes() {
    return Problems.axes(model);
  }
}
