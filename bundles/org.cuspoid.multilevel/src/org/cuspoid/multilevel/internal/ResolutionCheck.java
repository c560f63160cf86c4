package org.cuspoid.multilevel.internal;

import java.util.Arrays;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Monitor;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Position;

/**
 * Tells whether a level holds a solution well enough to follow curves and find their points on. The
 * tail of the expansion decides the clear cases; between them, the next level does.
 */
class ResolutionCheck implements Monitor {
  private final Levels levels;
  private final Level level;

  private final int[] free;
  private int calls;
  private double confirmed;
  private int unconfirmed;

  ResolutionCheck(Level level, int[] free) {
    levels = level.levels();
    this.level = level;
    this.free = free;
  }

  @Override
  public boolean canRefine() {
    return levels.canExplore(level.index() + 1);
  }

  @Override
  public boolean resolves(Position position, double[][] modes) {
    if (!levels.isContinuous()) {
      return true;
    }
    double lenience = canRefine() ? 1 : Tolerances.LAST_LEVEL_LENIENCE;
    // At the last level the curves go on, and the estimates of their points tell what is missed.
    boolean due = calls++ % Tolerances.CHECK_INTERVAL == 0 && canRefine();
    if (roughness(modes, position) > lenience * Tolerances.ROUGHEST_MODE
        || due && Aliasing.of(level, position, modes, free) > Tolerances.LARGEST_ALIASING) {
      return false;
    }
    if (level.metric().stateNorm(position.state(), position)
        < Tolerances.NOISE * level.metric().amplitude()) {
      return true;
    }
    Discretisation own = level.discretisation();
    double roughness = own.roughness(own.snapshot(position.state(), position.parameters()));
    if (roughness <= Tolerances.SURELY_SMOOTH || roughness > lenience * Tolerances.SURELY_ROUGH) {
      return roughness <= Tolerances.SURELY_SMOOTH;
    }
    if (roughness <= Tolerances.ROUGHENING * confirmed
        && ++unconfirmed < Tolerances.CHECK_INTERVAL) {
      return true;
    }
    confirmed = roughness;
    unconfirmed = 0;
    Root solution = new Root(ExtendedSystem.FIXED, position, Bordering.of(modes), 0);
    return staysAtNextLevel(solution, lenience * Tolerances.LARGEST_CORRECTION);
  }

  /**
   * A curve can be good to four digits, and still have a soft mode whose eigenvalue is all error.
   */
  @Override
  public boolean resolves(Root root) throws NoConvergence {
    if (!levels.isContinuous()) {
      return true;
    }
    // A split that was put down to the resolution and stays is real, and the points lie apart.
    if (root.isWideCluster()
        && finer().relocate(level, root).error() > Tolerances.PERSISTENT_SPLIT * root.error()) {
      throw new NoConvergence(Cause.CROWDED_POINTS);
    }
    return roughness(root.bordering().vectors(), root.position()) <= Tolerances.SURELY_SMOOTH
        || staysAtNextLevel(root, Tolerances.LARGEST_POINT_MOVE);
  }

  private boolean staysAtNextLevel(Root root, double largest) {
    Level finer = finer();
    Root rough = finer.from(level).root(root);
    Position there = rough.position();
    try {
      Position step = finer.continuation().firstStep(rough);
      boolean stays = finer.metric().at(there).norm(step, there) <= largest;
      for (int j : root.extended().free()) {
        double least = Tolerances.LEAST_POINT_MOVE * level.metric().widths()[j];
        stays &=
            Math.abs(step.parameters()[j]) <= largest * Math.abs(there.parameters()[j]) + least;
      }
      return stays;
    } catch (SolverException | NotSmoothException differs) {
      return false;
    }
  }

  private double roughness(double[][] modes, Position position) {
    Discretisation own = level.discretisation();
    return Arrays.stream(modes)
        .mapToDouble(mode -> own.roughness(own.variationSnapshot(mode, position.parameters())))
        .max()
        .orElse(0);
  }

  private Level finer() {
    return level.at(level.index() + 1);
  }
}
