package org.cuspoid.continuation.internal.trace;

import java.util.OptionalInt;

/**
 * A last check on detection: along a curve, the number of unstable modes changes only at located
 * points. An eigenvalue that crosses zero so flatly that it counts as neutral escapes the detector.
 */
final class ModeLedger {
  private OptionalInt settled = OptionalInt.empty();

  ModeLedger(CurvePoint start) {
    balances(start, true);
  }

  /** Enters the next point of the curve; tells whether every change so far is accounted for. */
  boolean balances(CurvePoint point, boolean afterSpecialPoint) {
    OptionalInt before = afterSpecialPoint ? OptionalInt.empty() : settled;
    boolean clear = point.modes().stream().noneMatch(Mode::neutral);
    settled = clear ? OptionalInt.of(point.negative()) : before;
    return before.isEmpty() || before.equals(settled);
  }
}
