package org.cuspoid.study.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.cuspoid.continuation.provisional.Messages;
import org.cuspoid.model.Issue;
import org.cuspoid.model.internal.References;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Sweep;
import org.cuspoid.study.ContinuationService;
import org.cuspoid.study.InvalidStudyException;
import org.cuspoid.study.RunListener;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.internal.store.ResultsException;
import org.cuspoid.study.internal.store.ResultsFolder;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;
import org.cuspoid.study.result.SweepResult;

/** The continuation service. */
public final class StudyRunner implements ContinuationService {
  /**
   * The version of Cuspoid. Results of another version are computed again, and so that this holds
   * between releases too, the launcher of a clone adds a digest of the numerical sources.
   */
  public static final String VERSION =
      "0.1.0" + Objects.requireNonNullElse(System.getenv("CUSPOID_BUILD"), "");

  private static final long POLL_NANOS = 100_000_000;

  private final Optional<Dispatcher> dispatcher;
  private final Finisher finisher;
  private final Function<Messages.Setting, String> spelling;

  /** Creates a service that runs sweeps on this machine's cores. */
  public StudyRunner() {
    this(Optional.empty(), Finisher.NONE, Messages.Setting::attribute);
  }

  /**
   * Creates a service that may hand sweeps to other machines, and adds to each run's folder.
   *
   * @param spelling what its user would type to change a setting
   */
  public StudyRunner(
      Optional<Dispatcher> dispatcher,
      Finisher finisher,
      Function<Messages.Setting, String> spelling) {
    this.spelling = spelling;
    this.dispatcher = dispatcher;
    this.finisher = finisher;
  }

  @Override
  public List<Issue> validate(StudyJob job) {
    try {
      prepare(job);
      return List.of();
    } catch (InvalidStudyException e) {
      return e.issues();
    }
  }

  @Override
  public StudyResult run(StudyJob job, RunListener listener)
      throws InvalidStudyException, IOException {
    Translation translation = prepare(job);
    Messages messages = new Messages(translation.problem().parameters(), spelling);
    return new Run(Plan.of(job), translation, messages, listener, dispatcher).execute(finisher);
  }

  /** Runs some cases of a sweep, whose earlier steps are stored: a {@link Dispatcher}'s task. */
  public static void runCases(
      StudyJob job, String sweepId, List<Integer> numbers, RunListener listener)
      throws InvalidStudyException, IOException {
    Messages messages = new Messages(prepare(job).problem().parameters());
    Plan written = Plan.of(job);
    Optional<StudyResult> stored = written.stored();
    Plan plan = stored.map(written::resuming).orElse(written);
    List<StepResult> earlier = plan.current(stored.map(StudyResult::steps).orElse(List.of()));
    for (Step step : plan.steps()) {
      if (step instanceof Sweep sweep && sweepId.equals(sweep.getId())) {
        Cases cases = new Cases(plan, sweep);
        if (numbers.stream().anyMatch(number -> number < 1 || number > cases.count())) {
          Issue outside =
              Issue.of(
                  References.step(job.document().study(), sweepId).orElseThrow(),
                  "its cases are numbered 1 to " + cases.count());
          throw new InvalidStudyException(List.of(job.document().locate(outside)));
        }
        new SweepRun(cases, earlier, messages, listener).runHere(numbers, done -> {});
        return;
      }
    }
    Issue missing = Issue.of(job.document().study(), "there is no sweep '" + sweepId + "'");
    throw new InvalidStudyException(List.of(missing));
  }

  /** Opens a results folder as soon as no other run holds it. */
  public static ResultsFolder awaitFolder(Path results, RunListener listener)
      throws ResultsException {
    for (boolean first = true; ; first = false) {
      try {
        return ResultsFolder.open(results);
      } catch (ResultsException e) {
        if (e.reason() != ResultsException.Reason.LOCKED || listener.isCancelled()) {
          throw e;
        }
        if (first) {
          listener.progress(
              results.toString(),
              DiagnosticResult.of(WorkflowKind.FOLDER_BUSY.with(), new Messages(List.of())::of));
        }
        LockSupport.parkNanos(POLL_NANOS);
      }
    }
  }

  @Override
  public Optional<StudyResult> load(StudyJob job) throws IOException {
    Optional<StudyResult> stored =
        job.results().isEmpty() ? Optional.empty() : ResultsFolder.read(job.results().get());
    if (stored.isEmpty()) {
      return stored;
    }
    StudyResult result = stored.get();
    // The cases on disk belong to the study that made the result, which may since have changed.
    Optional<Plan> plan = Plan.recorded(job, result.provenance());
    List<SweepResult> sweeps = new ArrayList<>();
    for (Step step : plan.map(Plan::steps).orElse(List.of())) {
      if (step instanceof Sweep sweep) {
        Cases cases = new Cases(plan.get(), sweep);
        sweeps.add(cases.result(cases.finished().values()));
      }
    }
    return Optional.of(
        new StudyResult(
            result.name(),
            result.equation(),
            result.parameters(),
            result.provenance(),
            result.steps(),
            List.copyOf(sweeps)));
  }

  @Override
  public boolean isStale(StudyJob job, StudyResult result) {
    if (!job.document().issues().isEmpty()) {
      return true;
    }
    return Plan.recorded(job, result.provenance())
        .filter(Plan.of(job).resuming(result)::matches)
        .isEmpty();
  }

  private static Translation prepare(StudyJob job) throws InvalidStudyException {
    List<Issue> issues = job.document().issues();
    if (!issues.isEmpty()) {
      throw new InvalidStudyException(issues);
    }
    return Translation.checked(job);
  }
}
