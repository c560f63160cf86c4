package org.cuspoid.continuation.provisional;

import static org.cuspoid.continuation.provisional.Trial.curves;
import static org.cuspoid.continuation.provisional.Trial.find;
import static org.cuspoid.continuation.provisional.Trial.summary;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.singularity.provisional.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A search moves to a finer level and goes on. The levels are made up: they are one potential in A
 * = a − δa and L = l1 − δl, so that every point moves by a known amount. Expected values are exact.
 */
class LevelChangeTest {
  private static final Transfer IDENTITY =
      new Transfer() {
        @Override
        public Position position(Position position) {
          return position;
        }

        @Override
        public double[] variation(double[] variation, Position where) {
          return variation;
        }
      };

  private final List<Diagnostic.Kind> events = new ArrayList<>();

  /**
   * A potential with its start, and the numbers of points, curves and closed curves that it has.
   */
  enum Shape {
    FOLD_AHEAD("A^3/3+L*A+b^2", 1, -1, 1, 1, 0),
    FOLD_ON_BACKWARD_LEG("A^3/3-L*A+b^2", 1, 1, 1, 1, 0),
    PITCHFORK_AHEAD("A^4/4-L*A^2/2+b^2", 0, -1, 1, 3, 0),
    PITCHFORK_ON_BACKWARD_LEG("A^4/4-L*A^2/2+b^2", 0, 1, 1, 3, 0),
    PITCHFORK_FROM_ITS_SIDE("A^4/4-L*A^2/2+b^2", 1, 1, 1, 3, 0),
    CROSSING("A^3/3-L^2*A+b^2", 1, 1, 1, 3, 0),
    ISOLA("A^3/3+(L^2-1)*A+b^2", 1, 0, 2, 1, 1),
    FOLD_ON_EACH_LEG("A^4/4-A^2/2-L*A+b^2", 0, 0, 2, 1, 0),
    CLOSE_FOLDS("A^4/4-3e-6*A^2/2-L*A+b^2", -1, -1, 2, 1, 0),
    LOOP_BETWEEN_PITCHFORKS("A^4/4+(L^2-1)*A^2/2+b^2", 0, 0, 2, 2, 1),
    SECONDARY_PITCHFORKS("A^4/4-L*A^2/2+b^4/4+(1-A^2)*b^2/4", 0, -1, 3, 7, 0),
    DOUBLE_KERNEL("(A^4+b^4)/4-L*(A^2+b^2)/2", 0, -1, 1, 9, 0),
    // Solutions run through the start and along the four faces. Folds end on one face.
    CUSP_AHEAD("A^4+(2*l2-1)*A^2+L*A+b^2", 1, -2, 5, 6, 0),
    CUSP_ON_BACKWARD_LEG("A^4-(2*l2+1)*A^2+L*A+b^2", 1, -2, 5, 6, 0),
    LIPS("A^4/4+(4*l2^2-1)*A^2/2+L*A+b^2", 1, 0, 4, 6, 1);

    private final String potential;
    private final double a;
    private final double l1;
    private final int points;
    private final int curves;
    private final int closed;

    Shape(String potential, double a, double l1, int points, int curves, int closed) {
      this.potential = potential;
      this.a = a;
      this.l1 = l1;
      this.points = points;
      this.curves = curves;
      this.closed = closed;
    }

    int free() {
      return potential.contains("l2") ? 2 : 1;
    }

    Trial shifted(double da, double dl) {
      String formula = potential.replace("A", "(a-(" + da + "))").replace("L", "(l1-(" + dl + "))");
      return Trial.potential(formula, "a b")
          .guess("a", a)
          .parameter("l1", l1, -3, 3)
          .parameter("l2", 0, -1, 1);
    }
  }

  /** Hears the events, and trusts the energy everywhere. */
  private class Listening implements Monitor {
    @Override
    public void advanced(Supplier<Diagram> soFar, Optional<Diagnostic> milestone) {
      milestone.ifPresent(event -> events.add(event.kind()));
    }
  }

  /** Trusts the energy for so many steps. */
  private class Counting extends Listening {
    private int left;

    Counting(int steps) {
      left = steps;
    }

    @Override
    public boolean canRefine() {
      return true;
    }

    @Override
    public boolean resolves(Position position, double[][] modes) {
      return left-- > 0;
    }
  }

  /** Shortens the steps at the first point in all free parameters, and stops before or past it. */
  private final class Approaching extends Counting {
    private final int free;
    private final double gap;
    private final boolean past;
    private Position tip;
    private Position next;
    private Position point;

    Approaching(int free, double gap, boolean past) {
      super(0);
      this.free = free;
      this.gap = gap;
      this.past = past;
    }

    @Override
    public void advanced(Supplier<Diagram> soFar, Optional<Diagnostic> milestone) {
      super.advanced(soFar, milestone);
      tip = next;
    }

    @Override
    public boolean resolves(Position position, double[][] modes) {
      next = position;
      return point == null;
    }

    @Override
    public boolean resolves(Root root) throws NoConvergence {
      if (root.extended().free().length < free) {
        return true;
      }
      Position step = next.minus(tip);
      if (Math.hypot(step.state()[0], step.parameters()[0]) > gap) {
        throw new NoConvergence(Cause.FAST_TESTS);
      }
      point = root.position();
      return past;
    }
  }

  static Stream<Arguments> approaches() {
    return Stream.of(
            Shape.FOLD_AHEAD,
            Shape.FOLD_ON_BACKWARD_LEG,
            Shape.PITCHFORK_AHEAD,
            Shape.PITCHFORK_ON_BACKWARD_LEG,
            Shape.PITCHFORK_FROM_ITS_SIDE,
            Shape.CROSSING,
            Shape.CUSP_AHEAD,
            Shape.CUSP_ON_BACKWARD_LEG)
        .flatMap(
            shape ->
                Stream.of(1e-3, 1e-6)
                    .flatMap(
                        gap -> Stream.of(false, true).map(past -> Arguments.of(shape, gap, past))));
  }

  /** The finer energy has the point at its mirror image in the tip. */
  @ParameterizedTest
  @MethodSource("approaches")
  void findsOnceAPointThatMovesToTheOtherSideOfTheTip(Shape shape, double gap, boolean past)
      throws NoConvergence {
    Exploration exploration = shape.shifted(0, 0).begin(shape.free());
    Approaching monitor = new Approaching(shape.free(), gap, past);
    assertFalse(exploration.run(monitor));
    Position move = monitor.tip.minus(monitor.point).times(2);
    double da = move.state()[0];
    double dl = move.parameters()[0];
    assertTrue(Math.hypot(da, dl) > 0 && Math.hypot(da, dl) <= 2 * gap);

    moveTo(exploration, shape.shifted(da, dl));
    assertTrue(exploration.run(new Listening()));

    assertWhole(shape, exploration, "moved by " + da + ", " + dl);
    SpecialPoint point =
        exploration.diagram().points().stream()
            .min(Comparator.comparingDouble(each -> Math.abs(each.position().state()[0])))
            .orElseThrow();
    assertEquals(da, point.position().state()[0], 1e-10);
    assertEquals(dl, point.position().parameters()[0], 1e-10);
  }

  /** The finer level may move a branch point of the exact branch a = 0 past several samples. */
  @ParameterizedTest
  @CsvSource({
    "PITCHFORK_AHEAD, 0.1",
    "PITCHFORK_AHEAD, -0.1",
    "PITCHFORK_ON_BACKWARD_LEG, 0.1",
    "PITCHFORK_ON_BACKWARD_LEG, -0.1"
  })
  void findsOnceABranchPointThatMovesFar(Shape shape, double dl) throws NoConvergence {
    for (boolean past : new boolean[] {false, true}) {
      events.clear();
      Exploration exploration = shape.shifted(0, 0).begin(1);
      assertFalse(exploration.run(new Approaching(1, 1e-3, past)));
      moveTo(exploration, shape.shifted(0, dl));
      assertTrue(exploration.run(new Listening()));
      assertWhole(shape, exploration, "past: " + past);
      find(exploration.diagram(), "A3", 1e-10, dl);
    }
  }

  /** The forward leg is finished, and the point then moves from the backward one onto it. */
  @Test
  void findsAPointThatMovesToTheOtherSideOfTheStart() throws NoConvergence {
    Shape shape = Shape.PITCHFORK_ON_BACKWARD_LEG;
    Exploration exploration = shape.shifted(0, 1 - 1e-4).begin(1);
    assertFalse(exploration.run(new Approaching(1, Double.POSITIVE_INFINITY, false)));
    moveTo(exploration, shape.shifted(0, 1 + 1e-4));
    assertTrue(exploration.run(new Listening()));
    assertWhole(shape, exploration, "across the start");
  }

  /** The folds are at A = ±10⁻³, and as many modes are unstable before them as after them. */
  @Test
  void findsTwoCloseFoldsThatBothMoveBehindTheTip() throws NoConvergence {
    Exploration exploration = Shape.CLOSE_FOLDS.shifted(0, 0).begin(1);
    assertFalse(exploration.run(new Approaching(1, 1e-3, false)));
    moveTo(exploration, Shape.CLOSE_FOLDS.shifted(-4e-3, 0));
    assertTrue(exploration.run(new Listening()));
    assertWhole(Shape.CLOSE_FOLDS, exploration, "both behind");
  }

  /** The curve of folds ends on a face, where the finer level's curve ends a little farther on. */
  @ParameterizedTest
  @ValueSource(doubles = {2e-3, -2e-3})
  void knowsACurveAgainAtItsEndOnAFace(double dl) throws NoConvergence {
    Exploration exploration = Shape.CUSP_AHEAD.shifted(0, 0).begin(2);
    Monitor untilTheFoldsAreFinished =
        new Counting(0) {
          @Override
          public boolean resolves(Position position, double[][] modes) {
            return Collections.frequency(events, ContinuationKind.CURVE_FINISHED) < 2;
          }
        };
    assertFalse(exploration.run(untilTheFoldsAreFinished));
    moveTo(exploration, Shape.CUSP_AHEAD.shifted(0, dl));
    assertTrue(exploration.run(new Listening()));
    assertWhole(Shape.CUSP_AHEAD, exploration, "after the folds");
  }

  @ParameterizedTest
  @EnumSource
  void findsEverythingOnceWhereverTheLevelChanges(Shape shape) throws NoConvergence {
    Trial coarse = shape.shifted(0, 0);
    Trial fine = shape.shifted(2e-4, -1e-4);
    for (int steps = 0; ; steps += steps < 40 ? 1 : steps / 5) {
      events.clear();
      Exploration exploration = coarse.begin(shape.free());
      if (exploration.run(new Counting(steps))) {
        assertTrue(steps > 10);
        break;
      }
      moveTo(exploration, fine);
      assertTrue(exploration.run(new Listening()));
      assertWhole(shape, exploration, "after " + steps + " steps");
    }
  }

  /**
   * The levels converge: their errors alternate, and shrink by a third each time. Each lasts a step
   * longer, since it retraces a stretch.
   */
  @ParameterizedTest
  @EnumSource
  void findsEverythingOnceOverManyLevels(Shape shape) throws NoConvergence {
    double shift = 2e-4;
    Exploration exploration = shape.shifted(shift, shift).begin(shape.free());
    int levels = 1;
    for (; !exploration.run(new Counting(10 + levels)); levels++) {
      assertTrue(levels < 200, "the search does not get on");
      shift *= -2.0 / 3;
      moveTo(exploration, shape.shifted(shift, shift));
    }
    assertTrue(levels > 2);
    assertWhole(shape, exploration, levels + " levels");
  }

  /** The fold's curve has a² = −L, so it passes each of these values twice. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, -1e-4})
  void listsEachStopOnceWhereverTheLevelChanges(double shift) throws NoConvergence {
    Trial coarse = Shape.FOLD_AHEAD.shifted(0, 0).stopAt(0, -1).stopAt(0, -0.25);
    Trial fine = Shape.FOLD_AHEAD.shifted(0, shift);
    double far = Math.sqrt(1 + shift);
    double near = Math.sqrt(0.25 + shift);
    for (int steps = 0; ; steps++) {
      Exploration exploration = coarse.begin(1);
      if (exploration.run(new Counting(steps))) {
        assertTrue(steps > 10);
        break;
      }
      moveTo(exploration, fine);
      assertTrue(exploration.run(Monitor.NONE));
      double[] states =
          exploration.diagram().branches().getFirst().samples().stream()
              .flatMap(sample -> sample.point().stream())
              .mapToDouble(point -> point.position().state()[0])
              .toArray();
      assertArrayEquals(new double[] {far, near, 0, -near, -far}, states, 1e-10, "after " + steps);
      assertEquals(5, exploration.diagram().points().size());
    }
  }

  /** The finer energy has lost the folds that the coarser one found. */
  @Test
  void warnsOfAPointThatItsCurveNoLongerPasses() throws NoConvergence {
    Exploration exploration = Shape.CLOSE_FOLDS.shifted(0, 0).begin(1);
    assertFalse(exploration.run(new Approaching(1, 1e-3, true)));
    moveTo(
        exploration,
        Trial.potential("a^4/4+a^2/200-l1*a+b^2", "a b")
            .parameter("l1", -1, -3, 3)
            .parameter("l2", 0, -1, 1));
    assertTrue(exploration.run(new Listening()));
    List<Diagnostic.Kind> kinds = exploration.warnings().stream().map(Diagnostic::kind).toList();
    assertEquals(List.of(ContinuationKind.POINT_MISSED), kinds);
  }

  private static void moveTo(Exploration exploration, Trial finer) {
    Metric metric = exploration.diagram().metric().on(finer.energy());
    exploration.moveTo(new Continuation(metric, () -> false), IDENTITY);
  }

  private void assertWhole(Shape shape, Exploration exploration, String when) {
    Diagram diagram = exploration.diagram();
    String where = when + ": " + summary(diagram);
    assertEquals(List.of(), exploration.warnings(), where);
    assertEquals(shape.points, diagram.points().size(), "points, " + where);
    assertEquals(shape.curves, diagram.branches().size(), "curves, " + where);
    assertEquals(shape.closed, curves(diagram, Reason.CLOSED), "closed curves, " + where);
    assertEquals(shape.curves - shape.closed, curves(diagram, Reason.RANGE), "ends, " + where);
    assertEquals(
        shape.points,
        Collections.frequency(events, ContinuationKind.POINT_LOCATED),
        "located, " + where);
    assertEquals(
        shape.curves,
        Collections.frequency(events, ContinuationKind.CURVE_FINISHED),
        "finished, " + where);
    Set<SpecialPoint> onCurves = new HashSet<>();
    for (Branch branch : diagram.branches()) {
      // A closed curve ends at the sample that it began with.
      List<SpecialPoint> passed =
          branch.samples().stream()
              .skip(branch.ends().getLast().reason() == Reason.CLOSED ? 1 : 0)
              .flatMap(sample -> sample.point().stream())
              .toList();
      assertEquals(Set.copyOf(passed).size(), passed.size(), "passages, " + where);
      onCurves.addAll(passed);
    }
    assertTrue(onCurves.equals(Set.copyOf(diagram.points())), "points on curves, " + where);
  }
}
