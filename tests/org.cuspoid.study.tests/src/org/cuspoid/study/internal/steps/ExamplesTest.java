package org.cuspoid.study.internal.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.ContinuationService;
import org.cuspoid.study.InvalidStudyException;
import org.cuspoid.study.RunListener;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples, whose own expectations hold their known values. */
class ExamplesTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("cuspoid.root", "."), "examples");

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".study"))
          .sorted()
          .toList();
    }
  }

  private static StudyResult run(String example) throws IOException, InvalidStudyException {
    StudyDocument document = StudyDocument.read(EXAMPLES.resolve(example));
    return ContinuationService.create()
        .run(new StudyJob(document, EXAMPLES, Optional.empty(), example), new RunListener() {});
  }

  @ParameterizedTest
  @MethodSource("examples")
  void meetsItsExpectationsWithEveryPointSound(String example)
      throws IOException, InvalidStudyException {
    StudyResult result = run(example);
    assertTrue(result.provenance().study().contains("<expect "));
    for (StepResult step : result.steps()) {
      assertEquals(StepResult.Status.DONE, step.status(), step.id() + ": " + step.notes());
      assertEquals(
          List.of(),
          step.diagnostics().stream()
              .filter(each -> each.kind().severity() != Diagnostic.Severity.NOTE)
              .toList());
      step.points().forEach(point -> assertEquals(PointResult.Trust.SOUND, point.trust()));
    }
  }

  @Test
  void theElasticaStandsAtRightAnglesUnderTheExactLoad() throws IOException, InvalidStudyException {
    double[] angles =
        run("elastica.study").steps().getFirst().points().stream()
            .filter(point -> point.type().equals(Singularity.REGULAR))
            .mapToDouble(point -> point.measures().max())
            .sorted()
            .toArray();
    assertArrayEquals(new double[] {0, Math.PI / 2, Math.PI / 2}, angles, 1e-8);
  }
}
