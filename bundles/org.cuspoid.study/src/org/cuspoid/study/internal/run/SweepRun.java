package org.cuspoid.study.internal.run;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Messages;
import org.cuspoid.study.InvalidStudyException;
import org.cuspoid.study.RunListener;
import org.cuspoid.study.internal.store.ResultsFolder;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StepResult.Status;
import org.cuspoid.study.result.SweepResult;

/** Runs the cases of a sweep that are missing; a case that fails does not stop the others. */
final class SweepRun {
  private static final int LISTED_FAILURES = 20;

  private final Cases cases;
  private final List<StepResult> earlier;
  private final Messages messages;
  private final RunListener listener;
  private volatile boolean abandoned;
  private long lastShown = System.nanoTime();

  SweepRun(Cases cases, List<StepResult> earlier, Messages messages, RunListener listener) {
    this.messages = messages;
    this.cases = cases;
    this.earlier = earlier;
    this.listener = listener;
  }

  /** Runs on all cores, and shows the result so far as cases end, on the calling thread. */
  SweepResult execute(Consumer<SweepResult> partial) throws IOException {
    SortedMap<Integer, SweepResult.Case> finished = cases.finished();
    runHere(
        missing(finished),
        done -> {
          finished.put(done.number(), done);
          if (System.nanoTime() - lastShown > Run.SHOW_NANOS) {
            partial.accept(cases.result(finished.values()));
            lastShown = System.nanoTime();
          }
        });
    return cases.result(finished.values());
  }

  SweepResult dispatch(Dispatcher dispatcher, ResultsFolder folder) throws IOException {
    SortedMap<Integer, SweepResult.Case> finished = cases.finished();
    List<Integer> missing = missing(finished);
    if (!missing.isEmpty()) {
      dispatcher.dispatch(cases.job(), cases.id(), missing, folder, listener);
      finished = cases.finished();
    }
    return cases.result(finished.values());
  }

  private List<Integer> missing(SortedMap<Integer, SweepResult.Case> finished) {
    List<Integer> missing =
        IntStream.rangeClosed(1, cases.count())
            .filter(n -> !finished.containsKey(n))
            .boxed()
            .toList();
    report(WorkflowKind.SWEEP_BEGUN.with(cases.count(), missing.size(), finished.size()));
    return missing;
  }

  void runHere(List<Integer> numbers, Consumer<SweepResult.Case> onEnd) throws IOException {
    try (ExecutorService pool =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors())) {
      CompletionService<Optional<SweepResult.Case>> ended = new ExecutorCompletionService<>(pool);
      numbers.forEach(number -> ended.submit(() -> runCase(number)));
      try {
        for (int count = 1; count <= numbers.size(); count++) {
          Optional<SweepResult.Case> done = ended.take().get();
          if (done.isPresent()) {
            String label = cases.label(done.get().number());
            List<String> failures = done.get().failures();
            report(
                failures.isEmpty()
                    ? WorkflowKind.CASE_DONE.with(count, numbers.size(), label)
                    : WorkflowKind.CASE_GIVEN_UP.with(
                        count, numbers.size(), label, failures.getFirst()));
            onEnd.accept(done.get());
          }
        }
      } finally {
        abandoned = true;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The sweep " + cases.id() + " was interrupted.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException disk) {
        throw disk;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  private Optional<SweepResult.Case> runCase(int number) throws IOException {
    RunListener quiet =
        new RunListener() {
          @Override
          public boolean isCancelled() {
            return abandoned || listener.isCancelled();
          }
        };
    if (quiet.isCancelled()) {
      return Optional.empty();
    }
    try {
      Plan plan = cases.plan(number);
      Run run = new Run(plan, Translation.checked(plan.job()), messages, quiet, Optional.empty());
      return cases.summarise(number, run.after(earlier).execute(Finisher.NONE).steps());
    } catch (InvalidStudyException e) {
      return Optional.of(cases.failed(number, e.getMessage()));
    } catch (RuntimeException e) {
      return Optional.of(cases.failed(number, "internal error: " + e));
    }
  }

  /** Returns the sweep's own step, which fails if a case failed or never came back. */
  StepResult summary(SweepResult result, String fingerprint) {
    List<SweepResult.Case> failed =
        result.cases().stream().filter(c -> !c.failures().isEmpty()).toList();
    List<Diagnostic> said = new ArrayList<>();
    for (SweepResult.Case each : failed.subList(0, Math.min(failed.size(), LISTED_FAILURES))) {
      said.add(
          WorkflowKind.CASE_FAILED.at(
              cases.parameters(each.number()),
              cases.label(each.number()),
              each.failures().getFirst()));
    }
    int missing = cases.count() - result.cases().size();
    WorkflowKind kind =
        missing > 0
            ? WorkflowKind.SWEEP_UNFINISHED
            : failed.isEmpty() ? WorkflowKind.SWEEP_DONE : WorkflowKind.SWEEP_FAILED;
    said.add(
        kind.with(cases.count(), result.cases().size() - failed.size(), failed.size(), missing));
    Status status = kind == WorkflowKind.SWEEP_DONE ? Status.DONE : Status.FAILED;
    return StepResult.of(
        cases.id(),
        fingerprint,
        missing > 0 && listener.isCancelled() ? Status.CANCELLED : status,
        said.stream().map(each -> DiagnosticResult.of(each, messages::of)).toList());
  }

  private void report(Diagnostic event) {
    listener.progress(cases.id(), DiagnosticResult.of(event, messages::of));
  }
}
