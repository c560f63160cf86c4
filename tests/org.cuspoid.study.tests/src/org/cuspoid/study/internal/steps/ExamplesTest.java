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
import org.cuspoid.model.StudyDocument;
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

  private static StudyResult run(String example) throws IOException {
    StudyDocument document = StudyDocument.read(EXAMPLES.resolve(example));
    return Trial.run(
        new StudyJob(document, EXAMPLES, Optional.empty(), example), new RunListener() {});
  }

  @ParameterizedTest
  @MethodSource("examples")
  void meetsItsExpectationsWithEveryPointSound(String example) throws IOException {
    StudyResult result = run(example);
    assertTrue(result.provenance().study().contains("<expect "));
    for (StepResult step : result.steps()) {
      Trial.assertComplete(step);
      step.points().forEach(point -> assertEquals(PointResult.Trust.SOUND, point.trust()));
    }
  }

  @Test
  void theElasticaStandsAtRightAnglesUnderTheExactLoad() throws IOException {
    double[] angles =
        Trial.ofType(run("elastica.study").steps().getFirst(), "A1").stream()
            .mapToDouble(point -> point.measures().max())
            .sorted()
            .toArray();
    assertArrayEquals(new double[] {0, Math.PI / 2, Math.PI / 2}, angles, 1e-8);
  }
}
