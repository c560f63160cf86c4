package org.cuspoid.continuation.internal.trace;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Verdict;

/**
 * What is kept of a point of a curve.
 *
 * @param test r⁽ⁿ⁺¹⁾(0) on a curve of A_n points
 * @param eigenvalue the one nearest zero outside the curve's kernel
 */
public record Sample(
    Position position,
    int unstableModes,
    OptionalDouble test,
    OptionalDouble eigenvalue,
    Optional<SpecialPoint> point) {

  static Sample of(Waypoint waypoint, DefiningSystem system) {
    double factorial = CombinatoricsUtils.factorialDouble(system.order());
    return new Sample(
        waypoint.position(),
        waypoint.unstableModes(),
        waypoint.test().stream().mapToDouble(test -> factorial * test.value()).findFirst(),
        waypoint.softest().stream().mapToDouble(mode -> mode.eigenvalue().value()).findFirst(),
        Optional.empty());
  }

  /** Returns the sample for a located point on a curve of a system. */
  static Sample of(SpecialPoint point, DefiningSystem system) {
    Verdict verdict = point.verdict();
    boolean widens = verdict.kernelDimension() > system.kernel();
    OptionalDouble zero = OptionalDouble.of(0);
    boolean testVanishes =
        system.kernel() == 1 && !widens && verdict.type().order() != system.order();
    return new Sample(
        point.position(),
        verdict.unstableModes(),
        testVanishes ? zero : OptionalDouble.empty(),
        widens ? zero : OptionalDouble.empty(),
        Optional.of(point));
  }

  Sample marking(SpecialPoint located) {
    return new Sample(
        position, located.verdict().unstableModes(), test, eigenvalue, Optional.of(located));
  }
}
