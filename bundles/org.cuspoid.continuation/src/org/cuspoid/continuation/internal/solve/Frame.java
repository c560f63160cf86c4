package org.cuspoid.continuation.internal.solve;

import java.util.Arrays;
import java.util.stream.Stream;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.internal.Evidence;
import org.cuspoid.singularity.internal.Position;
import org.cuspoid.singularity.internal.Vectors;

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
    Spectrum spectrum =
        energy
            .hessian(position.state(), position.parameters())
            .spectrum(width + 2, new double[0][], 1e-4);
    return of(
        Arrays.stream(Evidence.byDistanceFromZero(spectrum))
            .limit(width)
            .mapToObj(i -> Vectors.largestPositive(spectrum.vectors()[i]))
            .toArray(double[][]::new));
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
