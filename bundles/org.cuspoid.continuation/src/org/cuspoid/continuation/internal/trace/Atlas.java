package org.cuspoid.continuation.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.Examiner;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.singularity.provisional.Position;

/** The curves and points that a search has found, each once. */
public final class Atlas {
  private static final double SAME_POINT = 1e-8;

  private final Newton newton;
  private final Watcher watcher;
  private final List<Curve> curves = new ArrayList<>();
  private final List<SpecialPoint> points = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();

  /** A place where something reached zero that could not be located or classified, and why. */
  public record Doubt(Position position, DefiningSystem system, String reason) {}

  /** Creates an empty atlas that measures in the method's scales. */
  public Atlas(Newton newton, Watcher watcher) {
    this.newton = newton;
    this.watcher = watcher;
  }

  /** Returns the curves in the order in which they were begun. */
  public List<Curve> curves() {
    return List.copyOf(curves);
  }

  /** Returns the points in the order in which they were found. */
  public List<SpecialPoint> points() {
    return List.copyOf(points);
  }

  /** Returns the places where a point may have been missed. */
  public List<Doubt> doubts() {
    // Right beside a degenerate point all tests are small, and that point accounts for them.
    return doubts.stream()
        .filter(doubt -> !hasBranchingOrWiderPointNear(doubt.position(), doubt.system()))
        .toList();
  }

  /** Returns the method that all is solved by. */
  public Newton newton() {
    return newton;
  }

  Watcher watcher() {
    return watcher;
  }

  void add(Curve curve) {
    curves.add(curve);
  }

  /** Records a place where a point may have been missed, unless one nearby is on record. */
  public void doubt(Position position, DefiningSystem system, String reason) {
    Scales scales = newton.scales().at(position);
    if (doubts.stream().noneMatch(d -> scales.distance(d.position(), position) < 1e-3)) {
      doubts.add(new Doubt(position, system, reason));
    }
  }

  /**
   * Returns the point at a root, classified now or when it was first met.
   *
   * @throws NoConvergence if the tests show that it is not the point it was taken for
   */
  public SpecialPoint register(Root root) throws NoConvergence {
    Optional<SpecialPoint> known = find(root);
    if (known.isPresent()) {
      return known.get();
    }
    SpecialPoint point = new Examiner(newton).examine(root);
    if (!point.passesItsTests()) {
      throw new NoConvergence("the located point fails its own tests");
    }
    return find(point.root()).orElseGet(() -> add(point));
  }

  /** Tells whether a known point nearby makes a system singular, so that its curves may end. */
  boolean hasBranchingOrWiderPointNear(Position position, DefiningSystem system) {
    Scales scales = newton.scales().at(position);
    return system.kernel() > 0
        && points.stream()
            .filter(
                point -> point.branchPoint() || point.verdict().kernelDimension() > system.kernel())
            .anyMatch(point -> scales.distance(point.position(), position) < 1e-3);
  }

  /** Tells whether a root lies on a curve of its system, other than the one being followed. */
  public boolean covers(Target target, Position position, Frame frame) {
    return curves.stream()
        .filter(curve -> !curve.ends().isEmpty() && curve.target().isSameAs(target))
        .anyMatch(curve -> curve.passesThrough(position, frame, newton));
  }

  private SpecialPoint add(SpecialPoint point) {
    points.add(point);
    watcher.located(point);
    return point;
  }

  private Optional<SpecialPoint> find(Root root) {
    Scales scales = newton.scales().at(root.position());
    return points.stream()
        .filter(
            point ->
                scales.distance(point.position(), root.position())
                    <= SAME_POINT + 10 * (point.root().error() + root.error()))
        .findFirst();
  }
}
