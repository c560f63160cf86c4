package org.cuspoid.continuation.internal.solve;

import java.util.Arrays;
import java.util.stream.Stream;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.Evidence;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Shiftable;
import org.cuspoid.singularity.provisional.Shifts;

/**
 * The W-orthonormal modes that border the Hessian.
 *
 * @param active the kernel of the defining system, or for plain solutions the softest mode
 * @param pinned modes that cost no energy and that nothing drives, such as a shift on a periodic
 *     domain; the state is held still along them
 */
public record Frame(double[][] active, double[][] pinned) {
  /** Returns a frame with nothing pinned. */
  public static Frame of(double[]... active) {
    return new Frame(active, new double[0][]);
  }

  /** Returns the frame of the modes nearest zero that a system needs at a position. */
  public static Frame nearestZero(Energy energy, Position position, DefiningSystem system) {
    int width = Math.max(1, system.kernel());
    double[][] shifts =
        system.branches() ? new double[0][] : Shifts.directions(energy, position, 0);
    Spectrum whole =
        energy
            .hessian(position.state(), position.parameters())
            .spectrum(width + 2 + shifts.length, new double[0][], 1e-4);
    // Only the continuous problem is sure to have a solution at the phase of a guess.
    boolean exact = energy instanceof Shiftable shiftable && shiftable.isContinuous();
    double[][] pinned =
        exact || shifts.length == 0 ? shifts : Shifts.split(whole, energy, position, 0).modes();
    return new Frame(
        Arrays.stream(Evidence.byDistanceFromZero(whole))
            .mapToObj(i -> whole.vectors()[i])
            .filter(mode -> isApart(energy.mass(mode, position.parameters()), pinned))
            .limit(width)
            .map(Vectors::largestPositive)
            .toArray(double[][]::new),
        pinned);
  }

  private static boolean isApart(double[] weighted, double[][] pinned) {
    return Arrays.stream(pinned).mapToDouble(each -> Math.pow(Vectors.dot(each, weighted), 2)).sum()
        < 0.6;
  }

  /** Returns this frame with other active modes. */
  public Frame withActive(double[]... modes) {
    return new Frame(modes, pinned);
  }

  /** Returns the active modes, then the pinned. */
  public double[][] all() {
    return Stream.concat(Arrays.stream(active), Arrays.stream(pinned)).toArray(double[][]::new);
  }
}
