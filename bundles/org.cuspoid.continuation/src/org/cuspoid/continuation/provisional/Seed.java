package org.cuspoid.continuation.provisional;

import java.util.Optional;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Position;

/**
 * A root from which a curve of its extended system is to be followed.
 *
 * @param type that of the curve's points
 * @param heading the forward direction, roughly
 * @param origin for a side branch, the branch point just behind the root
 */
public record Seed(
    Root root,
    Singularity type,
    Position heading,
    boolean bothWays,
    Optional<SpecialPoint> origin) {
  /**
   * Returns a seed of a curve through a root, followed both ways, first with a parameter rising.
   */
  public static Seed through(
      Root root, ExtendedSystem curve, Singularity type, Metric metric, int rising) {
    Root start = root.of(curve, Tolerances.CURVE_ERROR);
    return new Seed(start, type, metric.alongParameter(rising), true, Optional.empty());
  }

  /** Returns the seed of the curve of solutions in one parameter. */
  public static Seed ofSolutions(Root root, Metric metric, int parameter) {
    var curve = new ExtendedSystem(DefiningSystem.SOLUTION, parameter);
    return through(root, curve, Singularity.REGULAR, metric, parameter);
  }

  /** Returns this seed to be followed in one direction only. */
  public Seed oneWay(Position direction) {
    return new Seed(root, type, direction, false, origin);
  }
}
