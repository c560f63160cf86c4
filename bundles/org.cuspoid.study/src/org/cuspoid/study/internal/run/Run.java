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
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.model.internal.Problems;
import org.cuspoid.model.study.Expect;
import org.cuspoid.model.study.Mesh;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Sweep;
import org.cuspoid.study.InvalidStudyException;
import org.cuspoid.study.RunListener;
import org.cuspoid.study.internal.steps.StepObserver;
import org.cuspoid.study.internal.steps.Steps;
import org.cuspoid.study.internal.store.ResultsException;
import org.cuspoid.study.internal.store.ResultsFolder;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StepResult.Status;
import org.cuspoid.study.result.StudyResult;
import org.cuspoid.study.result.SweepResult;

/** One pass through a workflow, which keeps the finished steps that it finds stored. */
final class Run {
  /** The least time between two partial results for the listener. */
  static final long SHOW_NANOS = 100_000_000;

  private final Plan plan;
  private final Translation translation;
  private final RunListener listener;
  private final Optional<Dispatcher> dispatcher;
  private final List<StepResult> earlier = new ArrayList<>();
  private final Map<String, StepResult> results = new HashMap<>();
  private final Map<String, SweepResult> sweeps = new LinkedHashMap<>();

  /** Null where results are not stored. */
  private ResultsFolder folder;

  Run(Plan plan, Translation translation, RunListener listener, Optional<Dispatcher> dispatcher) {
    this.plan = plan;
    this.translation = translation;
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
      List<StepResult> before = plan.stored();
      plan.current(before).forEach(stored -> results.put(stored.id(), stored));
      discardOutdated(before);
      List<Step> steps = plan.steps();
      for (int index = 0; index < steps.size(); index++) {
        listener.stepStarted(steps.get(index).getId(), index, steps.size());
        advance(steps.get(index));
      }
      StudyResult result = snapshot();
      store(result);
      listener.resultChanged(result);
      finisher.finish(result, Optional.ofNullable(folder));
      return result;
    }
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
          "removed "
              + removed
              + (removed == 1 ? " file" : " files")
              + " of the earlier results; export again for new ones");
    }
  }

  private void advance(Step step) throws IOException, InvalidStudyException {
    StepResult stored = results.get(step.getId());
    if (stored != null && stored.status() == Status.DONE && !(step instanceof Sweep)) {
      listener.progress(step.getId(), "unchanged, kept from the earlier run");
    } else if (listener.isCancelled()) {
      results.putIfAbsent(step.getId(), outcome(step, Status.CANCELLED, "Not begun."));
    } else {
      results.put(step.getId(), compute(step));
      if (step != plan.steps().getLast()) {
        store(snapshot());
        listener.resultChanged(snapshot());
      }
    }
    earlier.add(results.get(step.getId()));
  }

  private StepResult compute(Step step) throws IOException, InvalidStudyException {
    String fingerprint = plan.fingerprint(step);
    if (step instanceof Sweep sweep) {
      return sweep(sweep);
    }
    Optional<StepResult> source =
        Plan.source(step).flatMap(id -> earlier.stream().filter(e -> e.id().equals(id)).findAny());
    if (source.isPresent() && source.get().status() != Status.DONE) {
      return outcome(step, Status.FAILED, "Not run, because " + source.get().id() + " failed.");
    }
    if (step instanceof Expect expect) {
      return new Expectation(expect, plan.problem()).check(source.orElseThrow(), fingerprint);
    }
    Watch watch = new Watch(step.getId());
    try {
      StepResult result =
          Steps.run(
              plan.problem(),
              translation.problem(),
              step,
              fingerprint,
              List.copyOf(earlier),
              watch);
      watch.rethrow();
      return result;
    } catch (ProblemException e) {
      throw translation.invalid(e, step);
    } catch (OutOfMemoryError e) {
      // With no fingerprint the step is tried again, as it should be on a larger machine.
      String note =
          "The memory ran out. Use a coarser "
              + (plan.problem().getDomain() instanceof Mesh ? "mesh" : "grid")
              + ", or give Java more with CUSPOID_JAVA_OPTS=-Xmx…";
      return outcome(step.getId(), "", Status.FAILED, List.of(note));
    }
  }

  private StepResult sweep(Sweep sweep) throws IOException {
    Cases cases = new Cases(plan, sweep);
    SweepRun run = new SweepRun(cases, List.copyOf(earlier), listener);
    results.put(sweep.getId(), outcome(sweep, Status.RUNNING, "Under way."));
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

  private StepResult outcome(Step step, Status status, String note) {
    return outcome(step.getId(), plan.fingerprint(step), status, List.of(note));
  }

  /** Returns the result of a step that has nothing to show but its notes. */
  static StepResult outcome(String id, String fingerprint, Status status, List<String> notes) {
    return new StepResult(id, fingerprint, status, List.of(), List.of(), List.of(), notes);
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
    public void progress(String message) {
      listener.progress(step, message);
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
