package org.cuspoid.study.internal.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.Measures;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;

/** Lists each located point of a study once. */
public final class DistinctPoints {
  private static final double SAME_PARAMETERS = 1e-9;
  private static final double SAME_STATE = 1e-6;

  private static final double ROUNDING = 1e-13;

  /**
   * The largest size of each parameter, and of the state, in the study: what zero is small beside.
   */
  private final Map<Integer, Double> parameterScales = new HashMap<>();

  private double stateScale;

  private DistinctPoints(List<StepResult> steps) {
    for (StepResult step : steps) {
      for (PointResult point : step.points()) {
        include(point.parameters(), point.measures());
      }
      for (CurveResult curve : step.curves()) {
        if (!curve.samples().isEmpty()) {
          include(curve.samples().getFirst().parameters(), curve.samples().getFirst().measures());
          include(curve.samples().getLast().parameters(), curve.samples().getLast().measures());
        }
      }
    }
  }

  /**
   * Returns the critical points of the steps in order. Of a point that several steps found on one
   * grid the last finding stays, so that the finest of a refinement comes last. Points of one step
   * are distinct by construction, and so are mirror images, whose states differ.
   */
  public static List<PointResult> of(List<StepResult> steps) {
    DistinctPoints judge = new DistinctPoints(steps);
    List<PointResult> distinct = new ArrayList<>();
    for (StepResult step : steps) {
      List<PointResult> found = new ArrayList<>();
      for (PointResult point : step.points()) {
        if (point.type().family() != Singularity.Family.NOT_CRITICAL) {
          for (int i = distinct.size() - 1; i >= 0; i--) {
            if (judge.same(distinct.get(i), point)) {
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

  private void include(double[] parameters, Measures measures) {
    for (int i = 0; i < parameters.length; i++) {
      parameterScales.put(
          i, Math.max(Math.abs(parameters[i]), parameterScales.getOrDefault(i, 0.0)));
    }
    stateScale = Math.max(stateScale, measures.max());
  }

  private boolean same(PointResult a, PointResult b) {
    return a.type().label().equals(b.type().label())
        && a.grid().equals(b.grid())
        && sameParameters(a.parameters(), b.parameters())
        && sameState(a.state().values(), b.state().values());
  }

  private boolean sameParameters(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      if (Math.abs(a[i] - b[i])
          > SAME_PARAMETERS * Math.abs(a[i]) + ROUNDING * parameterScales.get(i)) {
        return false;
      }
    }
    return true;
  }

  private boolean sameState(double[][] a, double[][] b) {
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
    return distance <= SAME_STATE * size + ROUNDING * stateScale;
  }
}
