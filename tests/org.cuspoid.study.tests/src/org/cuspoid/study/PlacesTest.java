package org.cuspoid.study;

import static org.cuspoid.study.Studies.SERVICE;
import static org.cuspoid.study.Studies.kinds;
import static org.cuspoid.study.Studies.statuses;
import static org.cuspoid.study.result.StepResult.Status.CANCELLED;
import static org.cuspoid.study.result.StepResult.Status.DONE;
import static org.cuspoid.study.result.StepResult.Status.FAILED;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.model.study.Study;
import org.cuspoid.study.Studies.Log;
import org.cuspoid.study.internal.places.KeptPlaces;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The solutions of E = x⁴/4 − k x²/2 − l x lie on l = x³ − k x, with folds at x = ±√(k/3). For k =
 * 3 the curve from x = −3 meets first the fold (l, x) = (2, −1), and then (−2, 1).
 */
class PlacesTest {
  private static final String CUBIC =
      """
      <parameter name='l' value='-18' min='-18' max='18'/><parameter name='k' value='3'/>
      <potential formula='x^4/4 - k*x^2/2 - l*x' unknowns='x'/><guess formula='-3'/>
      """;
  private static final String SEARCH = "<continue id='search' vary='l'/>";

  /** Its points at l = −10 and −5 come first, and so give the folds other numbers. */
  private static final String RENUMBERED =
      "<continue id='search' vary='l'><at parameter='l' values='-10 -5'/></continue>";

  private static final String SECOND = "<classify id='name' from='search/p2'/>";

  @TempDir Path folder;

  private StudyJob job(String problem, String steps) {
    String text = "<study version='1'><problem>%s</problem><workflow>%s</workflow></study>";
    return StudyJob.of(
        StudyDocument.read(text.formatted(problem, steps)), folder.resolve("s.study"));
  }

  private StudyResult run(String problem, String steps) throws Exception {
    return SERVICE.run(job(problem, steps), new Log());
  }

  private static PointResult last(StudyResult result) {
    StepResult step = result.steps().getLast();
    assertEquals(DONE, step.status(), step.notes()::toString);
    return step.points().getLast();
  }

  private static void assertLowerFold(StudyResult result) {
    assertEquals(-2, last(result).parameters()[0], 1e-10);
    assertEquals(1, last(result).state().values()[0][0], 1e-10);
  }

  @Test
  void aNumberIsResolvedOnceAndItsPlaceIsKept() throws Exception {
    StudyJob job = job(CUBIC, SEARCH + SECOND);
    StudyResult first = SERVICE.run(job, new Log());
    assertLowerFold(first);
    assertFalse(kinds(first.steps().getLast()).contains(WorkflowKind.PLACE_FOUND));
    assertNull(job.document().study().getWorkflow().getSteps().getLast().getPlace());
    assertFalse(SERVICE.isStale(job, SERVICE.load(job).orElseThrow()));
    Log log = new Log();
    SERVICE.run(job, log);
    assertEquals(List.of("search", "name"), log.kept());

    StudyResult moved = run(CUBIC, RENUMBERED + SECOND);
    assertEquals(-5, moved.steps().getFirst().points().get(1).parameters()[0]);
    assertLowerFold(moved);
    assertEquals(WorkflowKind.PLACE_FOUND, kinds(moved.steps().getLast()).getFirst());
    assertLowerFold(run(CUBIC, RENUMBERED + SECOND.replace("/>", " maxOrder='5'/>")));
  }

  @Test
  void editingTheReferenceDropsThePlaceButRenamingDoesNot() throws Exception {
    run(CUBIC, SEARCH + SECOND);
    run(CUBIC, RENUMBERED + SECOND);
    assertLowerFold(run(CUBIC, RENUMBERED + SECOND.replace("'name'", "'other'")));
    assertLowerFold(run(CUBIC, (RENUMBERED + SECOND).replace("search", "scan")));
    assertEquals(-10, last(run(CUBIC, RENUMBERED + SECOND.replace("p2", "p1"))).parameters()[0]);
    assertEquals(-5, last(run(CUBIC, RENUMBERED + SECOND)).parameters()[0]);
  }

  @Test
  void aPlaceOutlivesAStoppedRunAndAFailedSource() throws Exception {
    run(CUBIC, SEARCH);
    Log stopped =
        new Log() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertEquals(
        List.of(CANCELLED, CANCELLED),
        statuses(SERVICE.run(job(CUBIC, RENUMBERED + SECOND), stopped)));
    String noStart = CUBIC.replace("x^4/4", "sqrt(x)");
    assertEquals(List.of(FAILED, FAILED), statuses(run(noStart, RENUMBERED + SECOND)));
    assertLowerFold(run(CUBIC, RENUMBERED + SECOND));
  }

  @Test
  void aPlaceIsOnDiskAsSoonAsItsSourceIsReplaced() throws Exception {
    run(CUBIC, SEARCH);
    Log dying =
        new Log() {
          @Override
          public void stepStarted(String step, int index, int count) {
            if (index == 1) {
              throw new IllegalStateException("killed");
            }
          }
        };
    assertThrows(
        IllegalStateException.class, () -> SERVICE.run(job(CUBIC, RENUMBERED + SECOND), dying));
    assertEquals(
        4, SERVICE.load(job(CUBIC, SEARCH)).orElseThrow().steps().getFirst().points().size());
    assertLowerFold(run(CUBIC, RENUMBERED + SECOND));
  }

  @Test
  void aLostPlaceStopsItsStepAndComesBackWithItsProblem() throws Exception {
    run(CUBIC, SEARCH + SECOND);
    StepResult lost =
        run(CUBIC.replace("value='3'", "value='3.001'"), SEARCH + SECOND).steps().getLast();
    assertEquals(FAILED, lost.status());
    assertEquals(List.of(), lost.points());
    assertEquals(List.of(WorkflowKind.PLACE_LOST), kinds(lost));
    assertArrayEquals(
        new double[] {-2, 3}, lost.diagnostics().getFirst().parameters().orElseThrow(), 1e-10);
    assertLowerFold(run(CUBIC, SEARCH + SECOND));
  }

  @Test
  void aPlaceFollowsTheNamesOfParametersAndUnknowns() throws Exception {
    run(CUBIC, SEARCH + SECOND);
    StudyResult more = run("<parameter name='c' value='7'/>" + CUBIC, RENUMBERED + SECOND);
    assertArrayEquals(new double[] {7, -2, 3}, last(more).parameters(), 1e-10);
    for (String renamed :
        List.of(CUBIC.replaceAll("\\bk\\b", "m"), CUBIC.replaceAll("\\bx\\b", "q"))) {
      assertEquals(
          List.of(WorkflowKind.PLACE_LOST), kinds(run(renamed, SEARCH + SECOND).steps().getLast()));
    }
  }

  @Test
  void aPlaceInTheStudyNeedsNoResultsAndRerunsNothing() throws Exception {
    StudyJob plain = job(CUBIC, SEARCH + SECOND);
    StudyResult result = SERVICE.run(plain, new Log());
    Study study = plain.document().study();
    KeptPlaces.adopt(study, result);
    String text = StudyDocument.toText(study);
    StudyJob placed = StudyJob.of(StudyDocument.read(text), folder.resolve("s.study"));
    assertFalse(SERVICE.isStale(placed, result));
    String edited = text.replaceFirst("<continue[^>]*>", RENUMBERED);
    assertLowerFold(
        SERVICE.run(StudyJob.of(StudyDocument.read(edited), folder.resolve("s.study")), new Log()));
    assertLowerFold(
        SERVICE.run(
            StudyJob.of(StudyDocument.read(edited), folder.resolve("new.study")), new Log()));
    assertEquals(-5, last(run(CUBIC, RENUMBERED + SECOND)).parameters()[0], "without its place");
  }

  /** Three solutions share each l between the folds, and near a fold two of them are close. */
  @Test
  void everySampleIsFoundOnACurveThatIsFollowedBackwardsInOtherSteps() throws Exception {
    List<CurveSample> samples = run(CUBIC, SEARCH).steps().getFirst().curves().getFirst().samples();
    String steps =
        IntStream.range(0, samples.size())
            .mapToObj(i -> "<classify id='s%s' from='search/c1@%s'/>".formatted(i, i))
            .collect(Collectors.joining());
    String backwards =
        CUBIC
            .replace("value='-18' min='-18' max='18'", "value='52' min='-30' max='52'")
            .replace("'-3'", "'4'");
    StudyResult result = run(backwards, SEARCH + steps);
    for (int i = 0; i < samples.size(); i++) {
      StepResult step = result.steps().get(i + 1);
      assertEquals(DONE, step.status(), step.notes()::toString);
      PointResult point = step.points().getFirst();
      assertEquals(samples.get(i).parameters()[0], point.parameters()[0], 1e-12);
      assertEquals(
          samples.get(i).state().orElseThrow().values()[0][0], point.state().values()[0][0], 1e-7);
    }
  }

  /** The folds of E = x⁴/4 − k x²/2 − l x lie on k = 3x², l = −2x³. */
  @Test
  void aSampleOfAFoldCurveKeepsItsHeldParameter() throws Exception {
    String problem = CUBIC.replace("value='3'", "value='3' min='-1' max='6'");
    String steps =
        SEARCH
            + "<continue id='folds' from='search/A2' vary='l k'/><classify id='name' from='folds/c1@5'/>";
    double[] before = last(run(problem, steps)).parameters();
    PointResult after = last(run(problem.replace("max='6'", "max='9.5'"), steps));
    assertArrayEquals(before, after.parameters(), 1e-8);
    assertEquals(1, after.vary().size());
    int held = after.vary().contains("l") ? 1 : 0;
    assertEquals(before[held], after.parameters()[held]);
    assertEquals(3 * Math.pow(after.state().values()[0][0], 2), after.parameters()[1], 1e-10);
  }

  /** The second buckled pair, ±u(x) = ±u(1 − x) with the signs swapped, agrees in every measure. */
  @ParameterizedTest
  @CsvSource({
    "<grid nodes='31'/>, <grid nodes='31'/>",
    "<grid nodes='31'/>, <grid nodes='47'/>",
    "<grid nodes='63'/>, <continuous/>"
  })
  void aMirrorImageIsNotTakenForThePlace(String first, String second) throws Exception {
    String problem =
        """
        <parameter name='l' value='60' min='50' max='70'/><source formula='l*u - u^3'/>
        <box><axis from='0' to='1'/></box><guess formula='%s*sin(2*pi*x)'/>%s
        """;
    String steps = SEARCH + "<classify id='name' from='search/c1@2'/>";
    double l = last(run(problem.formatted(5, first), steps)).parameters()[0];
    StudyResult mirrored = run(problem.formatted(-5, second), steps);
    assertEquals(List.of(WorkflowKind.PLACE_LOST), kinds(mirrored.steps().getLast()));
    StudyResult same = run(problem.formatted(5, second).replace("70", "77"), steps);
    assertEquals(l, last(same).parameters()[0]);
    double[] u = last(same).state().values()[0];
    assertTrue(u[u.length / 4] > 0);
  }

  @Test
  void swappedFieldsAreToldApartByName() throws Exception {
    String problem =
        """
        <parameter name='l' value='1' min='0.5' max='2'/>
        <potential formula='(p^4 + q^4)/4 + p^2*q^2 - l*(p^2 + q^2)/2' unknowns='%s'/>
        <guess field='%s' formula='1'/>
        """;
    String steps = SEARCH + "<classify id='name' from='search/c1@2'/>";
    double l = last(run(problem.formatted("p q", "p"), steps)).parameters()[0];
    assertEquals(List.of(DONE, FAILED), statuses(run(problem.formatted("p q", "q"), steps)));
    assertEquals(
        Math.sqrt(l),
        last(run(problem.formatted("q p", "p"), steps)).state().values()[1][0],
        1e-10);
  }

  /** On a 1 × 1.01 rectangle the modes (1, 2) and (2, 1) are 1.2 % apart, less than h² explains. */
  @Test
  void twoPointsThatACoarseGridCannotTellApartStopTheStep() throws Exception {
    String problem =
        """
        <parameter name='l' value='40' min='40' max='55'/><source formula='l*u - u^3'/>
        <box><axis from='0' to='1'/><axis from='0' to='1.01'/></box><grid nodes='%s'/>
        """;
    assertEquals(List.of(DONE, DONE), statuses(run(problem.formatted(11), SEARCH + SECOND)));
    StepResult step = run(problem.formatted(15), SEARCH + SECOND).steps().getLast();
    assertEquals(List.of(WorkflowKind.PLACE_AMBIGUOUS), kinds(step));
  }

  @Test
  void anExpectationFollowsItsPoint() throws Exception {
    String expect =
        "<expect id='e' from='search/p2' type='A2'><near parameter='l' value='-2'/></expect>";
    run(CUBIC, SEARCH + expect);
    assertEquals(
        List.of(WorkflowKind.PLACE_FOUND, WorkflowKind.EXPECTATION_MET),
        kinds(run(CUBIC, RENUMBERED + expect).steps().getLast()));
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void stepsInASweepKeepTheirPlaces(boolean sourceInside) throws Exception {
    String sweep = "<sweep id='family'><over parameter='k' values='3 3.63'/>";
    String steps =
        (sourceInside ? sweep + "%s" : "%s" + sweep)
            + "<locate id='fold' from='search/p2' type='A2' vary='l'/></sweep>";
    run(CUBIC, steps.formatted(SEARCH));
    StudyJob job = job(CUBIC, steps.formatted(RENUMBERED));
    SERVICE.run(job, new Log());
    Log again = new Log();
    SERVICE.run(job, again);
    assertEquals(List.of(), again.steps(WorkflowKind.CASE_DONE));
    assertArrayEquals(
        new double[] {-2, -2 * Math.pow(1.1, 3)},
        SERVICE.load(job).orElseThrow().sweeps().getFirst().cases().stream()
            .mapToDouble(each -> each.points().getLast().parameters()[0])
            .toArray(),
        1e-10);
  }

  @ParameterizedTest
  @CsvSource({
    "search/p9, NO_SUCH_POINT",
    "search/A3, NO_SUCH_POINT",
    "search/c2@0, NO_SUCH_SAMPLE"
  })
  void aReferenceToNothingSaysSo(String from, WorkflowKind kind) throws Exception {
    StudyResult result = run(CUBIC, SEARCH + SECOND.replace("search/p2", from));
    assertEquals(List.of(DONE, FAILED), statuses(result));
    assertEquals(List.of(kind), kinds(result.steps().getLast()));
  }

  /** On one interior node u″ + λ eᵘ = 0 is 8u = λ eᵘ; the λ is that of the stored sample 9. */
  @Test
  void aReleasedStudyTakesItsPlaceFromItsStaleResults() throws Exception {
    Path frozen =
        Path.of(
            System.getProperty("cuspoid.root", "."),
            "tests/org.cuspoid.study.tests/samples/result-1/grid");
    try (Stream<Path> files = Files.walk(frozen)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve("s.results").resolve(frozen.relativize(file)));
      }
    }
    String problem =
        """
        <parameter name='λ' value='0.3' min='0' max='11'/><source formula='λ*exp(u)'/>
        <box><axis from='0' to='1'/></box><grid nodes='1'/>
        """;
    PointResult point =
        last(
            run(
                problem,
                "<continue id='branch' vary='λ' maxU='3'/><classify id='name' from='branch/c1@9'/>"));
    double u = point.measures().max();
    assertEquals(2.3944342168874653, point.parameters()[0]);
    assertEquals(8 * u * Math.exp(-u), point.parameters()[0], 1e-12);
    assertTrue(u < 1);
  }
}
