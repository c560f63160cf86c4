package org.cuspoid.continuation.internal.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.PointClassifier;
import org.cuspoid.continuation.provisional.Branch;
import org.cuspoid.continuation.provisional.Branch.End;
import org.cuspoid.continuation.provisional.ContinuationKind;
import org.cuspoid.continuation.provisional.Diagram;
import org.cuspoid.continuation.provisional.Diagram.Doubt;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.Monitor;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.SamePoint;
import org.cuspoid.continuation.provisional.Sample;
import org.cuspoid.continuation.provisional.Seed;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.singularity.provisional.Position;

/**
 * All that the following of one curve finds. It changes nothing else, and reads a fixed diagram.
 */
public final class Trace {
  private final Seed seed;
  private final Diagram known;
  private final Deque<Sample> samples = new ArrayDeque<>();
  private final List<SpecialPoint> points = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();
  private final List<Sighting> sightings = new ArrayList<>();
  private final List<Exit> exits = new ArrayList<>();
  private final Deque<End> ends = new ArrayDeque<>();
  private double error = Tolerances.CURVE_ERROR;

  /** How many samples there were when the present direction was begun. */
  private int settled;

  private Optional<Suspension> suspension = Optional.empty();

  /** A special point, the root that this curve found it by, and the curve's direction there. */
  public record Sighting(SpecialPoint point, Root root, Position direction) {}

  /** A point at which the curve meets a bound of a parameter. */
  public record Exit(Root root, int parameter) {}

  /**
   * A curve that needs a finer resolution.
   *
   * @param last its last end, if that was reached
   * @param tip where it stopped growing
   */
  public record Suspension(Branch sofar, Optional<End> last, int settled, Root tip) {}

  Trace(Seed seed, Diagram known, Optional<Suspension> begun) {
    this.seed = seed;
    this.known = known;
    if (begun.isPresent()) {
      samples.addAll(begun.get().sofar().samples());
      begun.get().last().ifPresent(ends::add);
      error = begun.get().sofar().error();
      settled = begun.get().settled();
    }
  }

  /** Returns the new points and doubts, and the branch unless it is suspended. */
  public Diagram found() {
    List<Branch> own = suspension.isPresent() ? List.of() : List.of(branch());
    return new Diagram(known.metric(), own, List.copyOf(points), List.copyOf(doubts));
  }

  /** Returns the seed from which a finer resolution finds the same start and direction. */
  public Seed seed() {
    return seed;
  }

  /** Returns the special points that were met. */
  public List<Sighting> sightings() {
    return sightings;
  }

  /** Returns where the curve leaves the box. */
  public List<Exit> exits() {
    return exits;
  }

  /** Returns what a finer resolution needs to go on, if the curve is not finished. */
  public Optional<Suspension> suspension() {
    return suspension;
  }

  Diagram whole() {
    return known.merged(found());
  }

  boolean isForward() {
    return ends.isEmpty();
  }

  /** Returns the samples, in the order in which the present direction passes them. */
  Deque<Sample> leg() {
    return isForward() ? samples : samples.reversed();
  }

  void settle() {
    settled = samples.size();
  }

  int steps() {
    return samples.size() - settled;
  }

  void end(End end) {
    ends.addFirst(end);
    settle();
  }

  void suspend(Root tip) {
    suspension = Optional.of(new Suspension(branch(), ends.stream().findFirst(), settled, tip));
  }

  void doubt(Position position, Diagnostic cause) {
    doubts.add(
        new Doubt(ContinuationKind.POINT_MISSED, position, seed.root().extended().system(), cause));
  }

  /** Adds a sample, or marks the one before it if that is the same point. */
  void add(Sample sample, Metric metric) {
    Sample outer = leg().peekLast();
    if (outer == null
        || !SamePoint.explains(0, metric.distance(outer.position(), sample.position()))) {
      leg().addLast(sample);
    } else if (sample.point().isPresent()) {
      leg().addLast(leg().removeLast().at(outer.position(), sample.point()));
    }
  }

  /** Returns the point at a root, classified now or when it was first met. */
  SpecialPoint identify(Root root, Newton newton, Monitor monitor) throws NoConvergence {
    Optional<SpecialPoint> met = find(root);
    SpecialPoint point =
        met.isPresent() ? met.get() : new PointClassifier(newton).examine(root).requirePassed();
    met = met.or(() -> find(point.root()));
    if (met.isEmpty()) {
      points.add(point);
      double[] place = point.position().parameters();
      var located = ContinuationKind.POINT_LOCATED.at(place, point.verdict().type());
      monitor.advanced(this::whole, Optional.of(located));
    }
    return met.orElse(point);
  }

  private Optional<SpecialPoint> find(Root root) {
    return known.find(root).or(() -> found().find(root));
  }

  private Branch branch() {
    List<End> both = ends.size() == 2 ? List.copyOf(ends) : List.of();
    return new Branch(seed.root().extended(), seed.type(), List.copyOf(samples), both, error);
  }
}
