package org.cuspoid.study;

import static org.cuspoid.study.Studies.SEARCH;
import static org.cuspoid.study.Studies.SERVICE;
import static org.cuspoid.study.Studies.job;
import static org.cuspoid.study.Studies.statuses;
import static org.cuspoid.study.result.StepResult.Status.CANCELLED;
import static org.cuspoid.study.result.StepResult.Status.DONE;
import static org.cuspoid.study.result.StepResult.Status.FAILED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cuspoid.model.Issue;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.study.Studies.Log;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.study.result.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinuationServiceTest {
  private static final String STEPS =
      SEARCH + "<classify id='name' from='search'/><classify id='start'/>";

  @TempDir Path folder;

  @Test
  void storesResultsThatLoadWithoutComputing() throws Exception {
    StudyJob job = job(folder, STEPS);
    assertTrue(SERVICE.load(job).isEmpty());
    SERVICE.run(job, new Log());
    StudyResult loaded = SERVICE.load(job).orElseThrow();
    assertEquals(4, loaded.steps().get(1).points().getFirst().parameters()[0], 1e-12);
    assertEquals("fold", loaded.name());
    assertFalse(SERVICE.isStale(job, loaded));
    assertFalse(SERVICE.isStale(job(folder, "<!-- a note -->\n" + STEPS), loaded));
    assertTrue(SERVICE.isStale(job(folder, SEARCH), loaded));
    assertTrue(SERVICE.isStale(job(folder, STEPS + "<classify id='more'/>"), loaded));
  }

  @Test
  void anEditRerunsOnlyWhatItCanAffect() throws Exception {
    SERVICE.run(job(folder, STEPS), new Log());
    assertEquals(List.of("search", "name", "start"), kept(job(folder, STEPS)));
    String lastChanged = STEPS.replace("id='name'", "id='name' maxOrder='5'");
    assertEquals(List.of("search", "start"), kept(job(folder, lastChanged)));
    String firstChanged = lastChanged.replace("vary='l'", "vary='l' maxU='9'");
    assertEquals(List.of("start"), kept(job(folder, firstChanged)));
    StudyJob otherProblem = job(folder, firstChanged);
    otherProblem.document().study().getProblem().getParameters().get(1).setValue(3);
    assertEquals(List.of(), kept(otherProblem));
  }

  @Test
  void aChangedMeshOutdatesResults() throws Exception {
    String mesh =
        """
        $MeshFormat\n2.2 0 8\n$EndMeshFormat
        $Nodes\n5\n1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0\n5 0.5 0.5 0\n$EndNodes
        $Elements\n4\n1 2 0 1 2 5\n2 2 0 2 3 5\n3 2 0 3 4 5\n4 2 0 4 1 5\n$EndElements
        """;
    Files.writeString(folder.resolve("square.msh"), mesh);
    String text =
        "<study version='1'><problem><source formula='u^3'/><mesh file='square.msh'/></problem>"
            + "<workflow><classify id='zero'/></workflow></study>";
    StudyJob job = StudyJob.of(StudyDocument.read(text), folder.resolve("mesh.study"));
    StudyResult result = SERVICE.run(job, new Log());
    assertFalse(SERVICE.isStale(job, result));
    Files.writeString(folder.resolve("square.msh"), mesh.replace("0.5 0.5", "0.4 0.5"));
    assertTrue(SERVICE.isStale(job, result));
    assertEquals(List.of(), kept(job));
  }

  @Test
  void aCancelledRunResumesAfterItsFinishedSteps() throws Exception {
    Log stopping =
        new Log() {
          private boolean stopped;

          @Override
          public void stepStarted(String step, int index, int count) {
            stopped = index > 0;
          }

          @Override
          public boolean isCancelled() {
            return stopped;
          }
        };
    StudyJob job = job(folder, STEPS);
    assertEquals(List.of(DONE, CANCELLED, CANCELLED), statuses(SERVICE.run(job, stopping)));
    assertEquals(List.of("search"), kept(job));
    assertEquals(List.of(DONE, DONE, DONE), statuses(SERVICE.load(job).orElseThrow()));
  }

  @Test
  void aFailureStopsOnlyTheStepsThatNeedIt() throws Exception {
    String noSolution = "<explore id='search' vary='l'><set parameter='l' value='20'/></explore>";
    StudyResult result = SERVICE.run(job(folder, STEPS.replace(SEARCH, noSolution)), new Log());
    assertEquals(List.of(FAILED, FAILED, DONE), statuses(result));
    assertEquals(List.of(WorkflowKind.SOURCE_FAILED), Studies.kinds(result.steps().get(1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          type='A2' count='1' | 4        | true
          tolerance='1e-3'    | 4.003    | true
          tolerance='1e-3'    | 4.005    | false
          type='A2'           | 4.00001  | false
          type='A3'           | 4        | false
          type='A3' count='0' | 4        | true
          count='2'           | 4        | false
          grid='15x15'        | 4        | false
          """)
  void checksExpectations(String attributes, String value, boolean met) throws Exception {
    String expect =
        "<expect id='e' from='search' %s><near parameter='l' value='%s'/></expect>"
            .formatted(attributes, value);
    StudyResult result = SERVICE.run(job(folder, SEARCH + expect), new Log());
    assertEquals(List.of(DONE, met ? DONE : FAILED), statuses(result));
  }

  @Test
  void refusesALaterGridPastTheLimitBeforeAnyStepRuns() {
    String text =
        """
        <study version='1'><problem><source formula='u^3'/><grid nodes='5'/>
        <box><axis from='0' to='1'/><axis from='0' to='1'/></box></problem>
        <workflow><classify id='zero'/>
        <refine id='fine' from='zero' grids='10 900000'/></workflow></study>
        """;
    StudyJob job = StudyJob.of(StudyDocument.read(text), folder.resolve("large.study"));
    Issue issue =
        assertThrows(InvalidStudyException.class, () -> SERVICE.run(job, new Log()))
            .issues()
            .getFirst();
    assertEquals(4, issue.line());
    assertTrue(issue.message().contains("limit"), issue.message());
    assertFalse(Files.exists(job.results().orElseThrow()));
  }

  private static List<String> kept(StudyJob job) throws Exception {
    Log log = new Log();
    SERVICE.run(job, log);
    return log.kept();
  }
}
