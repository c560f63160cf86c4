package org.cuspoid.study.internal.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;
import org.cuspoid.study.result.SweepResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultJsonTest {
  private static JsonObject printed(StudyResult result) {
    return JsonParser.parseString(ResultJson.printed(result)).getAsJsonObject();
  }

  private static List<String> members(JsonObject json, String list, String member) {
    return json.getAsJsonArray(list).asList().stream()
        .map(item -> item.getAsJsonObject().get(member).toString().replace("\"", ""))
        .toList();
  }

  @Test
  void listsPointsCurvesAndRejections() {
    JsonObject json = printed(new Samples(1).whole("s"));
    assertEquals(List.of("A3", "D4-", "A1"), members(json, "points", "type"));
    assertEquals(List.of("-1", "null", "null"), members(json, "points", "signature"));
    assertEquals(List.of("s/p3"), members(json, "rejected", "id"));
    assertEquals(List.of("max-u", "max-u", "max-u"), members(json, "curves", "end"));
  }

  @Test
  void pointFoundTwiceIsListedOnceButStoredForBothSteps(@TempDir Path folder) throws IOException {
    Singularity fold = Singularity.cuspoid(2);
    PointResult first = new Samples(1).point("a/p1", fold, Samples.mesh());
    PointResult other = new Samples(2).point("a/p2", fold, Samples.mesh());
    PointResult again = new Samples(1).point("b/p1", fold, Samples.mesh());
    StudyResult result =
        Samples.study(
            Samples.step("a", List.of(first, other), List.of()),
            Samples.step("b", List.of(again), List.of()));
    assertEquals(List.of("a/p2", "b/p1"), members(printed(result), "points", "id"));
    try (ResultsFolder results = ResultsFolder.open(folder)) {
      results.write(result);
    }
    assertEquals(
        Samples.describe(result), Samples.describe(ResultsFolder.read(folder).orElseThrow()));
  }

  @Test
  void diagnosticsArePrintedWithKindSeverityAndPlace() {
    JsonObject step =
        printed(new Samples(1).whole("s")).getAsJsonArray("steps").get(0).getAsJsonObject();
    assertEquals(List.of("place-moved", "sweep-done"), members(step, "diagnostics", "kind"));
    assertEquals(List.of("warning", "note"), members(step, "diagnostics", "severity"));
    assertEquals(List.of("{l1:0.1,λ2:-2.0}", "null"), members(step, "diagnostics", "parameters"));
    assertEquals(ResultReader.texts(step.get("notes")), members(step, "diagnostics", "message"));
  }

  @Test
  void aKindOfALaterReleaseKeepsItsLabelAndSeverity(@TempDir Path folder) throws IOException {
    try (ResultsFolder results = ResultsFolder.open(folder)) {
      results.write(new Samples(1).whole("s"));
    }
    Path file = folder.resolve(ResultsFolder.RESULT);
    Files.writeString(file, Files.readString(file).replace("place-moved", "yet-to-come"));
    Diagnostic.Kind kind =
        ResultsFolder.read(folder).orElseThrow().steps().getFirst().diagnostics().getFirst().kind();
    assertEquals("yet-to-come", kind.label());
    assertEquals(Diagnostic.Severity.WARNING, kind.severity());
  }

  @Test
  void everyKindHasALabelOfItsOwnThatTheManualLists() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("cuspoid.root", "."), "docs/results.md"));
    for (Diagnostic.Kind kind : Kinds.KNOWN) {
      assertEquals(kind, Kinds.of(kind.label(), kind.severity()));
      assertTrue(manual.contains("`" + kind.label() + "`"), kind.label());
    }
  }

  @Test
  void mirrorImagesAreDistinctPoints() {
    PointResult point = new Samples(1).point("a/p1", Singularity.cuspoid(2), Samples.mesh());
    PointResult image = new Samples(1).point("b/p1", Singularity.cuspoid(2), Samples.mesh());
    Arrays.setAll(image.state().values(), field -> point.state().values()[1 - field]);
    List<StepResult> steps =
        List.of(
            Samples.step("a", List.of(point), List.of()),
            Samples.step("b", List.of(image), List.of()));
    assertEquals(List.of(point, image), DistinctPoints.of(steps));
  }

  @Test
  void roundingAroundZeroMakesNoNewPoint() {
    List<StepResult> steps = new ArrayList<>();
    for (double value : new double[] {0, 3e-39, 1e-6, 2}) {
      PointResult point = new Samples(1).point("p", Singularity.cuspoid(2), Samples.mesh());
      point.parameters()[0] = value;
      steps.add(Samples.step("s", List.of(point), List.of()));
    }
    assertEquals(
        List.of(3e-39, 1e-6, 2.0),
        DistinctPoints.of(steps).stream().map(point -> point.parameters()[0]).toList());
  }

  @Test
  void sweepHasARowForEachPointAndForAFailedCase(@TempDir Path folder) throws IOException {
    PointResult fold = new Samples(1).point("s/p1", Singularity.cuspoid(2), Samples.mesh());
    List<SweepResult.Case> cases =
        List.of(
            new SweepResult.Case(1, new double[] {0.5}, List.of(fold), List.of()),
            new SweepResult.Case(2, new double[] {-1}, List.of(), List.of("No luck.")));
    List<SweepResult> sweeps = List.of(new SweepResult("s", List.of("l1"), cases));
    StudyResult result =
        new StudyResult(
            "", "", Samples.PARAMETERS, Samples.study().provenance(), List.of(), sweeps);
    try (ResultsFolder results = ResultsFolder.open(folder)) {
      results.write(result);
    }
    List<String> rows = Files.readAllLines(folder.resolve("sweep-s.csv"));
    assertTrue(rows.get(1).startsWith("1,0.5,,s/p1,A2,"));
    assertTrue(rows.get(2).startsWith("2,-1.0,No luck.,"));
    assertEquals(List.of(13, 13, 13), rows.stream().map(row -> row.split(",", -1).length).toList());
    JsonObject sweep = printed(result).getAsJsonArray("sweeps").get(0).getAsJsonObject();
    assertEquals(List.of("[]", "[No luck.]"), members(sweep, "cases", "failures"));
  }

  @Test
  void textStaysTextInASpreadsheet() {
    assertEquals("'=1+1", Csv.text("=1+1"));
    assertEquals("' @x", Csv.text("\t@x"));
    assertEquals("\"a,\"\"b\"\" c\"", Csv.text("a,\"b\"\nc"));
  }
}
