package org.cuspoid.study.internal.store;

import static org.cuspoid.study.internal.store.Samples.describe;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.internal.store.ResultsException.Reason;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsFolderTest {
  @TempDir Path root;

  private Path folder() {
    return root.resolve("up/results");
  }

  private void store(StudyResult result) throws IOException {
    try (ResultsFolder results = ResultsFolder.open(folder())) {
      results.write(result);
    }
  }

  private void assertHolds(StudyResult expected) throws IOException {
    assertEquals(describe(expected), describe(ResultsFolder.read(folder()).orElseThrow()));
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @Test
  void readsBackEveryBit() throws IOException {
    assertEquals(Optional.empty(), ResultsFolder.read(folder()));
    store(new Samples(1).whole("search"));
    assertHolds(new Samples(1).whole("search"));
  }

  @Test
  void newResultTakesThePlainNamesAndLeavesNothingOld() throws IOException {
    store(new Samples(1).whole("search"));
    List<Path> first = files();
    store(new Samples(2).whole("search"));
    assertEquals(first, files());
    assertTrue(first.contains(folder().resolve("curves/search-c1.csv")));
    assertTrue(first.contains(folder().resolve("states/search-p1-alpha.npy")));
    assertHolds(new Samples(2).whole("search"));
    store(Samples.study());
    assertEquals(3, files().size(), "result.json, the lock and the journal");
  }

  @Test
  void unchangedFilesAreNotWrittenAgain() throws IOException {
    store(new Samples(1).whole("search"));
    Path state = folder().resolve("states/search-c1.npy");
    Files.setLastModifiedTime(state, FileTime.fromMillis(0));
    store(ResultsFolder.read(folder()).orElseThrow());
    assertEquals(0, Files.getLastModifiedTime(state).toMillis());
  }

  @Test
  void equalGeometriesAreStoredOnce() throws IOException {
    Samples samples = new Samples(1);
    PointResult point = samples.point("s/p1", Singularity.REGULAR, Samples.grid(1, 4));
    CurveResult curve = samples.curve("s/c1", Samples.grid(1, 4), Samples.grid(1, 4));
    store(Samples.study(Samples.step("s", List.of(point), List.of(curve))));
    assertEquals(1, files().stream().filter(f -> f.getParent().endsWith("geometry")).count());
  }

  @Test
  void foreignAndEditedFilesSurvive() throws IOException {
    Files.createDirectories(folder().resolve("curves"));
    List<String> names = List.of("curves/search-c1.csv", "report.html", "curves/search-c2.csv");
    Files.writeString(folder().resolve(names.get(0)), "mine");
    Files.writeString(folder().resolve(names.get(1)), "mine");
    store(new Samples(1).whole("search"));
    Files.writeString(folder().resolve(names.get(2)), "mine");
    try (ResultsFolder results = ResultsFolder.open(folder())) {
      results.write(new Samples(1).whole("search"));
      assertHolds(new Samples(1).whole("search"));
      results.attach("report.html", Content.of("old"));
      Path report = results.attach("report.html", Content.of("new"));
      assertEquals(folder().resolve("report~2.html"), report);
      results.write(Samples.study());
      assertEquals("new", Files.readString(report));
    }
    for (String name : names) {
      assertEquals("mine", Files.readString(folder().resolve(name)));
    }
  }

  @Test
  void stepWithAChangedFileIsLostAloneAndSaysWhy() throws IOException {
    store(new Samples(1).whole("search"));
    Files.writeString(folder().resolve("states/search-p1-v.npy"), "mine");
    List<StepResult> steps = ResultsFolder.read(folder()).orElseThrow().steps();
    assertEquals(StepResult.Status.FAILED, steps.get(0).status());
    DiagnosticResult why = steps.get(0).diagnostics().getLast();
    assertEquals(WorkflowKind.RESULT_INCOMPLETE, why.kind());
    assertTrue(why.message().contains("search-p1-v.npy"), why.message());
    assertEquals(describe(new Samples(1).whole("search").steps().get(1)), describe(steps.get(1)));
  }

  @Test
  void newerAndForeignResultsAreRefusedUntouched() throws IOException {
    Map<String, Reason> cases =
        Map.of(
            "{\"format\": \"cuspoid-result\", \"version\": 2}", Reason.NEWER_VERSION,
            "{\"format\": \"cuspoid-result\"}", Reason.UNREADABLE,
            "{\"points\": [", Reason.UNREADABLE,
            "[1]", Reason.UNREADABLE);
    Path file = Files.createDirectories(folder()).resolve("result.json");
    for (Map.Entry<String, Reason> entry : cases.entrySet()) {
      Files.writeString(file, entry.getKey());
      ResultsException refusal = assertThrows(ResultsException.class, () -> store(Samples.study()));
      assertEquals(entry.getValue(), refusal.reason());
      assertThrows(ResultsException.class, () -> ResultsFolder.read(folder()));
      assertEquals(List.of(file), files());
      assertEquals(entry.getKey(), Files.readString(file));
    }
  }

  @Test
  void secondRunIsKeptOutUntilTheFirstEnds() throws IOException {
    try (ResultsFolder first = ResultsFolder.open(folder())) {
      ResultsException refusal = assertThrows(ResultsException.class, () -> store(Samples.study()));
      assertEquals(Reason.LOCKED, refusal.reason());
      first.write(new Samples(1).whole("search"));
    }
    store(Samples.study());
    assertHolds(Samples.study());
  }

  @ParameterizedTest
  @ValueSource(strings = {"../..", "/etc", "C:\\x", "=cmd|\"a\",\n", "X", "λ", ""})
  void namesStayInsideAndReadBack(String id) throws IOException {
    store(new Samples(1).whole(id));
    assertHolds(new Samples(1).whole(id));
    assertTrue(files().stream().allMatch(file -> file.startsWith(folder())));
  }

  @Test
  void editedListOfFilesCannotReachOutside() throws IOException {
    store(Samples.study());
    Path outside = Files.writeString(root.resolve("thesis.tex"), "mine");
    Files.createDirectories(folder().resolve("states"));
    Path json = folder().resolve("result.json");
    String entry = "\"files\": {\"states/../../../thesis.tex\": \"" + Checksums.of(outside) + "\"";
    Files.writeString(json, Files.readString(json).replace("\"files\": {", entry));
    store(Samples.study());
    assertTrue(Files.exists(outside));
  }

  @Test
  void writeThatFailsHalfWayKeepsTheOldFile() throws IOException {
    try (ResultsFolder results = ResultsFolder.open(folder())) {
      Path report = results.attach("report.html", Content.of("old"));
      Content tooLarge =
          out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
          };
      ResultsException failure =
          assertThrows(ResultsException.class, () -> results.attach("report.html", tooLarge));
      assertTrue(failure.getMessage().contains("No space left on device"));
      assertEquals("old", Files.readString(report));
    }
  }
}
