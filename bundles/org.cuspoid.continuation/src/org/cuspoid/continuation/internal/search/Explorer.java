package org.cuspoid.continuation.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.continuation.internal.trace.Atlas;
import org.cuspoid.continuation.internal.trace.Region;
import org.cuspoid.continuation.internal.trace.Seed;
import org.cuspoid.continuation.internal.trace.Tracer;
import org.cuspoid.continuation.internal.trace.Tracer.Exit;
import org.cuspoid.continuation.internal.trace.Tracer.Sighting;
import org.cuspoid.continuation.internal.trace.Tracer.Trace;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Verdict;

/**
 * Builds the hierarchy of curves inside a parameter box. Each point seeds curves with one more
 * parameter free, each end on a bound seeds curves in that face, and each branch point seeds the
 * other branches.
 */
public final class Explorer {
  private final Atlas atlas;
  private final Region region;
  private final Plan plan;
  private final Queue<Task> tasks =
      new PriorityQueue<>(
          Comparator.comparing(Task::onFace)
              .thenComparingInt(task -> -task.seeds().getFirst().target().free().length)
              .thenComparingInt(Task::serial));
  private final List<Sighting> switched = new ArrayList<>();
  private int serial;

  /**
   * What to search.
   *
   * @param names those of all parameters
   * @param varied the indices of those that may vary, in the order of release
   * @param mostFree how many of them one curve may vary
   */
  public record Plan(List<String> names, int[] varied, int mostFree, int maxCurves) {}

  /** A curve to follow: that of the first seed from which one leads away. */
  private record Task(List<Seed> seeds, Singularity type, boolean onFace, int serial) {}

  /** Prepares a search that enters what it finds in an atlas. */
  public Explorer(Atlas atlas, Region region, Plan plan) {
    this.atlas = atlas;
    this.region = region;
    this.plan = plan;
  }

  /** Searches from solutions; returns the number of seeds that were left for want of curves. */
  public int explore(List<Root> solutions) {
    Target first = new Target(DefiningSystem.SOLUTION, new int[] {plan.varied()[0]});
    for (Root solution : solutions) {
      offer(
          List.of(seed(first, solution.position(), solution.frame())), Singularity.REGULAR, false);
    }
    int left = 0;
    while (!tasks.isEmpty()) {
      atlas.newton().checkCancelled();
      Task task = tasks.remove();
      if (task.seeds().stream()
          .anyMatch(seed -> atlas.covers(seed.target(), seed.position(), seed.frame()))) {
        continue;
      }
      if (atlas.curves().size() >= plan.maxCurves()) {
        left++;
      } else {
        follow(task).ifPresent(trace -> seedFrom(trace, task));
      }
    }
    return left;
  }

  private Optional<Trace> follow(Task task) {
    for (Seed seed : task.seeds()) {
      try {
        Singularity type =
            seed.target().system().kernel() > 1
                ? task.type()
                : Singularity.cuspoid(seed.target().system().order());
        return Optional.of(Tracer.trace(seed, type, region, atlas, plan.names()));
      } catch (NoConvergence cause) {
        // A redundant system is expected to have no curve once its symmetry is broken.
        if (seed.target().definesCurve()) {
          atlas.doubt(
              seed.position(),
              seed.target().system(),
              "no curve could be started: " + cause.getMessage());
        }
      }
    }
    return Optional.empty();
  }

  private void seedFrom(Trace trace, Task task) {
    Target target = trace.curve().target();
    for (Sighting sighting : trace.sightings()) {
      if (target.system().kernel() == 0 && sighting.point().branchPoint()) {
        switchAt(sighting, task.onFace());
      }
      if (target.free().length < plan.mostFree()) {
        int[] held = held(target);
        for (int parameter : held) {
          List<Seed> seeds = nextOrder(sighting, parameter);
          offer(seeds, sighting.point().verdict().type(), task.onFace() || parameter != held[0]);
        }
      }
    }
    for (Exit exit : trace.exits()) {
      for (int parameter : held(target)) {
        Target onFace = target.holding(exit.parameter()).releasing(parameter);
        offer(List.of(seed(onFace, exit.position(), exit.frame())), task.type(), true);
      }
    }
  }

  /** A branch point is followed as one where it persists, and otherwise as the point it unfolds. */
  private List<Seed> nextOrder(Sighting sighting, int parameter) {
    SpecialPoint point = sighting.point();
    Verdict verdict = point.verdict();
    Target found = sighting.root().target();
    Target released = found.releasing(parameter);
    boolean asFound = verdict.kernelDimension() == found.system().kernel();
    Frame frame = asFound ? sighting.root().frame() : Frame.of(verdict.kernel());
    int branch = found.system().branchParameter().orElse(found.free()[0]);
    List<DefiningSystem> systems = new ArrayList<>();
    if (verdict.kernelDimension() > 1) {
      DefiningSystem wide = DefiningSystem.withKernel(verdict.kernelDimension());
      systems.addAll(point.branchPoint() ? List.of(wide, wide.branching(branch)) : List.of(wide));
    } else {
      int order = Math.max(verdict.type().order(), found.system().order());
      if (point.branchPoint() || found.system().branches()) {
        IntStream.iterate(order, n -> n >= 2, n -> n - 1)
            .forEach(n -> systems.add(DefiningSystem.cuspoid(n).branching(branch)));
      }
      if (found.free().length < order) {
        // By count a cusp on a fold curve seeds cusps, also where it happens to be a pitchfork.
        systems.add(
            found.system().branches() ? systems.size() : 0,
            DefiningSystem.cuspoid(found.free().length + 1));
      }
    }
    return systems.stream()
        .map(system -> seed(released.with(system), point.position(), frame))
        .toList();
  }

  private void switchAt(Sighting sighting, boolean onFace) {
    Target target = sighting.root().target();
    if (switched.stream()
        .anyMatch(
            done ->
                done.point() == sighting.point()
                    && Arrays.equals(done.root().target().free(), target.free()))) {
      return;
    }
    switched.add(sighting);
    Position position = sighting.point().position();
    try {
      List<Seed> seeds =
          new BranchSwitcher(atlas.newton(), sighting.point(), target.free()[0])
              .seeds(sighting.direction());
      if (seeds.isEmpty()) {
        atlas.doubt(
            position, DefiningSystem.SOLUTION, "no other branch was found at this branch point");
      } else if (sighting.point().verdict().kernelDimension() > 2) {
        atlas.doubt(
            position,
            DefiningSystem.SOLUTION,
            "in a kernel of dimension three or more, not every branch is sure to be found");
      }
      seeds.stream()
          .filter(seed -> region.contains(seed.position(), atlas.newton().scales()))
          .forEach(seed -> offer(List.of(seed), Singularity.REGULAR, onFace));
    } catch (SolverException | NotSmoothException cause) {
      atlas.doubt(
          position,
          DefiningSystem.SOLUTION,
          "branches could not be switched: " + cause.getMessage());
    }
  }

  private int[] held(Target target) {
    return Arrays.stream(plan.varied()).filter(j -> !target.frees(j)).toArray();
  }

  private Seed seed(Target target, Position position, Frame frame) {
    Seed seed = Seed.at(target, position, frame, atlas.newton().scales());
    // Branch points refer to the first free parameter, which must not depend on the route.
    Target ordered =
        new Target(target.system(), Arrays.stream(plan.varied()).filter(target::frees).toArray());
    return new Seed(ordered, position, frame, seed.heading(), true, Optional.empty());
  }

  private void offer(List<Seed> seeds, Singularity type, boolean onFace) {
    if (!seeds.isEmpty()) {
      tasks.add(new Task(seeds, type, onFace, serial++));
    }
  }
}
