package org.cuspoid.study.internal.steps;

import java.util.Arrays;
import java.util.Optional;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Position;

/**
 * Tells whether a level of the ladder holds a solution well enough to follow curves and find their
 * points on. The tail of the expansion decides the clear cases; between them, the next level does.
 */
final class ResolutionCheck {
  private static final double SURELY_SMOOTH = 1e-4;
  private static final double SURELY_ROUGH = 3e-3;
  private static final double ROUGHEST_MODE = 1e-3;

  /** The largest correction by the next level, in the scaled norm, that is let pass. */
  private static final double LARGEST_CORRECTION = 1e-4;

  private static final double LARGEST_MOVE = 2e-2;
  private static final double LARGEST_ALIASING = 1e-3;

  /** Along a curve the next level is asked this seldom, unless the solution gets rougher. */
  private static final int INTERVAL = 6;

  private final Resolutions resolutions;
  private final Site site;
  private final int level;
  private final int[] free;
  private final double lenience;
  private int calls;
  private double confirmed;
  private int unconfirmed;

  ResolutionCheck(Resolutions resolutions, Site site, int level, int[] free) {
    this.free = free;
    this.resolutions = resolutions;
    this.site = site;
    this.level = level;
    // Where no finer level can take over, a curve good to three digits is better than none.
    lenience = resolutions.canExploreAt(level + 1) ? 1 : 10;
  }

  boolean holds(Position position, double[][] modes) {
    Discretisation discretisation = site.discretisation();
    for (double[] mode : modes) {
      if (roughness(mode, position) > lenience * ROUGHEST_MODE) {
        return false;
      }
    }
    // At the last level the curves go on, and the estimates of their points tell what is missed.
    if (modes.length > 0
        && calls++ % INTERVAL == 0
        && resolutions.canExploreAt(level + 1)
        && Aliasing.of(resolutions, site, position, modes[0], free) > LARGEST_ALIASING) {
      return false;
    }
    // A state that is zero but for rounding is noise, and its shape means nothing.
    if (site.scales().stateNorm(position.state(), position) < 1e-9 * site.scales().amplitude()) {
      return true;
    }
    double roughness = discretisation.roughness(site.snapshot(position));
    if (roughness <= SURELY_SMOOTH || roughness > lenience * SURELY_ROUGH) {
      return roughness <= SURELY_SMOOTH;
    }
    if (roughness <= 1.3 * confirmed && ++unconfirmed < INTERVAL) {
      return true;
    }
    confirmed = roughness;
    unconfirmed = 0;
    return correction(position, modes) <= lenience * LARGEST_CORRECTION;
  }

  /**
   * Tells whether the next level has a singular point too. A curve can be good to four digits, and
   * still have a soft mode whose eigenvalue is all error.
   */
  boolean holds(Root root) {
    Position position = root.position();

    if (Arrays.stream(root.frame().active())
        .allMatch(mode -> roughness(mode, position) <= SURELY_SMOOTH)) {
      return true;
    }
    Site finer = site.on(resolutions.level(level + 1));
    Position moved = finer.take(site, position);
    try {
      Frame frame = finer.take(site, root.frame(), moved);
      Position step = finer.newton().linearise(root.target(), moved, frame).step(Optional.empty());
      return finer.scales().at(moved).norm(step, moved) <= LARGEST_MOVE
          && Arrays.stream(root.target().free())
              .allMatch(
                  j ->
                      Math.abs(step.parameters()[j])
                          <= LARGEST_MOVE * Math.abs(moved.parameters()[j])
                              + 1e-6 * site.scales().widths()[j]);
    } catch (SolverException | NotSmoothException differs) {
      return false;
    }
  }

  private double roughness(double[] mode, Position position) {
    Discretisation own = site.discretisation();
    return own.roughness(own.variationSnapshot(mode, position.parameters()));
  }

  private double correction(Position position, double[][] modes) {
    Site finer = site.on(resolutions.level(level + 1));
    Position moved = finer.take(site, position);
    try {
      Frame frame = Frame.of(finer.take(site, modes, position));
      Target fixed = new Target(DefiningSystem.SOLUTION, new int[0]);
      Position step = finer.newton().linearise(fixed, moved, frame).balancingStep();

      return finer.scales().at(moved).norm(step, moved);
    } catch (SolverException | NotSmoothException differs) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
