package org.cuspoid.study.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Messages;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.model.internal.Problems;
import org.cuspoid.model.internal.References;
import org.cuspoid.model.study.Expect;
import org.cuspoid.model.study.Mesh;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Sweep;
import org.cuspoid.study.InvalidStudyException;
import org.cuspoid.study.RunListener;
import org.cuspoid.study.internal.places.NoOrigin;
import org.cuspoid.study.internal.places.Origin;
import org.cuspoid.study.internal.places.Origins;
import org.cuspoid.study.internal.steps.StepObserver;
import org.cuspoid.study.internal.steps.Steps;
import org.cuspoid.study.internal.store.ResultsException;
import org.cuspoid.study.internal.store.ResultsFolder;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StepResult.Status;
import org.cuspoid.study.result.StudyResult;
import org.cuspoid.study.result.SweepResult;

/** One pass through a workflow, which keeps the finished steps that it finds stored. */
final class Run {
  /** The least time between two partial results for the listener. */
  static final long SHOW_NANOS = 100_000_000;

  private final Translation translation;
  private final Messages messages;
  private final RunListener listener;
  private final Optional<Dispatcher> dispatcher;
  private final List<StepResult> earlier = new ArrayList<>();
  private final Map<String, StepResult> results = new HashMap<>();
  private final Map<String, SweepResult> sweeps = new LinkedHashMap<>();

  /** It gains places as the steps that they lie in end. */
  private Plan plan;

  /** Null where results are not stored. */
  private ResultsFolder folder;

  Run(
      Plan plan,
      Translation translation,
      Messages messages,
      RunListener listener,
      Optional<Dispatcher> dispatcher) {
    this.plan = plan;
    this.translation = translation;
    this.messages = messages;
    this.listener = listener;
    this.dispatcher = dispatcher;
  }

  /** Lets the steps start from the results of an enclosing workflow. */
  Run after(List<StepResult> outer) {
    earlier.addAll(outer);
    return this;
  }

  StudyResult execute(Finisher finisher) throws IOException, InvalidStudyException {
    try (ResultsFolder opened =
        plan.job().results().isPresent()
            ? StudyRunner.awaitFolder(plan.job().results().get(), listener)
            : null) {
      folder = opened;
      resume();
      for (int index = 0, count = plan.steps().size(); index < count; index++) {
        listener.stepStarted(plan.steps().get(index).getId(), index, count);
        advance(plan.steps().get(index), index == count - 1);
      }
      StudyResult result = snapshot();
      store(result);
      listener.resultChanged(result);
      finisher.finish(result, Optional.ofNullable(folder));
      return result;
    }
  }

  /** Takes places from the stored results first, while those still have the old numbers. */
  private void resume() throws IOException {
    Optional<StudyResult> stored = plan.stored();
    stored.ifPresent(old -> plan = plan.resuming(old).placedIn(old.steps(), old.parameters()));
    List<StepResult> before = stored.map(StudyResult::steps).orElse(List.of());
    plan.current(before).forEach(step -> results.put(step.id(), step));
    discardOutdated(before);
  }

  /** Comes before any new result is stored, so that no crash leaves old exports beside it. */
  private void discardOutdated(List<StepResult> before) throws ResultsException {
    long kept = results.values().stream().filter(step -> step.status() == Status.DONE).count();
    if (folder == null || kept == before.size() && kept == plan.steps().size()) {
      return;
    }
    int removed = folder.discardDerived();
    if (removed > 0) {
      listener.progress(
          folder.path().resolve(ResultsFolder.EXPORTS).toString(),
          say(WorkflowKind.EXPORTS_REMOVED.with(removed)));
    }
  }

  private void advance(Step step, boolean last) throws IOException, InvalidStudyException {
    StepResult stored = results.get(step.getId());
    if (stored != null && stored.status() == Status.DONE && !(step instanceof Sweep)) {
      listener.progress(step.getId(), say(WorkflowKind.STEP_KEPT.with()));
    } else if (listener.isCancelled()) {
      results.putIfAbsent(
          step.getId(), outcome(step, Status.CANCELLED, WorkflowKind.NOT_BEGUN.with()));
    } else {
      StepResult result = compute(step);
      results.put(step.getId(), result);
      plan = plan.placedIn(List.of(result), messages.parameters());
      if (!last) {
        store(snapshot());
        listener.resultChanged(snapshot());
      }
    }
    earlier.add(results.get(step.getId()));
  }

  private StepResult compute(Step step) throws IOException, InvalidStudyException {
    if (step instanceof Sweep sweep) {
      return sweep(sweep);
    }
    Optional<StepResult> source =
        Plan.source(step).flatMap(id -> earlier.stream().filter(e -> e.id().equals(id)).findAny());
    if (source.isPresent() && source.get().status() != Status.DONE) {
      return outcome(step, Status.FAILED, WorkflowKind.SOURCE_FAILED.with(source.get().id()));
    }
    if (source.isEmpty() || step instanceof Expect && References.place(step).isEmpty()) {
      return perform(step, source, Optional.empty());
    }
    try {
      Origins.Found found = Origins.find(step, source.get(), plan.problem());
      StepResult result = perform(step, source, Optional.of(found.origin()));
      return found.note().map(note -> prefaced(say(note), result)).orElse(result);
    } catch (NoOrigin missing) {
      return outcome(step, Status.FAILED, missing.diagnostic());
    }
  }

  private StepResult perform(Step step, Optional<StepResult> source, Optional<Origin> origin)
      throws IOException, InvalidStudyException {
    if (step instanceof Expect expect) {
      Diagnostic verdict =
          new Expectation(expect, plan.problem(), origin).check(source.orElseThrow());
      return outcome(
          step,
          verdict.kind() == WorkflowKind.EXPECTATION_MET ? Status.DONE : Status.FAILED,
          verdict);
    }
    Watch watch = new Watch(step.getId());
    try {
      StepResult result =
          Steps.run(
              plan.problem(),
              translation.problem(),
              step,
              plan.fingerprint(step),
              origin,
              List.copyOf(earlier),
              messages,
              watch);
      watch.rethrow();
      return result;
    } catch (ProblemException e) {
      throw translation.invalid(e, step.getId());
    } catch (OutOfMemoryError e) {
      // With no fingerprint the step is tried again, as it should be on a larger machine.
      Diagnostic why =
          WorkflowKind.OUT_OF_MEMORY.with(
              plan.problem().getDomain() instanceof Mesh ? "mesh" : "grid");
      return StepResult.of(step.getId(), "", Status.FAILED, List.of(say(why)));
    }
  }

  private StepResult sweep(Sweep sweep) throws IOException {
    Cases cases = new Cases(plan, sweep);
    SweepRun run = new SweepRun(cases, List.copyOf(earlier), messages, listener);
    results.put(sweep.getId(), outcome(sweep, Status.RUNNING, WorkflowKind.SWEEP_RUNNING.with()));
    store(snapshot());
    SweepResult result =
        dispatcher.isPresent()
            ? run.dispatch(dispatcher.get(), folder)
            : run.execute(
                partial -> {
                  sweeps.put(sweep.getId(), partial);
                  listener.resultChanged(snapshot());
                });
    sweeps.put(sweep.getId(), result);
    return run.summary(result, plan.fingerprint(sweep));
  }

  private void store(StudyResult result) throws ResultsException {
    if (folder != null) {
      folder.write(result);
    }
  }

  private StudyResult snapshot() {
    List<StepResult> steps =
        plan.steps().stream()
            .map(step -> results.get(step.getId()))
            .filter(Objects::nonNull)
            .toList();
    return new StudyResult(
        Objects.requireNonNullElse(plan.job().document().study().getName(), plan.job().name()),
        translation.describe(),
        Problems.parameterNames(plan.problem()),
        plan.provenance(),
        steps,
        List.copyOf(sweeps.values()));
  }

  private StepResult outcome(Step step, Status status, Diagnostic why) {
    return StepResult.of(step.getId(), plan.fingerprint(step), status, List.of(say(why)));
  }

  private DiagnosticResult say(Diagnostic diagnostic) {
    return DiagnosticResult.of(diagnostic, messages::of);
  }

  private static StepResult prefaced(DiagnosticResult first, StepResult step) {
    return StepResult.of(
        step.id(),
        step.fingerprint(),
        step.status(),
        step.points(),
        step.curves(),
        step.convergence(),
        Stream.concat(Stream.of(first), step.diagnostics().stream()).toList());
  }

  /** Passes a step's findings to the disk and to the listener, each at its own pace. */
  private final class Watch implements StepObserver {
    private final String step;
    private long lastShown = System.nanoTime();
    private ResultsException failure;

    Watch(String step) {
      this.step = step;
    }

    @Override
    public boolean isCancelled() {
      return failure != null || listener.isCancelled();
    }

    @Override
    public void progress(DiagnosticResult event) {
      listener.progress(step, event);
    }

    @Override
    public void advanced(Supplier<StepResult> partial, boolean milestone) {
      Supplier<StudyResult> whole =
          () -> {
            results.put(step, partial.get());
            return snapshot();
          };
      if (System.nanoTime() - lastShown > SHOW_NANOS) {
        listener.resultChanged(whole.get());
        lastShown = System.nanoTime();
      }
      try {
        if (folder != null && failure == null) {
          folder.offer(whole, milestone);
        }
      } catch (ResultsException e) {
        failure = e;
      }
    }

    void rethrow() throws ResultsException {
      if (failure != null) {
        throw failure;
      }
    }
  }
}
