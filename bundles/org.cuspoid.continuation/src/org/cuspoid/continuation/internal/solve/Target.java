package org.cuspoid.continuation.internal.solve;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A defining system with the parameters that are solved for.
 *
 * @param free parameter indices, in the order of release
 */
public record Target(DefiningSystem system, int[] free) {
  /** Returns another system in the same parameters. */
  public Target with(DefiningSystem other) {
    return new Target(other, free);
  }

  /** Returns this target with one more parameter free. */
  public Target releasing(int parameter) {
    return new Target(
        system, IntStream.concat(Arrays.stream(free), IntStream.of(parameter)).toArray());
  }

  /** Returns this target with a parameter held. */
  public Target holding(int parameter) {
    return new Target(system, Arrays.stream(free).filter(j -> j != parameter).toArray());
  }

  /** Tells whether a parameter is solved for. */
  public boolean frees(int parameter) {
    return Arrays.stream(free).anyMatch(j -> j == parameter);
  }

  /** Tells whether another target has the same solutions, whatever its order of release. */
  public boolean isSameAs(Target other) {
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
