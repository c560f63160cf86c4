package org.cuspoid.study.internal.store;

import java.util.ArrayList;
import java.util.List;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;

/** Lists each located point of a study once. */
public final class DistinctPoints {
  private static final double SAME_PARAMETERS = 1e-9;
  private static final double SAME_STATE = 1e-6;

  private DistinctPoints() {}

  /**
   * Returns the critical points of the steps in order. Of a point that several steps found on one
   * grid the last finding stays, so that the finest of a refinement comes last. Points of one step
   * are distinct by construction, and so are mirror images, whose states differ.
   */
  public static List<PointResult> of(List<StepResult> steps) {
    List<PointResult> distinct = new ArrayList<>();
    for (StepResult step : steps) {
      List<PointResult> found = new ArrayList<>();
      for (PointResult point : step.points()) {
        if (point.type().family() != Singularity.Family.NOT_CRITICAL) {
          for (int i = distinct.size() - 1; i >= 0; i--) {
            if (same(distinct.get(i), point)) {
              distinct.remove(i);
            }
          }
          found.add(point);
        }
      }
      distinct.addAll(found);
    }
    return distinct;
  }

  private static boolean same(PointResult a, PointResult b) {
    return a.type().label().equals(b.type().label())
        && a.grid().equals(b.grid())
        && sameParameters(a.parameters(), b.parameters())
        && sameState(a.state().values(), b.state().values());
  }

  private static boolean sameParameters(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      if (Math.abs(a[i] - b[i]) > SAME_PARAMETERS * Math.abs(a[i])) {
        return false;
      }
    }
    return true;
  }

  private static boolean sameState(double[][] a, double[][] b) {
    double size = 0;
    double distance = 0;
    for (int field = 0; field < a.length; field++) {
      if (a[field].length != b[field].length) {
        return false;
      }
      for (int node = 0; node < a[field].length; node++) {
        size = Math.max(size, Math.abs(a[field][node]));
        distance = Math.max(distance, Math.abs(a[field][node] - b[field][node]));
      }
    }
    return distance <= SAME_STATE * size;
  }
}
