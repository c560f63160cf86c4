package org.cuspoid.discretisation.internal.tensor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cuspoid.discretisation.Boundary;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.symmetry.Orbit;
import org.cuspoid.singularity.provisional.symmetry.Symmetry;
import org.junit.jupiter.api.Test;

class TensorSymmetryTest {
  private static final double[] NONE = {};

  /** Its period is the length of the x axis, 2. That of the y axis is 1. */
  private static final String WAVE = "exp(cos(pi*x+0.3))";

  private static final List<List<String>> FIELDS = List.of(List.of("u"), List.of("u", "v"));

  @Test
  void anImageIsTheStateAtShiftedPlaces() {
    String wave = "sin(pi*x+0.3)*(2+sin(2*pi*y))";
    for (List<String> fields : FIELDS) {
      Discretisation torus = box(fields, 2, "all").level(3);
      Symmetry symmetry = torus.energy().symmetry();
      double[] state = state(torus, fields, wave);
      assertArrayEquals(
          state(torus, fields, wave.replace("*x", "*(x+0.74)")),
          symmetry.image(state, 0, 0.37),
          1e-10);
      assertArrayEquals(
          state(torus, fields, wave.replace("*y", "*(y-1.2)")),
          symmetry.image(state, 1, -1.2),
          1e-10);
    }
  }

  /** Each pair has equal means and mean squares along the axes. */
  @Test
  void patternsOfEqualSizeAreNoImages() {
    List<String> u = FIELDS.getFirst();
    String lopsided = "cos(pi*x)+cos(2*pi*x)/2";
    for (Discretisation torus : gridAndElements(box(u, 2, "all"))) {
      assertTrue(offset(torus, u, "sin(pi*x)", "sin(2*pi*x)") > 1);
      assertTrue(offset(torus, u, "sin(pi*x)", "sin(2*pi*y)") > 1);
      assertTrue(offset(torus, u, lopsided, "-(" + lopsided + ")") > 1);
    }
  }

  /** A shift is measured in periods, so the derivative is multiplied by the axis's length. */
  @Test
  void onElementsTheGeneratorsAreTheDerivatives() {
    for (List<String> fields : FIELDS) {
      assertGeneratorsOfWaves(fields, problem -> problem.level(3), "2*pi", "2*pi");
    }
  }

  /** With n cells in a period, a central difference turns the factor 2π into n sin(2π/n). */
  @Test
  void onGridsTheGeneratorsAreTheCentralDifferences() {
    for (List<String> fields : FIELDS) {
      assertGeneratorsOfWaves(fields, TensorSymmetryTest::grid, "20*sin(pi/10)", "12*sin(pi/6)");
    }
  }

  @Test
  void anAxisThatAFormulaUsesHasNoShifts() {
    Problem.Builder torus = Problem.builder().source("sin(pi*x)*u").axis("0", "2").axis("0", "1");
    Discretisation grid = grid(torus.boundary(periodic("all")).build());
    assertGenerators(grid, List.of("u"), "x*sin(2*pi*y)", "x*12*sin(pi/6)*cos(2*pi*y)");
  }

  @Test
  void shiftedCopiesOfAPatternHaveNoOffset() {
    for (List<String> fields : FIELDS) {
      for (Discretisation line : gridAndElements(box(fields, 1, "xmin"))) {
        assertEquals(0, offset(line, fields, "100+sin(pi*x)", "100+cos(pi*x)"));
        for (String shift : List.of("0.37", "1", "-0.55", "0.004")) {
          assertEquals(0, offset(line, fields, WAVE, WAVE.replace("*x", "*(x-" + shift + ")")));
        }
      }
      for (Discretisation torus : gridAndElements(box(fields, 2, "all"))) {
        String shifted = "sin(pi*(x-0.37))*cos(2*pi*(y-0.21))";
        assertEquals(0, offset(torus, fields, "sin(pi*x)*cos(2*pi*y)", shifted));
      }
    }
  }

  /** Each difference is orthogonal to cos(πx), the move along the orbit, so all of it counts. */
  @Test
  void differentPatternsAreOffsetByTheirDifference() {
    for (List<String> fields : FIELDS) {
      for (Discretisation line : gridAndElements(box(fields, 1, "xmin"))) {
        for (String change : List.of("0.2", "0.1*sin(pi*x)", "0.5*cos(2*pi*x)")) {
          double expected = Vectors.maxNorm(state(line, fields, change));
          assertEquals(expected, offset(line, fields, "sin(pi*x)", "sin(pi*x)+" + change), 1e-12);
        }
      }
    }
  }

  private static void assertGeneratorsOfWaves(
      List<String> fields, Function<Problem, Discretisation> make, String inX, String inY) {
    String wave = "sin(pi*x+0.3)";
    String slope = inX + "*cos(pi*x+0.3)";
    String product = wave + "*sin(2*pi*y+1)";
    String alongX = slope + "*sin(2*pi*y+1)";
    String alongY = wave + "*" + inY + "*cos(2*pi*y+1)";
    assertGenerators(make.apply(box(fields, 1, "xmin")), fields, wave, slope);
    assertGenerators(make.apply(box(fields, 2, "xmin")), fields, product, alongX);
    assertGenerators(make.apply(box(fields, 2, "ymin")), fields, product, alongY);
    assertGenerators(make.apply(box(fields, 2, "all")), fields, product, alongX, alongY);
  }

  private static void assertGenerators(
      Discretisation space, List<String> fields, String formula, String... expected) {
    Symmetry symmetry = space.energy().symmetry();
    double[][] generators = symmetry.generators(state(space, fields, formula));
    assertEquals(expected.length, symmetry.dimension());
    assertEquals(expected.length, generators.length);
    for (int i = 0; i < expected.length; i++) {
      assertArrayEquals(state(space, fields, expected[i]), generators[i], 1e-10, space.label());
    }
  }

  private static double offset(Discretisation space, List<String> fields, String from, String to) {
    Orbit orbit = new Orbit(space.energy(), new Position(state(space, fields, from), NONE), 0);
    return Vectors.maxNorm(orbit.offset(state(space, fields, to)));
  }

  /** The second field is another multiple of the formula, so that mixing the fields shows. */
  private static double[] state(Discretisation space, List<String> fields, String formula) {
    String second = "-3*(" + formula + ")";
    return space.state(
        fields.size() == 1 ? Map.of("u", formula) : Map.of("u", formula, "v", second), NONE);
  }

  private static Problem box(List<String> fields, int axes, String joinedSides) {
    Problem.Builder builder = Problem.builder().axis("0", "2").boundary(periodic(joinedSides));
    if (axes == 2) {
      builder.axis("0", "1");
    }
    String density = axes == 1 ? "u_x^2+v_x^2" : "u_x^2+u_y^2+v_x^2+v_y^2";
    return (fields.size() == 1 ? builder.source("u") : builder.lagrangian(density, fields)).build();
  }

  private static List<Discretisation> gridAndElements(Problem problem) {
    return List.of(grid(problem), problem.level(3));
  }

  private static Discretisation grid(Problem problem) {
    return problem.dimension() == 1 ? problem.grid(19) : problem.grid(19, 11);
  }

  private static Boundary periodic(String where) {
    return new Boundary(where, Boundary.Kind.PERIODIC, null, null);
  }
}
