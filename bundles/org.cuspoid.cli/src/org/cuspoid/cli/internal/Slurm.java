package org.cuspoid.cli.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.study.RunListener;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.internal.run.Dispatcher;
import org.cuspoid.study.internal.store.Content;
import org.cuspoid.study.internal.store.FileNames;
import org.cuspoid.study.internal.store.ResultsFolder;

/** Runs the cases of a sweep as a Slurm job array, whose nodes must see the same files. */
final class Slurm implements Dispatcher {
  /** Slurm's default MaxArraySize allows no more; a larger sweep gives each task several cases. */
  private static final int MAX_TASKS = 1000;

  private static final long POLL_MILLIS = 200;

  private final List<String> sbatchOptions;

  Slurm(List<String> sbatchOptions) {
    this.sbatchOptions = sbatchOptions;
  }

  @Override
  public void dispatch(
      StudyJob job, String sweep, List<Integer> cases, ResultsFolder folder, RunListener listener)
      throws IOException {
    String launcher = System.getProperty("cuspoid.launcher");
    if (launcher == null) {
      throw new BadInput(Option.SLURM, "start Cuspoid by its launcher, which the nodes call too");
    }
    // The tasks read a copy, so the study may be edited while they wait in the queue.
    String stem = "slurm/" + FileNames.distinct(sweep);
    Path study =
        folder.attach(stem + ".study", Content.of(StudyDocument.toText(job.document().study())));
    List<String> command =
        List.of(
            launcher,
            Command.CASES.word(),
            study.toAbsolutePath().toString(),
            Option.BASE.flag() + "=" + job.base().toAbsolutePath(),
            Option.OUT.flag() + "=" + folder.path().toAbsolutePath(),
            Option.STEP.flag() + "=" + sweep);
    Path script = folder.attach(stem + ".sh", Content.of(script(command, cases))).toAbsolutePath();
    try {
      submit(script, sweep, listener);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The wait for Slurm was interrupted; the job goes on.");
    }
  }

  /** No name stands in a directive, where Slurm would read it; all are quoted in the last line. */
  static String script(List<String> command, List<Integer> cases) {
    int tasks = Math.min(cases.size(), MAX_TASKS);
    StringBuilder script = new StringBuilder("#!/bin/sh\n#SBATCH --job-name=cuspoid\n");
    script.append("#SBATCH --array=1-").append(tasks).append('\n');
    script.append("#SBATCH --output=%A_%a.log\n#SBATCH --open-mode=append\n");
    script.append("case $SLURM_ARRAY_TASK_ID in\n");
    for (int task = 0; task < tasks; task++) {
      script.append("  ").append(task + 1).append(") cases=").append(cases.get(task));
      for (int next = task + tasks; next < cases.size(); next += tasks) {
        script.append(',').append(cases.get(next));
      }
      script.append(" ;;\n");
    }
    String quoted =
        command.stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    return script.append("esac\nexec ").append(quoted).append(" --cases=\"$cases\"\n").toString();
  }

  private void submit(Path script, String sweep, RunListener listener)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable", "--wait"));
    command.addAll(sbatchOptions);
    command.add(script.toString());
    Process sbatch = start(command, script.getParent());
    try (BufferedReader lines = sbatch.inputReader()) {
      List<String> said = new ArrayList<>();
      String line = lines.readLine();
      for (; line != null && !line.matches("\\d+(;.*)?"); line = lines.readLine()) {
        said.add(line);
      }
      if (line == null) {
        throw new IOException("Slurm did not take the job: " + String.join(" ", said));
      }
      String id = line.split(";")[0];
      listener.progress(sweep, "waiting for Slurm job " + id + "; logs in " + script.getParent());
      boolean ended = false;
      while (!ended && !listener.isCancelled()) {
        ended = sbatch.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      }
      // Ctrl-C reaches sbatch too, which may end before the listener knows.
      if (!ended || listener.isCancelled() || sbatch.exitValue() == Exit.CANCELLED.code()) {
        start(List.of("scancel", id), script.getParent()).waitFor();
      }
    } finally {
      sbatch.destroy();
    }
  }

  private static Process start(List<String> command, Path folder) {
    try {
      return new ProcessBuilder(command)
          .directory(folder.toFile())
          .redirectErrorStream(true)
          .start();
    } catch (IOException e) {
      throw new BadInput(
          Option.SLURM,
          command.getFirst() + " cannot be started; run this on a login node, or without --slurm");
    }
  }
}
