package org.cuspoid.ui.internal.run;

import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.core.runtime.jobs.Job;

/**
 * What the workbench knows of one study: its results, whether they are stale, its run, and the
 * place that is selected. It lives on the display thread and leaves all slow work to jobs.
 */
public final class StudySession {
  /** Opening an editor asks several times in a row, and one reading serves them all. */
  private static final int LOAD_DELAY_MILLIS = 50;

  private final Path file;
  private final Runnable announce;
  private Optional<Results> results = Optional.empty();
  private Optional<Place> selection = Optional.empty();
  private Optional<String> chosen = Optional.empty();
  private Optional<String> editedText = Optional.empty();
  private Optional<String> failure = Optional.empty();
  private Optional<RunJob> run = Optional.empty();
  private Optional<FileTime> loadedStamp = Optional.empty();
  private Optional<LoadJob> loading = Optional.empty();
  private boolean stale;

  StudySession(Path file, Runnable announce) {
    this.file = file;
    this.announce = announce;
  }

  /** Returns the study's file. */
  public Path file() {
    return file;
  }

  /** Returns what has been found so far. */
  public Optional<Results> results() {
    return results;
  }

  /** Returns the place that all views show. */
  public Optional<Place> selection() {
    return selection;
  }

  /** Returns why the last run, or the reading of stored results, came to nothing. */
  public Optional<String> failure() {
    return failure;
  }

  /** Tells whether the study has changed since its results were made. */
  public boolean isStale() {
    return stale;
  }

  /** Tells whether a run is under way. */
  public boolean isRunning() {
    return run.isPresent();
  }

  /** Tells whether stored results are being read or compared with the study. */
  public boolean isLoading() {
    return loading.isPresent();
  }

  /** Tells whether a run was stopped and can go on. */
  public boolean canResume() {
    return !isRunning() && results.filter(Results::isUnfinished).isPresent();
  }

  /** Selects a point, or a sample such as search/c2@17, in all views. */
  public void select(String reference) {
    if (!chosen.equals(Optional.of(reference))) {
      chosen = Optional.of(reference);
      show(results);
    }
  }

  /** Judges the results against the text in an editor or, with none, against the file. */
  public void compareWith(Optional<String> text) {
    editedText = text;
    if (results.isPresent()) {
      load();
    }
  }

  /** Runs the saved study. Steps whose results are current are kept. */
  void start() {
    if (!isRunning()) {
      abandonLoad();
      failure = Optional.empty();
      Ui.status("");
      run = Optional.of(new RunJob(this));
      run.get().schedule();
      announce.run();
    }
  }

  /** Asks the run to end, which keeps what it has found. */
  public void stop() {
    run.ifPresent(Job::cancel);
    Ui.status("Stopping…");
  }

  void advanced(Results partial) {
    stale = false;
    show(Optional.of(partial));
  }

  void ended(Optional<String> reason, Optional<FileTime> stamp) {
    run = Optional.empty();
    failure = reason;
    loadedStamp = stamp;
    load();
    announce.run();
    reason.ifPresentOrElse(
        text -> Ui.refuse(file.getFileName() + " did not run to its end", text),
        () -> results.ifPresent(found -> Ui.status(file.getFileName() + ": " + found.outcome())));
  }

  void release() {
    if (!isRunning()) {
      abandonLoad();
      results = Optional.empty();
      selection = Optional.empty();
    }
  }

  /** Reads the stored results if they are not those on show, and finds out if they are stale. */
  void load() {
    if (!isRunning()) {
      abandonLoad();
      loading = Optional.of(new LoadJob(file, editedText, results, loadedStamp, this::loaded));
      loading.get().schedule(LOAD_DELAY_MILLIS);
    }
  }

  private void abandonLoad() {
    loading.ifPresent(Job::cancel);
    loading = Optional.empty();
  }

  private void loaded(LoadJob job, LoadJob.Outcome outcome) {
    if (!loading.equals(Optional.of(job))) {
      return;
    }
    loading = Optional.empty();
    loadedStamp = outcome.stamp();
    stale = outcome.stale();
    if (outcome.failure().isPresent() || outcome.results().orElse(null) != results.orElse(null)) {
      failure = outcome.failure();
    }
    show(outcome.results());
  }

  private void show(Optional<Results> shown) {
    results = shown;
    selection = results.flatMap(found -> chosen.flatMap(found::find).or(found::highlight));
    announce.run();
  }
}
