package org.cuspoid.continuation.internal.search;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.Plane;
import org.cuspoid.continuation.internal.trace.Trace.Suspension;
import org.cuspoid.continuation.provisional.Branch;
import org.cuspoid.continuation.provisional.Continuation;
import org.cuspoid.continuation.provisional.ContinuationKind;
import org.cuspoid.continuation.provisional.Diagram;
import org.cuspoid.continuation.provisional.Diagram.Doubt;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.Seed;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.continuation.provisional.Transfer;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Verdict;

/**
 * Takes a search to a finer resolution. Points and seeds are solved for again, so that they can be
 * told from the new ones. Samples are only interpolated.
 */
public final class Prolongation {
  private final Transfer transfer;
  private final Newton newton;
  private final Map<Position, SpecialPoint> points = new IdentityHashMap<>();
  private final Diagram diagram;

  /** Carries a diagram to the resolution of a continuation, which the method belongs to. */
  public Prolongation(Diagram coarse, Transfer transfer, Continuation finer, Newton newton) {
    this.transfer = transfer;
    this.newton = newton;
    coarse.points().forEach(point -> points.put(point.position(), carry(point, finer)));
    List<Doubt> doubts = new ArrayList<>(coarse.doubts());
    doubts.removeIf(doubt -> doubt.kind() == ContinuationKind.BRANCH_MISSED);
    doubts.replaceAll(
        d -> new Doubt(d.kind(), transfer.position(d.position()), d.system(), d.cause()));
    List<Branch> branches = coarse.branches().stream().map(this::carry).toList();
    List<SpecialPoint> images = coarse.points().stream().map(this::image).toList();
    diagram = new Diagram(newton.metric(), branches, images, doubts);
  }

  /** Returns the diagram at the finer resolution. */
  public Diagram diagram() {
    return diagram;
  }

  /** Returns a task at the finer resolution, or throws if its curve cannot be found there. */
  public Task carry(Task task) throws NoConvergence {
    List<Seed> seeds = new ArrayList<>();
    for (Seed seed : task.seeds()) {
      seeds.add(carry(seed));
    }
    var begun =
        task.begun()
            .map(
                b ->
                    new Suspension(
                        carry(b.sofar()), b.last(), b.settled(), transfer.root(b.tip())));
    return new Task(seeds, task.onFace(), begun);
  }

  private Seed carry(Seed seed) throws NoConvergence {
    Position old = seed.root().position();
    Root root = transfer.root(seed.root());
    Position heading = transfer.direction(seed.heading(), old);
    Position position = root.position();
    if (points.containsKey(old)) {
      position = points.get(old).position();
    } else {
      if (seed.origin().isPresent()) {
        // A side branch may start nearer to its branch point than that has moved.
        SpecialPoint origin = seed.origin().get();
        position =
            position.plus(1, image(origin).position().minus(transfer.position(origin.position())));
      }
      Plane plane = new Plane(position, heading);
      Limits limits = Limits.damped(Tolerances.CAUTIOUS_RADIUS);
      position = newton.solve(root.extended(), plane, root.bordering(), limits).position();
    }
    Root start = root.at(position, root.bordering());
    return new Seed(start, seed.type(), heading, seed.bothWays(), seed.origin().map(this::image));
  }

  private Branch carry(Branch branch) {
    return branch.map(
        sample -> sample.at(transfer.position(sample.position()), sample.point().map(this::image)),
        Tolerances.CARRIED_ERROR);
  }

  /** A point that is not found again stays listed, for its refinement to judge. */
  private SpecialPoint carry(SpecialPoint point, Continuation finer) {
    Root root = transfer.root(point.root());
    try {
      return finer.classify(finer.correct(root)).requirePassed();
    } catch (NoConvergence lost) {
      Verdict verdict = point.verdict();
      List<double[]> jets =
          verdict.jets().stream().map(jet -> transfer.variation(jet, point.position())).toList();
      return new SpecialPoint(
          root, verdict.withJets(jets, verdict.leadingDerivative()), point.branchPoint());
    }
  }

  /** Returns a point of the diagram at the finer resolution. */
  public SpecialPoint image(SpecialPoint point) {
    return points.get(point.position());
  }
}
