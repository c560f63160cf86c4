package org.cuspoid.continuation.internal.trace;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Poles;
import org.cuspoid.continuation.internal.trace.Stepper.Step;
import org.cuspoid.continuation.internal.trace.Trace.Exit;
import org.cuspoid.continuation.internal.trace.Trace.Sighting;
import org.cuspoid.continuation.internal.trace.Trace.Suspension;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Branch.End;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.Diagram;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Monitor;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Region;
import org.cuspoid.continuation.provisional.Region.Stop;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.SamePoint;
import org.cuspoid.continuation.provisional.Sample;
import org.cuspoid.continuation.provisional.Seed;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.singularity.provisional.Position;

/**
 * The pseudo-arclength loop, for a curve of any extended system. A step is accepted once every zero
 * of a test function in it is explained by a located point, and is halved otherwise. The curve ends
 * at the edge of the region, on a known curve, or where no step of the shortest length can be made.
 */
public final class Tracer {
  private static final End DEGENERATE = new End(Reason.JOINED, Cause.DEGENERATE_POINT.with());
  private static final End UNRESOLVED = new End(Reason.FAILED, Cause.UNRESOLVED.with());

  private final Seed seed;
  private final ExtendedSystem extended;
  private final Region region;
  private final Diagram known;
  private final Newton newton;
  private final Monitor monitor;
  private final Stepper stepper;
  private final Detector detector;
  private Trace trace;
  private CurvePoint start;
  private CurvePoint here;
  private ModeLedger ledger;

  /** Prepares to follow the curve through a seed, among those that are known. */
  public Tracer(Seed seed, Region region, Diagram known, Newton newton, Monitor monitor) {
    this.seed = seed;
    this.region = region;
    this.known = known;
    this.newton = newton;
    this.monitor = monitor;
    extended = seed.root().extended();
    stepper = new Stepper(extended, region, newton);
    detector = new Detector(extended, newton);
  }

  /**
   * Follows it to both its ends, or on from where a coarser resolution left it.
   *
   * @throws NoConvergence if no curve leads away from the seed
   */
  public Trace trace(Optional<Suspension> begun) throws NoConvergence {
    start = stepper.start(seed.root(), seed.heading());
    stepper.requireCurve(start);
    trace = new Trace(transversal(), known, begun);
    Optional<CurvePoint> tip = begun.flatMap(suspension -> reenter(suspension.tip().bordering()));
    if (tip.isEmpty()) {
      trace = new Trace(trace.seed(), known, Optional.empty());
    }
    if (trace.isForward()) {
      Optional<End> last = follow(tip.orElse(start));
      if (last.isEmpty()) {
        return trace;
      }
      trace.end(last.get());
      Optional<End> first = endBehind(last.get());
      if (first.isPresent()) {
        trace.end(first.get());
        return trace;
      }
      tip = Optional.empty();
    }
    start = start.reversed();
    follow(tip.orElse(start)).ifPresent(trace::end);
    return trace;
  }

  /** At a fold, a heading along the parameter fixes neither the start nor which way is forward. */
  private Seed transversal() {
    boolean crosses =
        Stepper.angle(start, seed.heading(), start.tangent()) < Tolerances.WIDEST_HEADING;
    return crosses
        ? seed
        : new Seed(seed.root(), seed.type(), start.tangent(), seed.bothWays(), seed.origin());
  }

  /** Returns the first end, if it needs no following. */
  private Optional<End> endBehind(End last) {
    if (last.reason() == Reason.CLOSED || last.reason() == Reason.CANCELLED) {
      return Optional.of(last);
    }
    End oneWay =
        seed.origin().isPresent()
            ? new End(Reason.JOINED, Cause.FROM_BRANCH_POINT.with())
            : new End(Reason.RANGE, Cause.ONE_WAY.with());
    return seed.bothWays() ? Optional.empty() : Optional.of(oneWay);
  }

  /** Returns the end in the present direction, unless the curve is suspended before it. */
  private Optional<End> follow(CurvePoint from) {
    here = from;
    try {
      if (trace.leg().isEmpty()) {
        begin();
      }
      End end = march();
      if (end == UNRESOLVED && monitor.canRefine()) {
        // If no step could be made, the start and its points are as doubtful as the step.
        trace =
            trace.isForward() && here == start
                ? new Trace(trace.seed(), known, Optional.empty())
                : trace;
        trace.suspend(root(here));
        return Optional.empty();
      }
      return Optional.of(end);
    } catch (CancellationException stopped) {

      return Optional.of(new End(Reason.CANCELLED, Cause.CANCELLED.with()));
    }
  }

  /** Enters the start with the points that it is. */
  private void begin() {
    seed.origin().ifPresent(origin -> add(Sample.of(origin, extended.system())));
    add(start.sample(extended.system()));
    detector.inspect(start).ifPresent(root -> sight(root, start));
    for (Stop stop : region.stops()) {
      if (extended.frees(stop.parameter())
          && start.position().parameters()[stop.parameter()] == stop.value()) {
        mark(root(start).of(extended.holding(stop.parameter()), Tolerances.FULL_ACCURACY));
      }
    }
    trace.settle();
  }

  /**
   * Returns where to go on, unless the curve has to be begun anew. A point that lay ahead at the
   * coarser resolution may lie behind here. So the last stretch is followed again, from a sample
   * whose test functions have kept their signs, as those at the start must have if a leg is yet to
   * leave it.
   */
  private Optional<CurvePoint> reenter(Bordering bordering) {
    boolean backwardToCome = trace.steps() > 0 && trace.isForward() && seed.bothWays();
    if (backwardToCome && !start.sample(extended.system()).agreesWith(trace.leg().getFirst())) {
      return Optional.empty();
    }
    for (double back = 0; trace.steps() > 0; ) {
      Sample outer = trace.leg().removeLast();
      Position tip = outer.position();
      Chord step = new Chord(trace.leg().getLast().position(), tip, known.metric().at(tip));
      // Points keep their order along a curve, so none can have moved behind a singular one.
      boolean far =
          back >= Tolerances.RETRACED
              || trace
                  .leg()
                  .getLast()
                  .point()
                  .filter(p -> p.extended().free().length == extended.free().length)
                  .isPresent();
      Optional<CurvePoint> there =
          far && outer.point().isEmpty() ? stepper.enter(step, bordering) : Optional.empty();
      if (there.isPresent() && there.get().sample(extended.system()).agreesWith(outer)) {
        trace.add(there.get().sample(extended.system()), step.metric());
        return there;
      }
      back += step.length();
    }
    return Optional.empty();
  }

  private End march() {
    ledger = new ModeLedger(here);
    double length = Math.min(Tolerances.FIRST_STEP, region.longestStep());
    Diagnostic obstacle = Cause.NO_CURVE.with();
    for (int steps = trace.steps(); steps < region.maxSteps(); ) {
      Optional<Stop> leaving = stepper.leavingAt(here, length);
      if (leaving.isPresent() || length < Tolerances.SHORTEST_STEP) {
        return leaving.isPresent() ? endOn(leaving.get(), here) : stuck(obstacle);
      }
      if (steps == 0 && stepper.excess(here.position()) >= 0) {
        return atMaxNorm();
      }
      length = Math.min(length, reach());
      try {
        Step step = stepper.step(here, length);
        Optional<End> end = accept(step, steps);
        if (end.isPresent()) {
          return end.get();
        }
        length = Math.min(region.longestStep(), length * step.growth());
        here = step.end();
        steps++;
      } catch (NoConvergence failure) {
        obstacle = failure.reason();
        length /= 2;
      }
    }
    return new End(Reason.STEPS, Cause.STEP_LIMIT.with(region.maxSteps()));
  }

  /** A step may pass the nearest predicted zero, but not by so much that another hides behind. */
  private double reach() {
    double nearest =
        here.testFunctions().mapToDouble(TestFunction::reach).filter(r -> r > 0).min().orElse(1);
    return Math.max(Tolerances.OVERSHOOT * nearest, Tolerances.STEP_OVER_TOUCH);
  }

  /** Records a step, or throws if it is too long to tell what it holds. */
  private Optional<End> accept(Step step, int steps) throws NoConvergence {
    boolean closes = steps > 2 && returnsToStart(step.end());
    CurvePoint to = closes ? stepper.arrive(here, start.position()) : step.end();
    Chord chord = new Chord(here.position(), to.position(), here.metric());
    if (!monitor.resolves(to.position(), to.bordering().all())) {
      return Optional.of(UNRESOLVED);
    }
    if (!region.neighbourhood().test(to.position())) {
      return Optional.of(new End(Reason.RANGE, Cause.NEIGHBOURHOOD.with()));
    }
    Optional<Root> root = explain(to, chord);
    if (root.isPresent() && !monitor.resolves(root.get())) {
      return Optional.of(UNRESOLVED);
    }
    Optional<Sighting> seen = root.isEmpty() ? Optional.empty() : identify(root.get(), chord);
    boolean explained = seen.isPresent();
    if (explained && steps > 1 && hasJustPassed(seen.get().point())) {
      if (trace.whole().isSingularNear(to.position(), extended.system())) {
        return Optional.of(DEGENERATE);
      }
      seen = Optional.empty();
    }
    seen = seen.filter(each -> !isBesideOrigin(each));
    audit(to, explained, steps == 0 && seed.origin().isEmpty());
    record(chord, seen);
    if (seen.isPresent() && seed.origin().equals(seen.map(Sighting::point))) {
      return Optional.of(new End(Reason.CLOSED, Cause.BACK_TO_BRANCH_POINT.with()));
    }
    if (seen.isPresent() && Coverage.covers(known, root(to), newton)) {
      return Optional.of(new End(Reason.JOINED, Cause.KNOWN_CURVE.with()));
    }
    add(to.sample(extended.system()));
    return closes ? Optional.of(new End(Reason.CLOSED, Cause.BACK_TO_START.with())) : end(step);
  }

  /**
   * Looks for a point too flat to have shown itself: at the start, or where modes turn unstable.
   */
  private void audit(CurvePoint to, boolean explained, boolean atStart) {
    boolean balanced = ledger.balances(to, explained);
    if (!balanced || atStart) {
      Optional<Root> flat = detector.inspectFlat(here, to);
      flat.ifPresent(each -> sight(each, here));
      if (!balanced && flat.isEmpty()) {
        trace.doubt(here.position(), Cause.UNEXPLAINED_INDEX.with());
      }
    }
  }

  /** A curve meets one point in two steps running only where its own system is singular. */
  private boolean hasJustPassed(SpecialPoint point) {
    return trace.leg().reversed().stream()
        .skip(1)
        .limit(1)
        .anyMatch(sample -> sample.point().orElse(null) == point);
  }

  /**
   * A nearly symmetric crossing has a fold so close by that the two cannot be told apart. Meeting
   * it is no return to the branch point.
   */
  private boolean isBesideOrigin(Sighting seen) {
    SpecialPoint point = seen.point();
    // The curve has come as far as the fold, and a step or two beyond it.
    double error = 3 * (seen.root().error() + point.root().error());
    return seed.origin().equals(Optional.of(point))
        && trace.leg().stream()
            .allMatch(
                sample ->
                    SamePoint.explains(
                        error, here.metric().distance(point.position(), sample.position())));
  }

  /** Returns the special point in a step, if there is one; throws if the step must be shorter. */
  private Optional<Root> explain(CurvePoint to, Chord chord) throws NoConvergence {
    Optional<Root> root;
    try {
      root = chord.length() == 0 ? Optional.empty() : detector.inspect(here, to);
      if (root.isPresent() && !region.contains(root.get().position(), here.metric())) {
        throw new NoConvergence(Cause.EXCURSION);
      }
    } catch (NoConvergence unexplained) {
      root = passOver(chord, unexplained);
    }
    // Across a pole an eigenvalue changes its sign, so only such steps need the test.
    if ((root.isPresent() || here.negative() != to.negative())
        && Poles.lieBetween(here.metric().energy(), chord.start(), chord.end())) {
      throw new NoConvergence(Cause.POLE);
    }
    return root;
  }

  private Optional<Sighting> identify(Root root, Chord chord) throws NoConvergence {
    try {
      return Optional.of(new Sighting(trace.identify(root, newton, monitor), root, here.tangent()));
    } catch (NoConvergence failed) {
      return passOver(chord, failed);
    }
  }

  private <T> Optional<T> passOver(Chord chord, NoConvergence cause) throws NoConvergence {
    if (chord.length() >= Tolerances.FINEST_STEP) {
      throw cause;
    }
    trace.doubt(chord.end(), cause.reason());
    return Optional.empty();
  }

  private boolean returnsToStart(CurvePoint to) {
    Root first = new Root(extended, start.position(), here.bordering(), Tolerances.CURVE_ERROR);
    return here.metric().dot(here.tangent(), start.tangent(), here.position())
            > Tolerances.SAME_WAY_COSINE
        && new Chord(here.position(), to.position(), here.metric())
            .curvePassesThrough(first, newton);
  }

  private Optional<End> end(Step step) {
    CurvePoint to = step.end();
    if (step.bound().isPresent() || step.atMaxNorm()) {
      detector.inspect(to).ifPresent(root -> sight(root, to));
      return Optional.of(step.atMaxNorm() ? atMaxNorm() : endOn(step.bound().get(), to));
    }
    boolean unbounded =
        Double.isInfinite(region.maxNorm())
            && to.metric().amplitude() > Tolerances.UNBOUNDED_GROWTH * start.metric().amplitude();
    return unbounded
        ? Optional.of(new End(Reason.MAX_U, Cause.UNBOUNDED.with()))
        : Optional.empty();
  }

  /** Enters the special point of a step, and the stops on either side of it. */
  private void record(Chord chord, Optional<Sighting> seen) throws NoConvergence {
    Position middle = seen.map(each -> each.root().position()).orElse(chord.end());
    List<Root> before =
        stepper.stopsOn(new Chord(chord.start(), middle, chord.metric()), here.bordering());
    List<Root> after =
        stepper.stopsOn(new Chord(middle, chord.end(), chord.metric()), here.bordering());
    before.forEach(this::mark);
    if (seen.isPresent()) {
      add(seen.get().point(), seen.get().root());
      trace.sightings().add(seen.get());
    }
    after.forEach(this::mark);
  }

  private Optional<SpecialPoint> mark(Root root) {
    try {
      SpecialPoint point = trace.identify(root, newton, monitor);
      add(point, root);
      return Optional.of(point);
    } catch (NoConvergence cause) {
      trace.doubt(root.position(), cause.reason());
      return Optional.empty();
    }
  }

  private void sight(Root root, CurvePoint near) {
    mark(root).ifPresent(point -> trace.sightings().add(new Sighting(point, root, near.tangent())));
  }

  /** A pattern's point may have been met first at another phase, which is not on this curve. */
  private void add(SpecialPoint point, Root root) {
    Sample sample = Sample.of(point, extended.system());
    boolean held = root.bordering().phaseConditions().length > 0;
    add(held ? sample.at(root.position(), sample.point()) : sample);
  }

  private void add(Sample sample) {
    trace.add(sample, here.metric());
    monitor.advanced(trace::whole, Optional.empty());
  }

  /** A curve that only touches the region at a bound cannot step, and that is no failure. */
  private End stuck(Diagnostic obstacle) {
    if (trace.whole().isSingularNear(here.position(), extended.system())) {
      return DEGENERATE;
    }
    return stepper
        .boundAt(here)
        .filter(
            bound ->
                here == start && Math.abs(here.rate(bound.parameter())) < Tolerances.GRAZING_RATE)
        .map(bound -> endOn(bound, here))
        .orElse(new End(Reason.FAILED, Cause.STUCK.with(obstacle)));
  }

  private End endOn(Stop bound, CurvePoint last) {
    stepper
        .exactlyOn(bound, root(last))
        .ifPresent(exact -> trace.exits().add(new Exit(exact, bound.parameter())));
    return new End(Reason.RANGE, Cause.BOUND.with(bound.parameter(), bound.value()));
  }

  private End atMaxNorm() {
    return new End(Reason.MAX_U, Cause.MAX_U.with(region.maxNorm()));
  }

  private Root root(CurvePoint point) {
    return new Root(extended, point.position(), point.bordering(), Tolerances.CURVE_ERROR);
  }
}
