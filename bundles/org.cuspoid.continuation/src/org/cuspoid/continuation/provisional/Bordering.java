package org.cuspoid.continuation.provisional;

import java.util.Arrays;
import java.util.stream.Stream;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.L2;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.symmetry.Orbit;

/**
 * The W-orthonormal modes that border the Hessian.
 *
 * @param vectors the kernel of the defining system, or for plain solutions the softest mode
 * @param phaseConditions modes of a symmetry, along which the state is held still
 */
public record Bordering(double[][] vectors, double[][] phaseConditions) {
  /** Returns bordering vectors with no phase condition. */
  public static Bordering of(double[]... vectors) {
    return new Bordering(vectors, new double[0][]);
  }

  /** Returns the modes nearest zero that a system needs at a position. */
  public static Bordering nearestZero(Energy energy, Position position, DefiningSystem system) {
    int width = Math.max(1, system.kernel());
    // At a branch point the pattern has no amplitude yet, and so no phase.
    Orbit orbit = new Orbit(energy, position, system.branches() ? Double.POSITIVE_INFINITY : 0);
    Spectrum spectrum =
        position
            .hessian(energy)
            .spectrum(
                width + 2 + orbit.dimension(), new double[0][], Tolerances.BORDER_VECTOR_ERROR);
    double[][] held = orbit.phaseConditions(spectrum);
    L2 l2 = new L2(energy, position.parameters());
    return new Bordering(
        Arrays.stream(spectrum.byDistanceFromZero())
            .mapToObj(i -> spectrum.vectors()[i])
            .filter(mode -> l2.squaredOverlap(mode, held) < Tolerances.PHASE_OVERLAP)
            .limit(width)
            .map(Vectors::largestPositive)
            .toArray(double[][]::new),
        held);
  }

  /** Returns the mode whose eigenvalue is nearest zero, symmetries aside. */
  public static double[] softest(Energy energy, Position position) {
    return nearestZero(energy, position, DefiningSystem.SOLUTION).vectors[0];
  }

  /** Returns the same phase conditions with other vectors. */
  public Bordering withVectors(double[]... modes) {
    return new Bordering(modes, phaseConditions);
  }

  /** Returns the vectors, then the phase conditions. */
  public double[][] all() {
    return Stream.concat(Arrays.stream(vectors), Arrays.stream(phaseConditions))
        .toArray(double[][]::new);
  }
}
