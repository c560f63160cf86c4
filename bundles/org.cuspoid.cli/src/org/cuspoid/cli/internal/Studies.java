package org.cuspoid.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cuspoid.model.Issue;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.model.study.Study;
import org.cuspoid.model.study.Sweep;
import org.cuspoid.study.ContinuationService;
import org.cuspoid.study.InvalidStudyException;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.internal.run.StudyRunner;
import org.cuspoid.study.internal.store.ResultsException;
import org.cuspoid.study.internal.store.ResultsFolder;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;

/** The commands that work on a study, whether it comes from a file or from options. */
final class Studies {
  private static final Path HERE = Path.of("");

  private final Arguments arguments;
  private final Console console;
  private final ContinuationService service;
  private final Output output;

  Studies(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
    arguments.onlyWith(Option.SBATCH, arguments.has(Option.SLURM), "--slurm");
    output = new Output(arguments, console);
    service =
        new StudyRunner(
            arguments.has(Option.SLURM)
                ? Optional.of(new Slurm(arguments.all(Option.SBATCH)))
                : Optional.empty(),
            output,
            arguments.command()::spell);
  }

  Exit runOptions() throws IOException {
    arguments.onlyWith(Option.EXPORT, arguments.has(Option.OUT), "--out DIR");
    Study study = StudyOptions.read(arguments);
    if (arguments.has(Option.MAX_U)
        && (arguments.command() == Command.LOCATE || arguments.command() == Command.CLASSIFY)) {
      console.note("--max-u has no effect on " + arguments.command().word() + ".");
    }
    StudyJob job = new StudyJob(StudyDocument.of(study), HERE, out(), arguments.command().word());
    Exit exit = run(job, issue -> IssueFormatter.forOption(issue, arguments.command()));
    output.printJson();
    return exit;
  }

  /** Runs every study, also after one has failed, and ends as the worst of them did. */
  Exit runFiles() throws IOException {
    List<String> files = studyFiles();
    boolean several = files.size() > 1 || !files.equals(arguments.operands());
    arguments.onlyWith(Option.SAVE, !several, "a single study");
    List<StudyJob> jobs = new ArrayList<>();
    Set<Path> folders = new HashSet<>();
    for (String file : files) {
      StudyJob job = placed(read(file), several);
      if (!folders.add(job.results().orElseThrow().toAbsolutePath().normalize())) {
        throw new BadInput(
            file + " would share " + job.results().get() + " with another study; run it apart");
      }
      jobs.add(job);
    }
    Exit exit = Exit.DONE;
    for (int i = 0; i < files.size() && !console.isCancelled(); i++) {
      exit = exit.worse(runFile(jobs.get(i), files.get(i)));
    }
    if (several) {
      output.printMergedJson();
    } else {
      output.printJson();
    }
    return exit;
  }

  private Exit runFile(StudyJob job, String file) {
    Study study = job.document().study();
    try {
      if (job.document().isComplete()
          && study.getProblem() != null
          && study.getWorkflow() != null) {
        ProblemOptions.override(study.getProblem(), arguments);
        boolean sweeps = study.getWorkflow().getSteps().stream().anyMatch(Sweep.class::isInstance);
        arguments.onlyWith(Option.SLURM, sweeps, "a <sweep>, and " + file + " has none");
      }
      return run(job, issue -> IssueFormatter.forFile(issue, file));
    } catch (IOException e) {
      return report(e, console);
    }
  }

  private Exit run(StudyJob job, Function<Issue, String> formatter) throws IOException {
    try {
      if (arguments.has(Option.SAVE)) {
        List<Issue> issues = service.validate(job);
        if (!issues.isEmpty()) {
          return refuse(issues, formatter);
        }
        SavedStudy.write(job, service, Arguments.path(arguments.required(Option.SAVE)));
      }
      return verdict(service.run(job, console));
    } catch (InvalidStudyException e) {
      return refuse(e.issues(), formatter);
    }
  }

  Exit check() throws IOException {
    Exit exit = Exit.DONE;
    for (String file : studyFiles()) {
      List<Issue> issues = service.validate(read(file));
      if (issues.isEmpty()) {
        console.print(file + " is valid.\n");
      } else {
        exit = refuse(issues, issue -> IssueFormatter.forFile(issue, file));
      }
    }
    return exit;
  }

  Exit show() throws IOException {
    String name = arguments.operands().getFirst();
    Path path = Arguments.path(name);
    StudyJob job =
        Files.isRegularFile(path)
            ? read(name)
            : new StudyJob(StudyDocument.read(""), HERE, Optional.of(path), name);
    StudyResult result =
        service
            .load(job)
            .orElseThrow(
                () -> new BadInput(job.results().get() + " holds no results; run a study"));
    if (Files.isRegularFile(path) && service.isStale(job, result)) {
      console.error("these results are older than " + name + "; run it to renew them");
    }
    if (arguments.command() == Command.EXPORT) {
      try (ResultsFolder folder = StudyRunner.awaitFolder(job.results().get(), console)) {
        // A run that held the folder may have replaced the result.
        output
            .attach(service.load(job).orElse(result), folder)
            .forEach(file -> console.print(file + "\n"));
      }
    } else {
      output.finish(result, Optional.empty());
      output.printJson();
    }
    return Exit.DONE;
  }

  Exit runCases() throws IOException {
    String file = arguments.operands().getFirst();
    StudyJob job = read(file);
    Path base = arguments.value(Option.BASE).map(Arguments::path).orElse(job.base());
    List<Integer> numbers =
        Syntax.split(arguments.required(Option.CASES)).stream()
            .map(n -> Syntax.whole(Option.CASES, n))
            .toList();
    try {
      StudyRunner.runCases(
          new StudyJob(job.document(), base, out().or(job::results), job.name()),
          arguments.required(Option.STEP),
          numbers,
          console);
      return Exit.DONE;
    } catch (InvalidStudyException e) {
      return refuse(e.issues(), issue -> IssueFormatter.forFile(issue, file));
    }
  }

  /** Returns the operands, with a folder standing for the studies directly in it. */
  private List<String> studyFiles() throws IOException {
    List<String> files = new ArrayList<>();
    for (String operand : arguments.operands()) {
      Path path = Arguments.path(operand);
      if (!Files.isDirectory(path) || !Files.isReadable(path)) {
        files.add(operand);
        continue;
      }
      try (Stream<Path> listed = Files.list(path)) {
        List<String> studies =
            listed.map(Path::toString).filter(name -> name.endsWith(".study")).sorted().toList();
        if (studies.isEmpty()) {
          throw new BadInput("the folder " + operand + " holds no .study file");
        }
        files.addAll(studies);
      }
    }
    return files;
  }

  private static StudyJob read(String file) {
    Path path = Arguments.path(file);

    try {
      return StudyJob.read(path);
    } catch (IOException e) {
      throw new BadInput(
          file
              + (Files.exists(path) ? " cannot be read; check its permissions" : ": no such file"));
    }
  }

  /** Results go beside the study, unless --out says otherwise or nothing can be written there. */
  private StudyJob placed(StudyJob job, boolean oneOfSeveral) {
    Path beside = job.results().orElseThrow();
    if (out().isPresent()) {
      return job.withResults(
          oneOfSeveral ? out().get().resolve(beside.getFileName()) : out().get());
    }
    return Files.isWritable(Files.exists(beside) ? beside : job.base())
        ? job
        : job.withResults(beside.getFileName());
  }

  private Optional<Path> out() {
    return arguments.value(Option.OUT).map(Arguments::path);
  }

  private Exit verdict(StudyResult result) {
    if (console.isCancelled()) {
      console.error("stopped. With a results folder, the same command resumes.");
      return Exit.CANCELLED;
    }
    Exit exit = Exit.DONE;
    for (StepResult step : result.steps()) {
      if (step.status() != StepResult.Status.DONE) {
        console.error(step.id() + " failed. " + step.notes().getLast());
        exit = Exit.FAILED;
      }
    }
    return exit;
  }

  private Exit refuse(List<Issue> issues, Function<Issue, String> formatter) {
    issues.forEach(issue -> console.error(formatter.apply(issue)));
    return Exit.BAD_INPUT;
  }

  /** A folder that is another program's or version's is bad input; a failed write is a failure. */
  static Exit report(IOException failure, Console console) {
    console.error(failure.getMessage(), failure);
    return failure instanceof ResultsException e
            && e.reason() != ResultsException.Reason.NOT_WRITABLE
        ? Exit.BAD_INPUT
        : Exit.FAILED;
  }
}
