package org.cuspoid.continuation.provisional;

import java.util.Arrays;
import org.cuspoid.singularity.provisional.DefiningSystem;

/**
 * A defining system with the parameters that are solved for.
 *
 * @param free parameter indices, in the order of release
 */
public record ExtendedSystem(DefiningSystem system, int... free) {
  /** Plain solutions at fixed parameters. */
  public static final ExtendedSystem FIXED = new ExtendedSystem(DefiningSystem.SOLUTION);

  /** Returns the dimension of the kernel. */
  public int kernel() {
    return system.kernel();
  }

  /** Returns n for A_n points. */
  public int order() {
    return system.order();
  }

  /** Returns another system in the same parameters. */
  public ExtendedSystem with(DefiningSystem other) {
    return new ExtendedSystem(other, free);
  }

  /** Returns this system with a parameter held. */
  public ExtendedSystem holding(int parameter) {
    return new ExtendedSystem(system, Arrays.stream(free).filter(j -> j != parameter).toArray());
  }

  /** Tells whether a parameter is solved for. */
  public boolean frees(int parameter) {
    return Arrays.stream(free).anyMatch(j -> j == parameter);
  }

  /** Tells whether another system has the same solutions, whatever its order of release. */
  public boolean isSameAs(ExtendedSystem other) {
    return system.kernel() == other.system.kernel()
        && system.order() == other.system.order()
        && system.branches() == other.system.branches()
        && free.length == other.free.length
        && Arrays.stream(free).allMatch(other::frees);
  }

  /** Tells whether the solutions form a curve by count alone, with no help from symmetry. */
  public boolean definesCurve() {
    return !system.branches() && system.codimension() < free.length;
  }

  /** Tells whether some equations follow from the others, as they do where there is symmetry. */
  public boolean isRedundant() {
    return system.branches() || system.codimension() > free.length;
  }
}
