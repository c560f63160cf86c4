package org.cuspoid.continuation.internal.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Poles;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.continuation.internal.trace.Region.Stop;
import org.cuspoid.continuation.internal.trace.Stepper.Step;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Position;

/** The continuation loop: follows one curve of any defining system to both its ends. */
public final class Tracer {
  private static final double FIRST_STEP = 0.01;
  private static final double SHORTEST_STEP = 1e-11;

  /**
   * No whole number, for a zero of multiplicity m lies at exactly m times its predicted distance.
   */
  private static final double OVERSHOOT = 3.6;

  /** A state this many times the problem's own amplitude is on its way to infinity. */
  private static final double UNBOUNDED = 1e6;

  private static final CurveEnd DEGENERATE_END =
      new CurveEnd(Reason.JOINED, "it runs into a more degenerate point");

  private final Seed seed;
  private final Region region;
  private final Atlas atlas;
  private final List<String> names;
  private final Stepper stepper;
  private final Detector detector;
  private final Curve curve;
  private final double firstAmplitude;
  private final List<Sighting> sightings = new ArrayList<>();
  private final List<Exit> exits = new ArrayList<>();
  private boolean forward;
  private ModeLedger ledger;

  /** A special point, the root that this curve found it by, and the curve's direction there. */
  public record Sighting(SpecialPoint point, Root root, Position direction) {}

  /** A point at which the curve meets a bound of a parameter. */
  public record Exit(Position position, Frame frame, int parameter) {}

  /** A finished curve, and the places on it that other curves start from. */
  public record Trace(Curve curve, List<Sighting> sightings, List<Exit> exits) {}

  private Tracer(Seed seed, Singularity type, Region region, Atlas atlas, List<String> names) {
    this.seed = seed;
    this.region = region;
    this.atlas = atlas;
    this.names = names;
    stepper = new Stepper(seed.target(), region, atlas.newton());
    detector = new Detector(seed.target(), atlas.newton());
    curve = new Curve(seed.target(), type);
    firstAmplitude = atlas.newton().scales().at(seed.position()).amplitude();
  }

  /**
   * Follows the curve through a seed and enters it in the atlas.
   *
   * @param names those of the parameters, for saying where the curve ends
   * @throws NoConvergence if no curve leads away from the seed
   */
  public static Trace trace(
      Seed seed, Singularity type, Region region, Atlas atlas, List<String> names)
      throws NoConvergence {
    return new Tracer(seed, type, region, atlas, names).run();
  }

  private Trace run() throws NoConvergence {
    Waypoint start = stepper.start(seed.position(), seed.frame(), seed.heading());
    stepper.requireCurve(start);
    atlas.add(curve);
    forward = true;
    seed.origin().ifPresent(origin -> add(Sample.of(origin, seed.target().system()), start));
    add(Sample.of(start, seed.target().system()), start);
    CurveEnd last = follow(start);
    CurveEnd first;
    if (last.reason() == Reason.CLOSED || last.reason() == Reason.CANCELLED) {
      first = last;
    } else if (seed.bothWays()) {
      forward = false;
      first = follow(start.reversed());
    } else if (seed.origin().isPresent()) {
      first = new CurveEnd(Reason.JOINED, "it starts at a branch point");
    } else {
      first = new CurveEnd(Reason.RANGE, "it was followed in one direction from here");
    }
    curve.finish(first, last);
    atlas.watcher().finished(curve);
    return new Trace(curve, sightings, exits);
  }

  private CurveEnd follow(Waypoint start) {
    try {
      if (forward) {
        inspectEnd(start);
        region.stops().stream()
            .filter(stop -> isAt(start, stop))
            .forEach(stop -> markStart(start, stop));
      }
      return march(start);
    } catch (CancellationException stopped) {
      return new CurveEnd(Reason.CANCELLED, "the run was stopped");
    }
  }

  private CurveEnd march(Waypoint start) {
    ledger = new ModeLedger(start);
    Waypoint here = start;
    double length = Math.min(FIRST_STEP, region.longestStep());
    String obstacle = "";
    int steps = 0;
    while (steps < region.maxSteps()) {
      Optional<Stop> leaving = stepper.leavingAt(here, length);
      if (leaving.isPresent() || length < SHORTEST_STEP) {
        return leaving.isPresent() ? endOn(leaving.get(), here) : stuck(here, obstacle);
      }
      if (steps == 0 && stepper.excess(here.position()) >= 0) {
        return atMaxNorm();
      }
      try {
        Step step = stepper.step(here, Math.min(length, reach(here)));
        Optional<CurveEnd> end = accept(start, here, step, steps);
        if (end.isPresent()) {
          return end.get();
        }
        length = Math.min(region.longestStep(), Math.min(length, reach(here)) * step.growth());
        here = step.end();
        steps++;
      } catch (NoConvergence failure) {
        obstacle = failure.getMessage();
        length = Math.min(length, reach(here)) / 2;
      }
    }
    return new CurveEnd(Reason.STEPS, "it was cut short after " + steps + " steps");
  }

  /** A step may pass the nearest predicted zero, but not by so much that another hides behind. */
  private static double reach(Waypoint here) {
    double nearest = here.signals().mapToDouble(Signal::reach).filter(r -> r > 0).min().orElse(1);
    return Math.max(OVERSHOOT * nearest, 1e-3);
  }

  /** Records a step, or throws if it is too long to tell what it holds. */
  private Optional<CurveEnd> accept(Waypoint start, Waypoint from, Step step, int steps)
      throws NoConvergence {
    Waypoint to = step.end();
    Chord chord = new Chord(from.position(), to.position(), from.scales());
    boolean closes = steps > 2 && returnsTo(start, from, chord);
    if (closes) {
      to = stepper.arrive(from, start.position());
      chord = new Chord(from.position(), to.position(), from.scales());
    }
    Optional<CurveEnd> veto = atlas.watcher().veto(to.position(), to.frame().all());
    if (veto.isPresent()) {
      return veto;
    }
    Optional<Root> root = explain(from, to, chord);
    // Across a pole an eigenvalue changes its sign, so only such steps need the test.
    if ((root.isPresent() || from.negative() != to.negative())
        && Poles.lieBetween(from.scales().energy(), from.position(), to.position())) {
      throw new NoConvergence("it reaches a pole of the formula");
    }
    veto = root.flatMap(atlas.watcher()::veto);
    if (veto.isPresent()) {
      return veto;
    }
    Optional<Sighting> seen = root.isEmpty() ? Optional.empty() : identify(root.get(), from, chord);
    boolean explained = seen.isPresent();
    if (explained && steps > 1 && curve.hasJustPassed(seen.get().point(), forward)) {
      if (atlas.hasBranchingOrWiderPointNear(to.position(), seed.target().system())) {
        return Optional.of(DEGENERATE_END);
      }
      seen = Optional.empty();
    }
    seen = seen.filter(each -> !isBesideOrigin(each, from));
    audit(from, to, explained, steps == 0 && seed.origin().isEmpty());
    record(chord, seen, from);
    Optional<SpecialPoint> point = seen.map(Sighting::point);
    if (point.isPresent() && point.equals(seed.origin())) {
      return Optional.of(new CurveEnd(Reason.CLOSED, "it returns to its branch point"));
    }
    if (point.isPresent() && atlas.covers(seed.target(), to.position(), to.frame())) {
      return Optional.of(new CurveEnd(Reason.JOINED, "it runs into a curve found before"));
    }
    add(Sample.of(to, seed.target().system()), to);
    return closes ? Optional.of(new CurveEnd(Reason.CLOSED, "it returns to its start")) : end(step);
  }

  /**
   * Looks for a point too flat to have shown itself: at the start, or where modes turn unstable.
   */
  private void audit(Waypoint from, Waypoint to, boolean explained, boolean atStart) {
    boolean balanced = ledger.balances(to, explained);
    if (!balanced || atStart) {
      Optional<Root> flat = detector.inspectFlat(from, to);
      flat.ifPresent(each -> sight(each, from));
      if (!balanced && flat.isEmpty()) {
        atlas.doubt(
            from.position(),
            seed.target().system(),
            "the number of unstable modes changes where no point was located");
      }
    }
  }

  /**
   * A nearly symmetric crossing has a fold so close by that the two cannot be told apart. Meeting
   * it is no return to the branch point.
   */
  private boolean isBesideOrigin(Sighting seen, Waypoint from) {
    SpecialPoint point = seen.point();
    double blur = 30 * (seen.root().error() + point.root().error());
    return seed.origin().equals(Optional.of(point))
        && curve.samples().stream()
            .allMatch(
                sample -> from.scales().distance(point.position(), sample.position()) <= blur);
  }

  /** Returns the special point in a step, if there is one; throws if the step must be shorter. */
  private Optional<Root> explain(Waypoint from, Waypoint to, Chord chord) throws NoConvergence {
    try {
      Optional<Root> root = chord.length() == 0 ? Optional.empty() : detector.inspect(from, to);
      if (root.isPresent() && !region.contains(root.get().position(), from.scales())) {
        throw new NoConvergence("it leaves the region and returns within one step");
      }
      return root;
    } catch (NoConvergence unexplained) {
      return passOver(chord, unexplained);
    }
  }

  private Optional<Sighting> identify(Root root, Waypoint from, Chord chord) throws NoConvergence {
    try {
      return Optional.of(new Sighting(atlas.register(root), root, from.tangent()));
    } catch (NoConvergence failed) {
      return passOver(chord, failed);
    }
  }

  private <T> Optional<T> passOver(Chord chord, NoConvergence cause) throws NoConvergence {
    if (chord.length() >= Detector.FINEST_STEP) {
      throw cause;
    }
    atlas.doubt(chord.end(), seed.target().system(), cause.getMessage());
    return Optional.empty();
  }

  private boolean returnsTo(Waypoint start, Waypoint from, Chord chord) {
    return from.scales().dot(from.tangent(), start.tangent(), from.position()) > 0.8
        && chord.curvePassesThrough(start.position(), seed.target(), from.frame(), atlas.newton());
  }

  private Optional<CurveEnd> end(Step step) {
    Waypoint to = step.end();
    if (step.bound().isPresent() || step.atMaxNorm()) {
      inspectEnd(to);
      return Optional.of(step.atMaxNorm() ? atMaxNorm() : endOn(step.bound().get(), to));
    }
    if (to.scales().amplitude() > UNBOUNDED * firstAmplitude
        && Double.isInfinite(region.maxNorm())) {
      return Optional.of(new CurveEnd(Reason.MAX_U, "the solution grows without bound"));
    }
    return Optional.empty();
  }

  /** Enters the special point of a step, and the stops on either side of it. */
  private void record(Chord chord, Optional<Sighting> seen, Waypoint from) throws NoConvergence {
    Position middle = seen.map(each -> each.root().position()).orElse(chord.end());
    List<Root> before = stopsOn(new Chord(chord.start(), middle, chord.scales()), from.frame());
    List<Root> after = stopsOn(new Chord(middle, chord.end(), chord.scales()), from.frame());
    before.forEach(stop -> mark(stop, from));
    if (seen.isPresent()) {
      add(Sample.of(seen.get().point(), seed.target().system()), from);
      sightings.add(seen.get());
    }
    after.forEach(stop -> mark(stop, from));
  }

  private List<Root> stopsOn(Chord chord, Frame frame) throws NoConvergence {
    List<Root> roots = new ArrayList<>();
    for (Stop stop : region.stops()) {
      double before = chord.start().parameters()[stop.parameter()] - stop.value();
      double after = chord.end().parameters()[stop.parameter()] - stop.value();
      if (before != 0 && Math.signum(before) != Math.signum(after)) {
        roots.add(stepper.land(chord, stop, frame));
      }
    }
    roots.sort(Comparator.comparingDouble(root -> chord.fractionOf(root.position())));
    return roots;
  }

  private boolean isAt(Waypoint point, Stop stop) {
    return seed.target().frees(stop.parameter())
        && point.position().parameters()[stop.parameter()] == stop.value();
  }

  private void markStart(Waypoint start, Stop stop) {
    Target held = seed.target().holding(stop.parameter());
    mark(new Root(held, start.position(), start.frame(), 1e-11), start);
  }

  private Optional<SpecialPoint> mark(Root root, Waypoint near) {
    try {
      SpecialPoint point = atlas.register(root);
      add(Sample.of(point, seed.target().system()), near);
      return Optional.of(point);
    } catch (NoConvergence cause) {
      atlas.doubt(root.position(), seed.target().system(), cause.getMessage());
      return Optional.empty();
    }
  }

  private void sight(Root root, Waypoint near) {
    mark(root, near).ifPresent(point -> sightings.add(new Sighting(point, root, near.tangent())));
  }

  private void inspectEnd(Waypoint end) {
    detector.inspect(end).ifPresent(root -> sight(root, end));
  }

  private void add(Sample sample, Waypoint near) {
    curve.add(sample, forward, near.scales());
    atlas.watcher().extended(curve);
  }

  /** A curve that only touches the region at a bound cannot step, and that is no failure. */
  private CurveEnd stuck(Waypoint here, String obstacle) {
    if (atlas.hasBranchingOrWiderPointNear(here.position(), seed.target().system())) {
      return DEGENERATE_END;
    }
    return stepper
        .boundAt(here)
        .filter(
            bound ->
                Math.abs(here.rate(bound.parameter())) < 1e-4 && here.position() == seed.position())
        .map(bound -> endOn(bound, here))
        .orElse(new CurveEnd(Reason.FAILED, "it cannot go on: " + obstacle));
  }

  private CurveEnd endOn(Stop bound, Waypoint here) {
    stepper
        .exactlyOn(bound, here)
        .ifPresent(exact -> exits.add(new Exit(exact, here.frame(), bound.parameter())));
    return new CurveEnd(
        Reason.RANGE, names.get(bound.parameter()) + " reached " + Numbers.brief(bound.value()));
  }

  private CurveEnd atMaxNorm() {
    return new CurveEnd(Reason.MAX_U, "max |u| reached " + Numbers.brief(region.maxNorm()));
  }
}
