package org.cuspoid.study.internal.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealVector;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.multilevel.provisional.place.PlaceMetric;
import org.cuspoid.singularity.Singularity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledWriterTest {
  @TempDir Path folder;

  @Test
  void folderIsLockedWhileWrittenAndWholeAfterAKill() throws Exception {
    List<String> versions =
        IntStream.range(0, EndlessWriter.VERSIONS)
            .mapToObj(seed -> Samples.describe(new Samples(seed).whole("search")))
            .toList();
    Random random = new Random(8);
    for (int kill = 0; kill < 8; kill++) {
      Process writer = start();
      try (BufferedReader output = writer.inputReader()) {
        assertEquals("written", output.readLine());
        ResultsException refusal =
            assertThrows(ResultsException.class, () -> ResultsFolder.open(folder).close());
        assertEquals(ResultsException.Reason.LOCKED, refusal.reason());
        assertFalse(writer.waitFor(random.nextInt(150), TimeUnit.MILLISECONDS));
      } finally {
        writer.destroyForcibly().waitFor();
      }
      assertTrue(versions.contains(Samples.describe(ResultsFolder.read(folder).orElseThrow())));
    }
    try (ResultsFolder results = ResultsFolder.open(folder)) {
      results.write(Samples.study());
    }
    try (Stream<Path> left = Files.walk(folder)) {
      assertEquals(3, left.filter(Files::isRegularFile).count(), "no file was orphaned");
    }
  }

  private Process start() throws IOException, URISyntaxException {
    StringJoiner path = new StringJoiner(File.pathSeparator);
    for (Class<?> type :
        List.of(
            EndlessWriter.class,
            ResultsFolder.class,
            Geometry.class,
            Singularity.class,
            CurveEnd.class,
            PlaceMetric.class,
            Vectors.class,
            RealVector.class,
            JsonWriter.class)) {
      Path code = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
      // In a test framework a bundle's location can be its project folder.
      path.add(code.toString()).add(code.resolve("target/classes").toString());
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String main = EndlessWriter.class.getName();
    return new ProcessBuilder(
            java, "-XX:TieredStopAtLevel=1", "-cp", path.toString(), main, folder.toString())
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }
}
