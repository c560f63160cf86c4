package org.cuspoid.study.internal.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Branch;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Messages;
import org.cuspoid.continuation.provisional.Sample;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Moments;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.multilevel.provisional.Listener;
import org.cuspoid.multilevel.provisional.Outcome;
import org.cuspoid.multilevel.provisional.Outcome.Curves;
import org.cuspoid.multilevel.provisional.Point;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Verdict;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.Measures;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;

/** Translates the outcome of an analysis into the result of a step, and names points and curves. */
final class Recorder implements Listener {
  /** Above this many unknowns the states along curves would fill the disk, and are not kept. */
  private static final int MOST_UNKNOWNS_KEPT = 70_000;

  private final String id;
  private final String fingerprint;
  private final Messages messages;
  private final StepObserver observer;

  // The store writes a point or a curve again only if it is a new object.
  private final Map<Point, PointResult> points = new IdentityHashMap<>();
  private final Map<Branch, CurveResult> curves = new IdentityHashMap<>();
  private final Map<Sample, CurveSample> samples = new IdentityHashMap<>();

  Recorder(String id, String fingerprint, Messages messages, StepObserver observer) {
    this.id = id;
    this.fingerprint = fingerprint;
    this.messages = messages;
    this.observer = observer;
  }

  @Override
  public boolean isCancelled() {
    return observer.isCancelled();
  }

  @Override
  public void progress(Diagnostic event) {
    observer.progress(DiagnosticResult.of(event, messages::of));
  }

  @Override
  public void advanced(Supplier<Outcome> soFar, boolean milestone) {
    observer.advanced(() -> result(soFar.get()), milestone);
  }

  StepResult result(Outcome outcome) {
    // Samples that have moved to a finer level are new objects, and the old ones only fill the
    // memory.
    if (samples.size()
        > 2 * outcome.branches().stream().mapToInt(branch -> branch.samples().size()).sum()) {
      samples.clear();
    }
    List<PointResult> located = translate(outcome.points(), points, this::result);
    List<CurveResult> followed =
        translate(
            outcome.branches(),
            curves,
            (index, branch) -> result(index, branch, outcome.curves().orElseThrow()));
    List<Convergence> convergence = new ArrayList<>();
    for (int i = 0; i < located.size(); i++) {
      String point = located.get(i).id();
      outcome
          .points()
          .get(i)
          .accuracy()
          .convergence()
          .ifPresent(own -> convergence.add(result(point, own)));
    }
    List<DiagnosticResult> diagnostics =
        outcome.diagnostics().stream()
            .map(each -> DiagnosticResult.of(each, messages::of))
            .toList();
    return StepResult.of(
        id,
        fingerprint,
        StepResult.Status.valueOf(outcome.status().name()),
        located,
        followed,
        List.copyOf(convergence),
        diagnostics);
  }

  /** Translates the items that are new, and forgets those that are gone. */
  private static <T, R> List<R> translate(
      List<T> items, Map<T, R> known, BiFunction<Integer, T, R> translation) {
    List<R> results =
        IntStream.range(0, items.size())
            .mapToObj(i -> known.computeIfAbsent(items.get(i), item -> translation.apply(i, item)))
            .toList();
    known.clear();
    for (int i = 0; i < items.size(); i++) {
      known.put(items.get(i), results.get(i));
    }
    return results;
  }

  private static Convergence result(String point, Accuracy.Convergence own) {
    return new Convergence(
        point,
        own.levels().stream()
            .map(each -> new Convergence.Rung(each.level(), each.spacing(), each.parameters()))
            .toList(),
        own.order(),
        own.limit());
  }

  private CurveResult result(int index, Branch branch, Curves all) {
    return new CurveResult(
        id + "/c" + (index + 1),
        branch.type(),
        branch.extended().system().branches(),
        vary(branch.extended()),
        all.discretisation().label(),
        branch.samples().stream()
            .map(sample -> samples.computeIfAbsent(sample, any -> result(sample, all)))
            .toList(),
        branch.ends().stream().map(end -> end.inWords(messages)).toList());
  }

  private CurveSample result(Sample sample, Curves all) {
    Position position = sample.position();
    Discretisation level = all.discretisation();
    return new CurveSample(
        position.parameters(),
        measures(level, position),
        sample.unstableModes(),
        sample.test(),
        sample.eigenvalue(),
        sample.point().map(point -> id + "/p" + (all.diagram().points().indexOf(point) + 1)),
        level.energy().size() <= MOST_UNKNOWNS_KEPT
            ? Optional.of(level.snapshot(position.state(), position.parameters()))
            : Optional.empty());
  }

  private PointResult result(int index, Point point) {
    SpecialPoint special = point.special();
    Verdict verdict = special.verdict();
    Discretisation level = point.discretisation();
    Accuracy accuracy = point.accuracy();
    return new PointResult(
        id + "/p" + (index + 1),
        verdict.type(),
        point.parameters(),
        vary(special.extended()),
        level.label(),
        measures(level, special.position()),
        verdict.kernelDimension(),
        verdict.unstableModes(),
        special.branchPoint(),
        verdict.leadingDerivative(),
        verdict.residual(),
        accuracy.error(),
        PointResult.Trust.valueOf(accuracy.trust().name()),
        verdict.tests(),
        accuracy.remarks().stream().map(messages::of).toList(),
        point.state(),
        verdict.jets().stream()
            .map(jet -> level.variationSnapshot(jet, point.parameters()))
            .toList());
  }

  private List<String> vary(ExtendedSystem extended) {
    return Arrays.stream(extended.free()).mapToObj(messages.parameters()::get).toList();
  }

  private static Measures measures(Discretisation level, Position position) {
    Moments moments = level.moments(position.state(), position.parameters());
    return new Measures(
        level.energy().maxNorm(position.state(), position.parameters()),
        moments.norm(),
        moments.mean());
  }
}
