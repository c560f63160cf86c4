package org.cuspoid.continuation.provisional;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Position;

/**
 * The bifurcation diagram of an energy: branches and points in the order of discovery, each once.
 * It is a value. A curve is traced against one, and what it finds is {@link #merged} afterwards.
 */
public record Diagram(
    Metric metric, List<Branch> branches, List<SpecialPoint> points, List<Doubt> doubts) {
  /** A place on a curve of a system where something may have been missed. */
  public record Doubt(
      ContinuationKind kind, Position position, DefiningSystem system, Diagnostic cause) {}

  /** Returns the point that a root is, if it is known. */
  public Optional<SpecialPoint> find(Root root) {
    return points.stream()
        .filter(point -> point.root() == root || SamePoint.test(metric, root, point.root()))
        .findFirst();
  }

  /** Returns this diagram with what another has beyond it. */
  public Diagram merged(Diagram part) {
    Map<SpecialPoint, SpecialPoint> known = new IdentityHashMap<>();
    List<SpecialPoint> allPoints = new ArrayList<>(points);
    for (SpecialPoint point : part.points) {
      if (!points.contains(point)) {
        find(point.root())
            .ifPresentOrElse(same -> known.put(point, same), () -> allPoints.add(point));
      }
    }
    List<Branch> allBranches = new ArrayList<>(branches);
    allBranches.addAll(part.identifying(known).branches);
    List<Doubt> allDoubts = new ArrayList<>(doubts);
    for (Doubt doubt : part.doubts) {
      if (allDoubts.stream()
          .noneMatch(other -> areNeighbours(other.position(), doubt.position()))) {
        allDoubts.add(doubt);
      }
    }
    return new Diagram(
        metric, List.copyOf(allBranches), List.copyOf(allPoints), List.copyOf(allDoubts));
  }

  /** Returns this diagram with some points replaced, on all branches, by those that they are. */
  public Diagram identifying(Map<SpecialPoint, SpecialPoint> same) {
    UnaryOperator<Sample> renamed =
        s -> s.at(s.position(), s.point().map(p -> same.getOrDefault(p, p)));
    var all = branches.stream().map(b -> same.isEmpty() ? b : b.map(renamed, b.error())).toList();
    return new Diagram(
        metric, all, points.stream().filter(p -> !same.containsKey(p)).toList(), doubts);
  }

  /** Tells whether a known point nearby makes a system singular, so that its curves may end. */
  public boolean isSingularNear(Position position, DefiningSystem system) {
    return system.kernel() > 0
        && points.stream()
            .filter(
                point -> point.branchPoint() || point.verdict().kernelDimension() > system.kernel())
            .anyMatch(point -> areNeighbours(point.position(), position));
  }

  /**
   * Returns the curves that were cut short, points that lost theirs, and doubts that no degenerate
   * point explains.
   */
  public List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>();
    for (int c = 0; c < branches.size(); c++) {
      Branch branch = branches.get(c);
      for (int side = 0; side < branch.ends().size(); side++) {
        Branch.End end = branch.ends().get(side);
        Sample sample = side == 0 ? branch.samples().getFirst() : branch.samples().getLast();
        if (end.reason() == Reason.FAILED || end.reason() == Reason.STEPS) {
          warnings.add(
              ContinuationKind.CURVE_CUT_SHORT.at(
                  sample.position().parameters(), branch.type(), c + 1, end.cause()));
        }
      }
    }
    List<SpecialPoint> passedBy = new ArrayList<>(branches.isEmpty() ? List.of() : points);
    branches.forEach(
        branch -> branch.samples().forEach(each -> each.point().ifPresent(passedBy::remove)));
    for (SpecialPoint point : passedBy) {
      warnings.add(
          ContinuationKind.POINT_MISSED.at(point.position().parameters(), Cause.PASSED_BY.with()));
    }
    for (Doubt doubt : doubts) {
      if (!isSingularNear(doubt.position(), doubt.system())) {
        warnings.add(doubt.kind().at(doubt.position().parameters(), doubt.cause()));
      }
    }
    return warnings;
  }

  private boolean areNeighbours(Position a, Position b) {
    return metric.at(b).distance(a, b) < Tolerances.NEIGHBOURHOOD;
  }
}
