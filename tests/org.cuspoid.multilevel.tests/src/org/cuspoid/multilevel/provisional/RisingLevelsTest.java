package org.cuspoid.multilevel.provisional;

import static org.cuspoid.multilevel.provisional.Trial.curves;
import static org.cuspoid.multilevel.provisional.Trial.find;
import static org.cuspoid.multilevel.provisional.Trial.maxU;
import static org.cuspoid.multilevel.provisional.Trial.summary;
import static org.cuspoid.multilevel.provisional.Trial.verdict;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.ContinuationKind;
import org.cuspoid.discretisation.Discretisation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a solution sharpens the search goes on at a finer level, and does nothing twice. */
class RisingLevelsTest {
  private static void assertDoneOnce(Trial trial, Outcome outcome, int points, int curves) {
    assertFalse(trial.events(AnalysisKind.LEVEL_RAISED).isEmpty());
    assertEquals(points, outcome.points().size(), summary(outcome).toString());
    assertEquals(curves, outcome.branches().size());
    assertEquals(points, trial.events(ContinuationKind.POINT_LOCATED).size());
    assertEquals(curves, trial.events(ContinuationKind.CURVE_FINISHED).size());
  }

  /** Two half branches leave u = 0 at each k², and never branch again (Chafee and Infante). */
  @ParameterizedTest
  @ValueSource(doubles = {0, 30, 70})
  void followsEachHalfBranchOnceFromAnyStart(double start) {
    Trial trial = Trial.source("l1*u-u^3").interval("0", "pi").parameter("l1", start, 0, 70);
    Outcome outcome = trial.explore("l1");
    assertDoneOnce(trial, outcome, 8, 1 + 2 * 8);
    assertEquals(1 + 2 * 8, curves(outcome, Reason.RANGE));
    for (int k = 1; k <= 8; k++) {
      assertEquals(k - 1, verdict(find(outcome, "A3", 1e-8, k * k)).unstableModes());
    }
  }

  /** Bratu's problem on the interval has one fold, and max u rises all along its curve. */
  @Test
  void keepsTheFoldThatItPassedAtALowerLevel() {
    Trial trial = Trial.source("l1*exp(u)").unitBox(1).parameter("l1", 0, 0, 4);
    Outcome outcome = trial.explore("l1", 25);
    assertDoneOnce(trial, outcome, 1, 1);
    find(outcome, "A2", 1e-8, 3.51383071912516);
    Discretisation level = outcome.curves().orElseThrow().discretisation();
    double[] heights =
        outcome.branches().getFirst().samples().stream()
            .mapToDouble(sample -> maxU(level, sample.position()))
            .toArray();
    assertArrayEquals(Arrays.stream(heights).sorted().toArray(), heights);
    assertEquals(25, heights[heights.length - 1], 1e-9);
  }

  /** The same patterns with the load c (1 − l1²): each leaves u = 0 at k², and comes back. */
  @ParameterizedTest
  @ValueSource(doubles = {30, 45})
  void closesLoopsThatSharpenOnTheWay(double c) {
    Trial trial =
        Trial.source(c + "*(1-l1^2)*u-u^3").interval("0", "pi").parameter("l1", -1, -1, 1);
    Outcome outcome = trial.explore("l1");
    int loops = (int) Math.sqrt(c);
    assertDoneOnce(trial, outcome, 2 * loops, 1 + loops);
    assertEquals(loops, curves(outcome, Reason.CLOSED));
    for (int k = 1; k <= loops; k++) {
      find(outcome, "A3", 1e-8, Math.sqrt(1 - k * k / c));
      find(outcome, "A3", 1e-8, -Math.sqrt(1 - k * k / c));
    }
  }

  /**
   * From shooting on Emden's equation. A heading along the parameter is normal to the curve there.
   */
  @Test
  void goesOnBothWaysFromAStartOnAFold() {
    Trial trial = Trial.source("l1*exp(u)").ball(3).parameter("l1", 1, 0, 5);
    Point fold = trial.explore("l1", 2).points().getFirst();
    Outcome outcome =
        Trial.complete(trial.from(fold).maxNorm(14).trace(List.of("l1"), Analysis.Direction.BOTH));
    assertFalse(trial.events(AnalysisKind.LEVEL_RAISED).isEmpty());
    find(outcome, "A2", 1e-8, 3.32199211833974);
    find(outcome, "A2", 1e-8, 1.66415618975680);
    var reasons =
        outcome.branches().getFirst().ends().stream().map(end -> end.reason()).sorted().toList();
    assertEquals(List.of(Reason.RANGE, Reason.MAX_U), reasons);
  }

  @Test
  void keepsTheCurveUnderWayWhenStoppedBetweenLevels() {
    Trial trial = Trial.source("l1*exp(u)").unitBox(1).parameter("l1", 0, 0, 4);
    AtomicBoolean raised = new AtomicBoolean();
    Listener stopping =
        new Listener() {
          @Override
          public void progress(Diagnostic event) {
            raised.compareAndSet(false, event.kind() == AnalysisKind.LEVEL_RAISED);
          }

          @Override
          public boolean isCancelled() {
            return raised.get();
          }
        };
    Outcome outcome = trial.analysis().listener(stopping).maxNorm(25).explore("l1");
    assertEquals(Outcome.Status.CANCELLED, outcome.status());
    assertEquals(1, outcome.branches().size());
    find(outcome, "A2", 1e-4, 3.51383071912516);
  }
}
