package org.cuspoid.study.internal.places;

import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.PointResult;

/** What an earlier step found, and a later one starts from. */
public sealed interface Origin {
  /** A located point. */
  record AtPoint(PointResult point) implements Origin {}

  /**
   * A sample of a curve, or a solution between two.
   *
   * @param held the index of the parameter whose value says where on the curve it is
   */
  record OnCurve(CurveResult curve, double[] parameters, Snapshot state, int held)
      implements Origin {}
}
