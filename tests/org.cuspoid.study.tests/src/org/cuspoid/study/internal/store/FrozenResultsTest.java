package org.cuspoid.study.internal.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;
import org.junit.jupiter.api.Test;

/** Folders that the first release wrote. They must stay readable, so never regenerate them. */
class FrozenResultsTest {
  private static final Path SAMPLES =
      Path.of(
          System.getProperty("cuspoid.root", "."),
          "tests/org.cuspoid.study.tests/samples/result-1");

  private static StudyResult read(String name) throws IOException {
    return ResultsFolder.read(SAMPLES.resolve(name)).orElseThrow();
  }

  /** On one interior node, u″ + λ eᵘ = 0 is 8u = λ eᵘ, with a fold at u = 1. */
  @Test
  void grid() throws IOException {
    StudyResult result = read("grid");
    assertEquals(List.of("λ"), result.parameters());
    StepResult branch = result.steps().get(0);
    assertEquals(List.of(), branch.diagnostics());
    PointResult fold = branch.points().get(0);
    assertEquals(8 / Math.E, fold.parameters()[0], 1e-12);
    assertArrayEquals(new double[] {0, Math.sqrt(2), 0}, fold.jets().get(0).values()[0], 1e-12);
    assertArrayEquals(
        new double[] {0, 0.5, 1}, ((Geometry.Tensor) fold.state().geometry()).axes()[0]);
    List<CurveSample> samples = branch.curves().get(0).samples();
    for (CurveSample sample : samples) {
      double u = sample.state().orElseThrow().values()[0][1];
      assertEquals(8 * u * Math.exp(-u), sample.parameters()[0], 1e-6);
      assertEquals(sample.point().isEmpty() && u > 1 ? 1 : 0, sample.unstableModes());
    }
    assertEquals(2, samples.getLast().measures().max(), 1e-9);
    // The continuous problem's fold is at the maximum of θ² / (2 cosh²(θ / 4)).
    assertEquals(
        3.513830719, result.steps().get(2).convergence().get(0).limit().orElseThrow()[0], 1e-6);
  }

  /** On four triangles around the centre of the unit square, Δu + 12 = 0 gives u = 1 there. */
  @Test
  void mesh() throws IOException {
    Snapshot state = read("mesh").steps().get(0).points().get(0).state();
    Geometry.Simplices mesh = (Geometry.Simplices) state.geometry();
    assertEquals(4, mesh.cells().length);
    for (int[] cell : mesh.cells()) {
      assertEquals(
          1, Arrays.stream(cell).filter(node -> mesh.coordinates()[node][0] == 0.5).count());
      for (int node : cell) {
        assertEquals(mesh.coordinates()[node][1] == 0.5 ? 1 : 0, state.values()[0][node], 1e-12);
      }
    }
  }

  @Test
  void potential() throws IOException {
    PointResult umbilic = read("finite").steps().get(0).points().get(0);
    assertEquals(Singularity.D4_MINUS, umbilic.type());
    assertEquals(List.of("a", "b"), umbilic.state().fields());
    assertEquals(2, umbilic.jets().size());
  }
}
