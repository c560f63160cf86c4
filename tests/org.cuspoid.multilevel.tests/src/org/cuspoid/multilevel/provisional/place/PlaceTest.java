package org.cuspoid.multilevel.provisional.place;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceTest {
  private static final double[] NONE = {};

  private static Problem box(int axes) {
    Problem.Builder builder = Problem.builder().source("0");
    IntStream.range(0, axes).forEach(axis -> builder.axis("0", "1"));
    return builder.build();
  }

  private static Place place(Discretisation level, String u) {
    return Place.of(NONE, level.snapshot(level.state(Map.of("u", u), NONE), NONE));
  }

  private static boolean finds(Place sought, Place other) {
    PlaceMetric metric = new PlaceMetric(0);
    metric.include(NONE, 1);
    return !Passage.through(List.of(new Passage(sought, List.of(other), metric))).isEmpty();
  }

  /** Saved studies hold these numbers, so their definition must never change. */
  @Test
  void momentsOfASineAreItsIntegrals() {
    double[] exact = {2 / Math.PI, 0, 0, 0};
    for (int k = 0; k < 3; k++) {
      double w = 2 + 3 * k;
      exact[1 + k] = Math.sqrt(2) * Math.PI * Math.cos(w / 2) / (Math.PI * Math.PI - w * w);
    }
    assertArrayEquals(exact, place(box(1).level(0), "sin(pi*x)").state()[0], 1e-9);
    assertArrayEquals(exact, place(box(1).level(5), "sin(pi*x)").state()[0], 1e-9);
    assertArrayEquals(exact, place(box(1).grid(99), "sin(pi*x)").state()[0], 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"1, sin(2*pi*x)", "2, sin(2*pi*x)*sin(pi*y)", "3, sin(pi*x)*sin(2*pi*y)*sin(pi*z)"})
  void aStateIsRecognisedAtAnotherLevelAndItsNegativeIsNot(int axes, String u) {
    Place coarse = place(box(axes).level(0), u);
    assertTrue(finds(coarse, place(box(axes).level(2), u)));
    assertFalse(finds(coarse, place(box(axes).level(2), "-" + u)));
  }

  @Test
  void theEightImagesOfAStateOnTheSquareDiffer() {
    List<String> images = new ArrayList<>();
    for (String x : List.of("x", "(1-x)")) {
      for (String y : List.of("y", "(1-y)")) {
        String u = "sin(pi*x)*sin(pi*y)*exp(2*%s+%s)";
        images.addAll(List.of(u.formatted(x, y), u.formatted(y, x)));
      }
    }
    for (String sought : images) {
      for (String other : images) {
        boolean found = finds(place(box(2).grid(31, 31), sought), place(box(2).level(1), other));
        assertEquals(sought.equals(other), found, sought + " against " + other);
      }
    }
  }

  @Test
  void aStateOnAMeshIsRecognisedAfterSubdivision() {
    Path disk = Path.of(System.getProperty("cuspoid.root", "."), "examples/meshes/disk.msh");
    Problem problem = Problem.builder().source("0").mesh(disk, 1).build();
    Place coarse = place(problem.level(0), "(1-x^2-y^2)*(1+x)");
    // The mean of 1 − r² over the unit disk is 1/2, and the odd part adds nothing.
    assertEquals(0.5, coarse.state()[0][0], 1e-2);
    assertTrue(finds(coarse, place(problem.level(1), "(1-x^2-y^2)*(1+x)")));
    assertFalse(finds(coarse, place(problem.level(1), "(1-x^2-y^2)*(1-x)")));
    assertFalse(finds(coarse, place(problem.level(1), "(1-x^2-y^2)*(1+y)")));
  }

  @ParameterizedTest
  @CsvSource({"3", "20"})
  void aRadialStateIsRecognisedAtAnotherLevel(int dimension) {
    Problem ball = Problem.builder().source("0").ball(dimension).build();
    assertTrue(finds(place(ball.level(0), "cos(pi*r/2)"), place(ball.level(2), "cos(pi*r/2)")));
  }
}
