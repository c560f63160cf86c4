package org.cuspoid.study;

import static org.cuspoid.study.Studies.SEARCH;
import static org.cuspoid.study.Studies.SERVICE;
import static org.cuspoid.study.Studies.job;
import static org.cuspoid.study.Studies.statuses;
import static org.cuspoid.study.result.StepResult.Status.DONE;
import static org.cuspoid.study.result.StepResult.Status.FAILED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuspoid.continuation.provisional.Messages;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.study.Studies.Log;
import org.cuspoid.study.internal.run.Dispatcher;
import org.cuspoid.study.internal.run.Finisher;
import org.cuspoid.study.internal.run.StudyRunner;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;
import org.cuspoid.study.result.SweepResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  @TempDir Path folder;

  @Test
  void findsTheFoldOfEveryCaseOfARange() throws Exception {
    StudyJob job = sweep("from='0.1' to='0.7' count='7'");
    assertEquals(List.of(DONE), statuses(SERVICE.run(job, new Log())));
    assertFolds(SERVICE.load(job).orElseThrow(), 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
  }

  @Test
  void aFailedCaseDoesNotStopTheOthers() throws Exception {
    // For k < 0 the equation is a² = −k² at l = 0.
    StudyResult result = SERVICE.run(sweep("values='1 -2 3'"), new Log());
    assertEquals(List.of(FAILED), statuses(result));
    assertFolds(result, 1, 3);
    StepResult family = result.steps().getFirst();
    assertEquals(
        List.of(WorkflowKind.CASE_FAILED, WorkflowKind.SWEEP_FAILED), Studies.kinds(family));
    assertEquals(-2, family.diagnostics().getFirst().parameters().orElseThrow()[1]);
  }

  @Test
  void aLongerListRunsOnlyItsNewCases() throws Exception {
    SERVICE.run(sweep("values='1 3'"), new Log());
    Log log = new Log();
    assertFolds(SERVICE.run(sweep("values='1 2 3'"), log), 1, 2, 3);
    assertEquals(List.of("family"), log.steps(WorkflowKind.CASE_DONE));
  }

  @Test
  void casesStartFromAnEarlierPointAtTheirOwnValues() throws Exception {
    String steps =
        SEARCH
            + "<sweep id='family'><over parameter='k' values='1.9 2.2'/>"
            + "<locate id='again' from='search' type='A2' vary='l'/></sweep>";
    assertFolds(SERVICE.run(job(folder, steps), new Log()), 1.9, 2.2);
  }

  @Test
  void dispatchesOnlyMissingCasesAndMergesWhatComesBack() throws Exception {
    List<List<Integer>> dispatched = new ArrayList<>();
    Dispatcher firstTwo =
        (job, sweep, cases, results, listener) -> {
          dispatched.add(cases);
          try {
            StudyRunner.runCases(job, sweep, cases.stream().limit(2).toList(), listener);
          } catch (InvalidStudyException e) {
            throw new IOException(e);
          }
        };
    ContinuationService losingAllButTwo =
        new StudyRunner(Optional.of(firstTwo), Finisher.NONE, Messages.Setting::attribute);
    StudyJob job = sweep("values='1 2 3'");
    assertEquals(List.of(FAILED), statuses(losingAllButTwo.run(job, new Log())));
    assertFolds(losingAllButTwo.run(job, new Log()), 1, 2, 3);
    assertEquals(List.of(DONE), statuses(losingAllButTwo.run(job, new Log())));
    assertEquals(List.of(List.of(1, 2, 3), List.of(3)), dispatched);
  }

  @Test
  void theTwoZerosAreOneCase() throws Exception {
    assertEquals(
        1, SERVICE.run(sweep("values='-0 0'"), new Log()).sweeps().getFirst().cases().size());
  }

  @Test
  void anyNamesGiveShortDistinctAsciiFiles() throws Exception {
    String first = "µ".repeat(90);
    String second = "λ".repeat(90);
    String sweep =
        "<sweep id='%1$s'><over parameter='k' values='%2$s'/><over parameter='%3$s' values='1'/>"
            + "<over parameter='%4$s' values='1'/><explore id='in%1$s' vary='l'/></sweep>";
    String steps =
        sweep.formatted("α", "1 2", first, second) + sweep.formatted("β", "3", first, second);
    String declared = "<parameter name='%s' value='0'/><parameter name='%s' value='0'/><potential";
    String text =
        job(folder, steps)
            .document()
            .text()
            .replace("<potential", declared.formatted(first, second));
    StudyJob job = StudyJob.of(StudyDocument.read(text), folder.resolve("fold.study"));
    assertEquals(List.of(DONE, DONE), statuses(SERVICE.run(job, new Log())));
    assertFolds(SERVICE.load(job).orElseThrow(), 1, 2);
    try (Stream<Path> files = Files.walk(folder)) {
      List<String> names = files.map(file -> file.getFileName().toString()).toList();
      names.forEach(name -> assertTrue(name.matches("[!-~]{1,120}"), name));
      assertEquals(2, names.stream().filter(name -> name.startsWith("sweep-")).count());
    }
  }

  private StudyJob sweep(String values) {
    return job(
        folder, "<sweep id='family'><over parameter='k' " + values + "/>" + SEARCH + "</sweep>");
  }

  private static void assertFolds(StudyResult result, double... values) {
    List<SweepResult.Case> cases =
        result.sweeps().getFirst().cases().stream()
            .filter(each -> each.failures().isEmpty())
            .toList();
    assertEquals(values.length, cases.size());
    for (int i = 0; i < values.length; i++) {
      assertEquals(values[i], cases.get(i).values()[0]);
      assertEquals(1, cases.get(i).points().size());
      assertEquals(values[i] * values[i], cases.get(i).points().getFirst().parameters()[0], 1e-12);
    }
  }
}
