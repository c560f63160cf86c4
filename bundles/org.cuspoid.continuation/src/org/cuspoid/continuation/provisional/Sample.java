package org.cuspoid.continuation.provisional;

import java.util.Optional;
import java.util.OptionalDouble;
import org.cuspoid.singularity.provisional.DefiningSystem;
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

  /** Returns the sample for a located point on a curve of a system. */
  public static Sample of(SpecialPoint point, DefiningSystem system) {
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

  /** Returns this sample at another position, as the given point or as none. */
  public Sample at(Position other, Optional<SpecialPoint> located) {
    return new Sample(
        other,
        located.map(each -> each.verdict().unstableModes()).orElse(unstableModes),
        test,
        eigenvalue,
        located);
  }

  /** Tells whether no special point need lie between this sample and another. */
  public boolean agreesWith(Sample other) {
    return unstableModes == other.unstableModes
        && Math.signum(test.orElse(0)) == Math.signum(other.test.orElse(0));
  }
}
