package org.cuspoid.continuation.internal.trace;

import static org.cuspoid.continuation.provisional.Trial.find;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.provisional.Branch;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.Continuation;
import org.cuspoid.continuation.provisional.Diagram;
import org.cuspoid.continuation.provisional.Monitor;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Sample;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.continuation.provisional.Trial;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The branches a = l1 and a = −l1 cross at the origin. */
class TracerTest {
  private Continuation continuation;
  private Diagram empty;

  private static Trial from(double a) {
    return Trial.potential("a^3/3-l1^2*a", "a").guess("a", a).parameter("l1", 1, -1.5, 2);
  }

  @BeforeEach
  void beginWithNothing() throws NoConvergence {
    continuation = from(1).continuation(1);
    empty =
        new Diagram(continuation.metric(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  private Trace trace(double a, Diagram known) throws NoConvergence {
    Newton newton = new Newton(continuation.metric(), () -> false);
    return new Tracer(from(a).seed(continuation), from(a).region(), known, newton, Monitor.NONE)
        .trace(Optional.empty());
  }

  private static List<SpecialPoint> pointsOn(Branch branch) {
    return branch.samples().stream().flatMap(sample -> sample.point().stream()).toList();
  }

  @Test
  void returnsItsCurveAndLeavesTheKnownDiagramAlone() throws NoConvergence {
    Trace trace = trace(1, empty);
    assertEquals(new Diagram(empty.metric(), List.of(), List.of(), List.of()), empty);
    Branch branch = trace.found().branches().getFirst();
    assertEquals(
        List.of(Cause.BOUND.with(0, -1.5), Cause.BOUND.with(0, 2.0)),
        branch.ends().stream().map(Branch.End::cause).toList());
    double before = Double.NEGATIVE_INFINITY;
    for (Sample sample : branch.samples()) {
      double l1 = sample.position().parameters()[0];
      assertTrue(l1 > before);
      assertEquals(l1, sample.position().state()[0], 1e-10);
      assertEquals(l1 < -1e-10 ? 1 : 0, sample.unstableModes());
      before = l1;
    }
    assertEquals(List.of(find(trace.found(), "A2", 1e-10, 0)), pointsOn(branch));
  }

  @Test
  void curvesTracedSideBySideShareTheirPointOnceMerged() throws NoConvergence {
    Diagram rising = trace(1, empty).found();
    Diagram falling = trace(-1, empty).found();
    assertEquals(1, rising.points().size());
    assertEquals(1, falling.points().size());
    for (List<Diagram> order : List.of(List.of(rising, falling), List.of(falling, rising))) {
      Diagram merged = empty.merged(order.getFirst()).merged(order.getLast());
      assertEquals(order.getFirst().points(), merged.points());
      assertEquals(
          List.of(merged.points(), merged.points()),
          merged.branches().stream().map(TracerTest::pointsOn).toList());
    }
  }

  @Test
  void passesThroughAKnownPointWithoutListingItAgain() throws NoConvergence {
    Diagram known = empty.merged(trace(1, empty).found());
    Diagram found = trace(-1, known).found();
    assertEquals(List.of(), found.points());
    assertEquals(known.points(), pointsOn(found.branches().getFirst()));
  }
}
