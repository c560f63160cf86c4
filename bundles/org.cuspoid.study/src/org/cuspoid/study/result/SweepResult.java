package org.cuspoid.study.result;

import java.util.List;

/**
 * The cases of a sweep step that have finished. Their curves are in the cases' own results folders.
 *
 * @param id the id of the step
 * @param swept the names of the swept parameters; the last runs fastest through the cases
 */
public record SweepResult(String id, List<String> swept, List<Case> cases) {
  /**
   * One run of the sweep's steps.
   *
   * @param number its place in the sweep, from 1
   * @param values those of the swept parameters
   * @param points the points of all its steps; their ids begin with the step's id
   * @param failures why steps failed, if any did
   */
  public record Case(
      int number, double[] values, List<PointResult> points, List<String> failures) {}
}
