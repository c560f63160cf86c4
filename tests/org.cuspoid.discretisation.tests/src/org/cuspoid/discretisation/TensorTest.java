package org.cuspoid.discretisation;

import static org.cuspoid.discretisation.Solving.NONE;
import static org.cuspoid.discretisation.Solving.dirichlet;
import static org.cuspoid.discretisation.Solving.distance;
import static org.cuspoid.discretisation.Solving.eigenvalues;
import static org.cuspoid.discretisation.Solving.error;
import static org.cuspoid.discretisation.Solving.names;
import static org.cuspoid.discretisation.Solving.neumann;
import static org.cuspoid.discretisation.Solving.periodic;
import static org.cuspoid.discretisation.Solving.robin;
import static org.cuspoid.discretisation.Solving.solve;
import static org.cuspoid.discretisation.Solving.state;
import static org.cuspoid.discretisation.Solving.unitBox;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.singularity.Path;
import org.junit.jupiter.api.Test;

class TensorTest {
  private static final double PI2 = Math.PI * Math.PI;

  /** A half that is not recognised as one, so that a Lagrangian is not rewritten as a source. */
  private static final String HALF = "(sin(x)^2+cos(x)^2)/2";

  @Test
  void gridsHaveTheEigenvaluesOfCentralDifferences() {
    Problem problem = Problem.builder().source("0").axis("0", "1").axis("-1", "2").build();
    Discretisation grid = problem.grid(7, 11);
    double expected =
        Math.pow(2 * 8 * Math.sin(Math.PI / 16), 2) + Math.pow(2 * 4 * Math.sin(Math.PI / 24), 2);
    assertEquals("7x11", grid.label());
    assertEquals(77, grid.energy().size());
    assertEquals(expected, eigenvalues(grid, 1)[0], 1e-11);
    assertEquals(1.0 / 32, grid.energy().mass(state(grid, "1"), NONE)[40], 1e-17);
  }

  @Test
  void everyKindOfSideConvergesAtSecondOrderOnGridsAndFastOnElements() {
    String exact = "exp(x)*sin(y+1)";
    for (boolean lagrangian : new boolean[] {false, true}) {
      Problem.Builder builder =
          Problem.builder().axis("0.5", "1.5").axis("0", "0.7").define("w", exact);
      if (lagrangian) {
        builder.lagrangian(HALF + "*(u_x^2+u_y^2)+u^4/4-w^3*u", List.of());
      } else {
        builder.source("w^3-u^3");
      }
      builder.boundary(dirichlet("all", "w")).boundary(neumann("xmin", "-w"));
      builder.boundary(robin("xmax", "2", "3*w"));
      builder.boundary(robin("ymax", "1+x", "(1+x)*w+exp(x)*cos(y+1)"));
      assertConverges(builder.build(), exact, 2);
    }
  }

  @Test
  void periodicAxesJoinTheirEnds() {
    String exact = "sin(2*pi*x+1)*cos(y)";
    Problem.Builder builder = unitBox(2).define("w", exact);
    builder.boundary(dirichlet("all", "w")).boundary(periodic("xmin"));
    assertConverges(builder.source("(4*pi^2+1)*w").build(), exact, 2);
    assertConverges(
        builder.lagrangian(HALF + "*(u_x^2+u_y^2)-(4*pi^2+1)*w*u", List.of()).build(), exact, 3);
    Problem ring = unitBox(1).source("-u").boundary(periodic("all")).build();
    assertArrayEquals(
        new double[] {1, 1 + 4 * PI2, 1 + 4 * PI2}, eigenvalues(ring.level(0), 3), 1e-9);
  }

  @Test
  void cubesConverge() {
    String exact = "exp(x+y/2-z)";
    Problem cube =
        unitBox(3)
            .source("-2.25*u")
            .boundary(dirichlet("all", exact))
            .boundary(neumann("zmax", "-u"))
            .build();
    assertEquals(4, error(cube.grid(5), exact) / error(cube.grid(11), exact), 0.3);
    assertTrue(error(cube.level(1), exact) < 1e-8);
  }

  @Test
  void quasilinearEquationsConverge() {
    // Scherk's minimal surface.
    String exact = "log(cos(x)/cos(y))";
    Problem problem =
        Problem.builder()
            .lagrangian("sqrt(1+u_x^2+u_y^2)", List.of())
            .axis("-0.3", "0.9")
            .axis("0", "0.8")
            .boundary(dirichlet("all", exact))
            .build();
    assertConverges(problem, exact, 2);
  }

  @Test
  void ballsOfAnyDimensionConverge() {
    String exact = "exp(-r^2)";
    for (int dimension : new int[] {1, 2, 3, 10}) {
      Problem.Builder ball =
          Problem.builder().ball(dimension).define("f", "(2*" + dimension + "-4*r^2)*" + exact);
      ball.boundary(robin("all", "3", "1/e"));
      for (Problem problem :
          List.of(
              ball.source("f").build(), ball.lagrangian(HALF + "*u_r^2-f*u", List.of()).build())) {
        assertTrue(error(problem.level(1), exact) < 1e-11, "dimension " + dimension);
        assertEquals(4, error(problem.grid(63), exact) / error(problem.grid(127), exact), 0.5);
      }
    }
  }

  @Test
  void ballsHaveBesselEigenvaluesAndTheirVolume() {
    Problem disk = Problem.builder().ball(2).source("0").build();
    assertEquals(Math.pow(2.404825557695773, 2), eigenvalues(disk.level(0), 1)[0], 1e-11);
    Problem.Builder ball = Problem.builder().ball(3).source("0");
    assertEquals(PI2, eigenvalues(ball.build().level(0), 1)[0], 1e-11);
    Discretisation closed = ball.boundary(neumann("all", "0")).build().level(0);
    double[] weights = closed.energy().mass(state(closed, "1"), NONE);
    assertEquals(4 * Math.PI / 3, Arrays.stream(weights).sum(), 1e-13);
    assertTrue(weights[0] > 0);
  }

  @Test
  void eigenvectorsAreRightAtTheCentreOfABallOfManyDimensions() {
    int dimension = 20;
    Discretisation ball = Problem.builder().ball(dimension).source("0").build().level(4);
    double[] zero = new double[ball.energy().size()];
    Spectrum lowest = ball.energy().hessian(zero, NONE).spectrum(3, new double[0][], 1e-3);
    // The regular solution of Δv + μv = 0 starts 1 − μr²/2D + (μr²)²/8D(D+2).
    double[] v = lowest.vectors()[0];
    double[] q = state(ball, lowest.values()[0] + "*r^2");
    for (int i = 0; i < 30; i++) {
      double expected = 1 - q[i] / (2 * dimension) * (1 - q[i] / (4 * (dimension + 2)));
      assertEquals(expected, v[i] / v[0], 1e-4);
    }
  }

  @Test
  void theDirichletLagrangianGivesTheEquationsOfTheSource() {
    Problem.Builder builder = Problem.builder().parameters(names("a"));
    builder.axis("0", "2").axis("1", "2").axis("0", "1").boundary(dirichlet("all", "a*x*y"));
    builder.boundary(robin("ymin", "2", "z")).boundary(periodic("zmax"));
    Problem source = builder.source("a*exp(u)").build();
    Problem lagrangian =
        builder.lagrangian(HALF + "*(u_x^2+u_y^2+u_z^2)-a*exp(u)", List.of()).build();
    double[] p = {0.3};
    for (Discretisation[] pair :
        new Discretisation[][] {
          {source.grid(3, 4, 5), lagrangian.grid(3, 4, 5)}, {source.level(0), lagrangian.level(0)}
        }) {
      Path path = Path.at(p, state(pair[0], "sin(x+3*y*z)", p));
      assertArrayEquals(
          pair[0].energy().gradientSeries(path, 0)[0],
          pair[1].energy().gradientSeries(path, 0)[0],
          1e-13);
    }
  }

  @Test
  void onlyADirichletLagrangianIsRewrittenAsASource() {
    // Two cells of width 1/2, with u = 0, 1, 0.
    assertArrayEquals(new double[] {-2, 4 - 1, -2}, gradientOfHat("0.5*u_x^2-u^2"), 1e-14);
    assertArrayEquals(new double[] {-2 - 3, 4, -2 + 3}, gradientOfHat("(u_x+3)^2/2"), 1e-14);
    assertArrayEquals(new double[] {-4, 8, -4}, gradientOfHat("u_x^2"), 1e-14);
    assertArrayEquals(new double[] {-2.25, 3.5, -1.25}, gradientOfHat("u_x^2/2+x*u_x"), 1e-14);
  }

  @Test
  void lengthsFollowTheParameters() {
    Problem problem =
        Problem.builder().parameters(names("L")).source("0").axis("-L", "L").axis("0", "1").build();
    Discretisation space = problem.level(1);
    assertEquals(PI2 * (1 + 1.0 / 9), eigenvalues(space, 1, 1.5)[0], 1e-9);
    double[] u = state(space, "0", 1.5);
    double[] axis = ((Geometry.Tensor) space.snapshot(u, new double[] {1.5}).geometry()).axes()[0];
    assertEquals(-1.5, axis[0]);
    assertTrue(Double.isNaN(space.energy().gradientSeries(Path.at(new double[] {-1}, u), 0)[0][0]));
  }

  @Test
  void fieldsHaveTheirOwnBoundaryValues() {
    Discretisation space =
        unitBox(1)
            .lagrangian("(u_x^2+v_x^2)/2+u*v", names("u,v"))
            .boundary(dirichlet("all", "u=exp(x)+sin(x), v=exp(x)-sin(x)"))
            .build()
            .level(0);
    double[] exact = space.state(Map.of("u", "exp(x)+sin(x)", "v", "exp(x)-sin(x)"), NONE);
    assertArrayEquals(exact, solve(space, "0"), 1e-13);
    assertEquals(Math.E + Math.sin(1), space.energy().maxNorm(exact, NONE), 1e-13);
  }

  @Test
  void theLaterSideOwnsACorner() {
    Problem.Builder builder = unitBox(2).source("0");
    Discretisation grid =
        builder.boundary(dirichlet("ymin", "2")).boundary(dirichlet("xmin", "1")).build().grid(1);
    assertArrayEquals(
        new double[] {1, 2, 2, 1, 0.75, 0, 1, 0, 0},
        grid.snapshot(solve(grid, "0"), NONE).values()[0],
        1e-15);
  }

  @Test
  void transfersAreOfHighOrder() {
    String quintic = "(x-0.3)^5*(y+1)^4";
    Problem problem = unitBox(2).source("0").boundary(dirichlet("all", quintic)).build();
    List<Discretisation> spaces =
        List.of(problem.grid(6, 9), problem.grid(20, 13), problem.level(0), problem.level(2));
    for (Discretisation from : spaces) {
      Snapshot snapshot = from.snapshot(state(from, quintic), NONE);
      for (Discretisation to : spaces) {
        assertEquals(0, distance(state(to, quintic), to.state(snapshot)), from == to ? 0 : 1e-13);
      }
    }
  }

  @Test
  void roughnessFollowsTheUnresolvedPart() {
    Problem problem = unitBox(1).source("0").boundary(neumann("all", "0")).build();
    String layer = "300+tanh(40*(x-0.3))";
    Discretisation finest = problem.level(7);
    for (int level = 0; level < 5; level++) {
      Discretisation space = problem.level(level);
      Snapshot snapshot = space.snapshot(state(space, layer), NONE);
      double missed = distance(finest.state(snapshot), state(finest, layer));
      assertEquals(0, Math.log10(space.roughness(snapshot) / missed), 1.2, space.label());
    }
    assertTrue(finest.roughness(finest.snapshot(state(finest, "7"), NONE)) < 1e-11);
  }

  @Test
  void theMaximumLiesBetweenTheNodes() {
    String bump = "-3*exp(-(x-0.37)^2-2*(y-0.61)^2-(x-0.37)*(y-0.61))";
    Discretisation square =
        unitBox(2).source("0").boundary(dirichlet("all", bump)).build().level(2);
    assertEquals(3, square.energy().maxNorm(state(square, bump), NONE), 1e-8);
    Discretisation line = unitBox(1).source("0").boundary(neumann("all", "0")).build().level(1);
    for (String wave : List.of("sin(3*pi*x)", "cos(x-0.002)", "x")) {
      assertEquals(1, line.energy().maxNorm(state(line, wave), NONE), 1e-9, wave);
    }
  }

  @Test
  void levelsAreCountedWithoutBeingBuilt() {
    for (int dimension = 1; dimension <= 3; dimension++) {
      Problem problem = unitBox(dimension).source("0").boundary(neumann("xmax", "0")).build();
      assertEquals(problem.level(1).energy().size(), problem.unknownsAt(1));
      assertEquals(problem.grid(4).energy().size(), problem.unknownsOnGrid(4));
      for (int level = 1; level < problem.levels(); level++) {
        assertTrue(problem.unknownsAt(level) > 1.3 * problem.unknownsAt(level - 1));
      }
    }
  }

  private static double[] gradientOfHat(String lagrangian) {
    Problem.Builder builder = unitBox(1).lagrangian(lagrangian, List.of());
    Discretisation grid = builder.boundary(neumann("all", "0")).build().grid(1);
    return grid.energy().gradientSeries(Path.at(NONE, new double[] {0, 1, 0}), 0)[0];
  }

  private static void assertConverges(Problem problem, String exact, int level) {
    assertEquals(4, error(problem.grid(15), exact) / error(problem.grid(31), exact), 0.15);
    assertEquals(0, error(problem.level(level), exact), 1e-11);
  }
}
