package org.cuspoid.continuation.provisional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.internal.search.BranchSwitcher;
import org.cuspoid.continuation.internal.search.Prolongation;
import org.cuspoid.continuation.internal.search.Task;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.trace.Coverage;
import org.cuspoid.continuation.internal.trace.Trace;
import org.cuspoid.continuation.internal.trace.Trace.Exit;
import org.cuspoid.continuation.internal.trace.Trace.Sighting;
import org.cuspoid.continuation.internal.trace.Tracer;
import org.cuspoid.continuation.provisional.Diagram.Doubt;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Catalogue;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Verdict;

/**
 * A diagram under way, with the curves that wait. Each point seeds curves with one more parameter
 * free, each end on a bound seeds curves in that face, and each branch point the other branches.
 */
public final class Exploration {
  private final Region region;
  private final Plan plan;
  private final List<Task> tasks = new ArrayList<>();
  private final List<Switch> switches = new ArrayList<>();

  private Newton newton;
  private Diagram diagram;

  private int notBegun;

  /**
   * Which curves the seeds lead to.
   *
   * @param varied the indices of the parameters that may vary, in the order of release
   * @param mostFree how many of them one curve may vary
   */
  public record Plan(int[] varied, int mostFree, int maxCurves) {
    /** The number of curves that a search may follow unless another is asked for. */
    public static final int DEFAULT_CURVES = 400;

    /** Follows the curves of the seeds, and no others. */
    public static final Plan SEEDS_ONLY = new Plan(new int[0], 0, Integer.MAX_VALUE);
  }

  /** A branch point, and the direction of the branch that it was reached on. */
  private record Switch(
      SpecialPoint point, int parameter, Optional<Position> known, boolean onFace) {}

  /** Begins with nothing found. */
  public Exploration(Continuation continuation, Region region, Plan plan) {
    this.region = region;
    this.plan = plan;
    newton = continuation.newton();
    diagram = new Diagram(newton.metric(), List.of(), List.of(), List.of());
  }

  /** Adds a curve to follow: that of the first of these seeds from which one leads away. */
  public Exploration add(Seed... alternatives) {
    offer(List.of(alternatives), false);
    return this;
  }

  /**
   * Adds a branch point, and the half branches through it other than a known or the plainest one.
   */
  public Exploration switchAt(SpecialPoint point, int parameter, Optional<Position> known) {
    diagram = diagram.merged(new Diagram(diagram.metric(), List.of(), List.of(point), List.of()));
    switchAt(new Switch(diagram.find(point.root()).orElseThrow(), parameter, known, false));
    return this;
  }

  /** Follows curves until none waits, and tells so, or until one needs a finer resolution. */
  public boolean run(Monitor monitor) {
    while (!tasks.isEmpty()) {
      newton.checkCancelled();
      Task task = Collections.min(tasks, Task.ORDER);
      if (task.sofar().isEmpty()
          && task.seeds().stream()
              .anyMatch(seed -> Coverage.covers(diagram, seed.root(), newton))) {
        tasks.remove(task);
      } else if (diagram.branches().size() >= plan.maxCurves()) {
        tasks.remove(task);
        notBegun++;
      } else if (!follow(task, monitor)) {
        return false;
      }
    }
    newton.checkCancelled();
    return true;
  }

  /**
   * Takes all that was found, and all that waits, to a finer resolution. Branches are switched
   * anew, since the coarser one may have split a kernel, and so have had branches that the problem
   * lacks.
   */
  public void moveTo(Continuation finer, Transfer transfer) {
    var prolongation = new Prolongation(diagram, transfer, finer, finer.newton());
    List<Task> waiting = List.copyOf(tasks);
    List<Switch> made = List.copyOf(switches);
    tasks.clear();
    switches.clear();
    newton = finer.newton();
    diagram = prolongation.diagram();
    for (Task task : waiting) {
      boolean sideBranch = task.seeds().getFirst().origin().isPresent();
      try {
        if (!sideBranch || task.sofar().isPresent()) {
          tasks.add(prolongation.carry(task));
        }
      } catch (NoConvergence lost) {
        if (!sideBranch) {
          notStarted(task, transfer.root(task.seeds().getLast().root()), lost);
        }
      }
    }
    for (Switch at : made) {
      Optional<Position> known = at.known.map(d -> transfer.direction(d, at.point.position()));
      switchAt(new Switch(prolongation.image(at.point), at.parameter, known, at.onFace));
    }
  }

  /** Tells whether any curve has a sample yet. */
  public boolean hasBegun() {
    return !diagram().branches().isEmpty();
  }

  /** Returns what was found so far. A curve that waits for a finer resolution has no ends yet. */
  public Diagram diagram() {
    List<Branch> begun = tasks.stream().flatMap(task -> task.sofar().stream()).toList();
    return diagram.merged(new Diagram(diagram.metric(), begun, List.of(), List.of()));
  }

  /** Returns all that may make the diagram incomplete. */
  public List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>(diagram.warnings());
    if (notBegun > 0) {
      warnings.add(ContinuationKind.CURVE_LIMIT.with(notBegun, plan.maxCurves()));
    }
    return warnings;
  }

  private boolean follow(Task task, Monitor monitor) {
    for (Seed seed : task.seeds()) {
      try {
        Trace trace = new Tracer(seed, region, diagram, newton, monitor).trace(task.begun());
        tasks.remove(task);
        diagram = diagram.merged(trace.found());
        if (trace.suspension().isPresent()) {
          // Until it has a sample, the finer resolution may still need one of the other seeds.
          List<Seed> seeds =
              task.seeds().stream().map(each -> each == seed ? trace.seed() : each).toList();
          Task next = new Task(seeds, task.onFace(), trace.suspension());
          tasks.add(
              next.sofar().isEmpty()
                  ? next
                  : new Task(List.of(trace.seed()), next.onFace(), next.begun()));
        } else {
          Branch branch = diagram.branches().getLast();
          Diagnostic end = branch.ends().getLast().cause();
          int size = branch.samples().size();
          var finished = ContinuationKind.CURVE_FINISHED.with(branch.type(), size, end);
          monitor.advanced(this::diagram, Optional.of(finished));
        }
        seedFrom(trace, seed, task.onFace());
        return trace.suspension().isEmpty();
      } catch (NoConvergence cause) {
        notStarted(task, seed.root(), cause);
      }
    }
    tasks.remove(task);
    return true;
  }

  private void seedFrom(Trace trace, Seed parent, boolean onFace) {
    ExtendedSystem curve = parent.root().extended();
    int[] held = Arrays.stream(plan.varied()).filter(j -> !curve.frees(j)).toArray();
    for (Sighting sighting : trace.sightings()) {
      if (plan.mostFree() > 0 && curve.kernel() == 0 && sighting.point().branchPoint()) {
        Optional<Position> known = Optional.of(sighting.direction());
        switchAt(new Switch(sighting.point(), curve.free()[0], known, onFace));
      }
      for (int i = 0; i < held.length && curve.free().length < plan.mostFree(); i++) {
        offer(nextOrder(sighting, held[i]), onFace || i > 0);
      }
    }
    for (Exit exit : trace.exits()) {
      for (int parameter : held) {
        offer(
            List.of(seed(exit.root(), curve.holding(exit.parameter()), parameter, parent.type())),
            true);
      }
    }
  }

  private List<Seed> nextOrder(Sighting sighting, int parameter) {
    SpecialPoint point = sighting.point();
    Verdict verdict = point.verdict();
    ExtendedSystem found = sighting.root().extended();
    boolean asFound = verdict.kernelDimension() == found.kernel();
    Bordering bordering = asFound ? sighting.root().bordering() : Bordering.of(verdict.kernel());
    Root root = sighting.root().at(point.position(), bordering);
    return Catalogue.through(found.system(), verdict, point.branchPoint(), found.free()).stream()
        .map(system -> seed(root, found.with(system), parameter, verdict.type()))
        .toList();
  }

  private void switchAt(Switch at) {
    if (switches.stream()
        .anyMatch(made -> made.point == at.point && made.parameter == at.parameter)) {
      return;
    }
    switches.add(at);
    SpecialPoint point = at.point;
    List<Position> followed =
        diagram().branches().stream()
            .flatMap(branch -> branch.headingFrom(point, at.parameter).stream())
            .toList();
    Root place = new Root(ExtendedSystem.FIXED, point.position(), Bordering.of(), 0);
    try {
      for (Seed seed : new BranchSwitcher(newton, point, at.parameter).seeds(at.known, followed)) {
        if (region.contains(seed.root().position(), newton.metric())) {
          offer(List.of(seed), at.onFace);
        }
      }
      if (point.verdict().kernelDimension() > 2) {
        doubt(ContinuationKind.BRANCH_MISSED, place, Cause.WIDE_KERNEL.with());
      }
    } catch (NoConvergence cause) {
      doubt(ContinuationKind.BRANCH_MISSED, place, cause.reason());
    }
  }

  /** Branch points refer to the first free parameter, which must not depend on the route. */
  private Seed seed(Root root, ExtendedSystem isolated, int released, Singularity wideType) {
    int[] free =
        Arrays.stream(plan.varied()).filter(j -> j == released || isolated.frees(j)).toArray();
    Singularity type = isolated.kernel() > 1 ? wideType : Singularity.cuspoid(isolated.order());
    return Seed.through(
        root, new ExtendedSystem(isolated.system(), free), type, newton.metric(), released);
  }

  private void offer(List<Seed> seeds, boolean onFace) {
    if (!seeds.isEmpty()) {
      tasks.add(new Task(seeds, onFace, Optional.empty()));
    }
  }

  /** A redundant system is expected to have no curve once its symmetry is broken. */
  private void notStarted(Task task, Root seed, NoConvergence cause) {
    if (seed.extended().definesCurve() || task.sofar().isPresent()) {
      doubt(ContinuationKind.CURVE_NOT_STARTED, seed, cause.reason());
    }
  }

  private void doubt(ContinuationKind kind, Root root, Diagnostic cause) {
    Doubt doubt = new Doubt(kind, root.position(), root.extended().system(), cause);
    diagram = diagram.merged(new Diagram(diagram.metric(), List.of(), List.of(), List.of(doubt)));
  }
}
