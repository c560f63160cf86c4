package org.cuspoid.study.internal.store;

import java.util.ArrayList;
import java.util.List;
import org.cuspoid.multilevel.provisional.place.PlaceMetric;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.internal.places.ResultMetric;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;

/** Lists each located point of a study once. */
public final class DistinctPoints {
  private DistinctPoints() {}

  /**
   * Returns the critical points of the steps in order. Of a point that several steps found on one
   * grid the last finding stays, so that the finest of a refinement comes last. Points of one step
   * are distinct by construction, and so are mirror images, whose states differ.
   */
  public static List<PointResult> of(List<StepResult> steps) {
    List<PointResult> distinct = new ArrayList<>();
    PlaceMetric metric = null;
    for (StepResult step : steps) {
      List<PointResult> found = new ArrayList<>();
      for (PointResult point : step.points()) {
        if (point.type().family() != Singularity.Family.NOT_CRITICAL) {
          metric = metric == null ? ResultMetric.of(steps, point.parameters().length) : metric;
          removeRepeat(distinct, point, metric);
          found.add(point);
        }
      }
      distinct.addAll(found);
    }
    return distinct;
  }

  private static void removeRepeat(
      List<PointResult> earlier, PointResult point, PlaceMetric metric) {
    for (int i = 0; i < earlier.size(); i++) {
      PointResult other = earlier.get(i);
      if (other.type().label().equals(point.type().label())
          && other.grid().equals(point.grid())
          && metric.isSame(
              point.parameters(),
              point.state().values(),
              other.parameters(),
              other.state().values())) {
        earlier.remove(i);
        return;
      }
    }
  }
}
