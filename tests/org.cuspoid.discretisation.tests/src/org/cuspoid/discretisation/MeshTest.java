package org.cuspoid.discretisation;

import static org.cuspoid.discretisation.Solving.NONE;
import static org.cuspoid.discretisation.Solving.dirichlet;
import static org.cuspoid.discretisation.Solving.distance;
import static org.cuspoid.discretisation.Solving.eigenvalues;
import static org.cuspoid.discretisation.Solving.error;
import static org.cuspoid.discretisation.Solving.exampleMesh;
import static org.cuspoid.discretisation.Solving.neumann;
import static org.cuspoid.discretisation.Solving.robin;
import static org.cuspoid.discretisation.Solving.solve;
import static org.cuspoid.discretisation.Solving.state;
import static org.cuspoid.discretisation.Solving.testMesh;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeshTest {
  @Test
  void trianglesConvergeAtTheirOrder() {
    String exact = "exp(x/2)*sin(y+1)";
    for (int degree = 1; degree <= 2; degree++) {
      Problem problem =
          Problem.builder()
              .mesh(testMesh("rectangle-41"), degree)
              .define("w", exact)
              .source("0.75*w+w^3-u^3")
              .boundary(dirichlet("all", "w"))
              .boundary(robin("ends", "1+y", "(1.5+y)*w"))
              .boundary(neumann("left side", "-w/2"))
              .build();
      assertOrder(degree + 1, problem, exact, 2);
    }
  }

  @Test
  void tetrahedraConvergeAtTheirOrder() {
    String exact = "exp(x+y/2-z)";
    for (int degree = 1; degree <= 2; degree++) {
      Problem problem =
          Problem.builder()
              .mesh(testMesh("cube"), degree)
              .lagrangian("(u_x^2+u_y^2+u_z^2+2.25*u^2)/2", List.of())
              .boundary(dirichlet("all", exact))
              .boundary(robin("lid", "3", "2*" + exact))
              .build();
      assertOrder(degree + 1, problem, exact, 3 - degree);
    }
  }

  @Test
  void quasilinearEquationsConvergeOnCurvedCells() {
    // Scherk's minimal surface.
    String exact = "log(cos(x)/cos(y))";
    Problem problem =
        Problem.builder()
            .mesh(exampleMesh("disk"), 2)
            .lagrangian("sqrt(1+u_x^2+u_y^2)", List.of())
            .boundary(dirichlet("rim", exact))
            .build();
    assertOrder(3, problem, exact, 0);
  }

  @Test
  void quadratureIsExactToDegreeFive() {
    assertEquals(64.0 / 6 + 2.0 / 3, integral(testMesh("rectangle-41"), 0, "x^5+x^2*y^3"), 1e-13);
    assertEquals(1.0 / 6 + 1.0 / 18, integral(testMesh("cube"), 0, "z^5+x^2*y^2*z"), 1e-14);
  }

  @Test
  void curvedCellsKeepTheirShapeUnderSubdivision() {
    assertEquals(Math.PI, integral(exampleMesh("disk"), 0, "1"), 1e-5);
    double volume = integral(testMesh("ball"), 0, "1");
    assertEquals(4 * Math.PI / 3, volume, 0.01);
    assertEquals(volume, integral(testMesh("ball"), 1, "1"), 1e-12);
  }

  @Test
  void examplesHaveTheirKnownEigenvalues() {
    // The known value for the L, and the square of the first zero of J₀.
    assertEquals(9.6397238, lowestEigenvalue(exampleMesh("l-shape")), 5e-5);
    assertEquals(5.783185962946785, lowestEigenvalue(exampleMesh("disk")), 1e-4);
  }

  @Test
  void aLineInsideTheDomainCanBeFixed() {
    Problem.Builder builder = Problem.builder().mesh(testMesh("rectangle-41"), 1).source("0");
    builder.boundary(neumann("all", "0")).boundary(dirichlet("ends", "0"));
    Discretisation space = builder.boundary(dirichlet("middle", "1")).build().level(1);
    assertEquals(0, error(space, "1-abs(x-1)"), 1e-13);
  }

  @Test
  void statesMoveBetweenLevelsAndLevelsAreCounted() {
    for (String name : List.of("rectangle-22", "cube")) {
      for (int degree = 1; degree <= 2; degree++) {
        String shape = "(1+x-2*y)^" + degree;
        Problem.Builder builder = Problem.builder().mesh(testMesh(name), degree).source("0");
        Problem problem =
            builder.boundary(dirichlet("all", shape)).boundary(neumann("xmax", "0")).build();
        List<Discretisation> spaces = List.of(problem.level(0), problem.level(2));
        assertEquals(spaces.get(1).energy().size(), problem.unknownsAt(2));
        for (Discretisation from : spaces) {
          Snapshot snapshot = from.snapshot(state(from, shape), NONE);
          for (Discretisation to : spaces) {
            assertEquals(0, distance(state(to, shape), to.state(snapshot)), from == to ? 0 : 1e-13);
          }
        }
      }
    }
  }

  @Test
  void aStateOfAnotherMeshIsRefused() {
    Discretisation disk = laplacian(exampleMesh("disk"));
    Snapshot snapshot = disk.snapshot(state(disk, "1"), NONE);
    assertThrows(ProblemException.class, () -> laplacian(testMesh("rectangle-41")).state(snapshot));
  }

  private static Discretisation laplacian(Path mesh) {
    return Problem.builder().mesh(mesh, 2).source("0").build().level(0);
  }

  private static double lowestEigenvalue(Path mesh) {
    return eigenvalues(laplacian(mesh), 1)[0];
  }

  /** The shape functions add up to 1, so the gradient's entries add up to −∫ f. */
  private static double integral(Path mesh, int level, String f) {
    Problem.Builder builder = Problem.builder().mesh(mesh, 2).source(f);
    Discretisation space = builder.boundary(neumann("all", "0")).build().level(level);
    org.cuspoid.singularity.Path zero = org.cuspoid.singularity.Path.at(NONE, state(space, "0"));
    return -Arrays.stream(space.energy().gradientSeries(zero, 0)[0]).sum();
  }

  /** Measures the L² error on the next level, where the exact solution is better known. */
  private static void assertOrder(int expected, Problem problem, String exact, int level) {
    double[] errors = new double[2];
    for (int i = 0; i < errors.length; i++) {
      Discretisation space = problem.level(level + i);
      Discretisation finer = problem.level(level + i + 1);
      double[] error = finer.state(space.snapshot(solve(space, exact), NONE));
      double[] truth = state(finer, exact);
      Arrays.setAll(error, j -> error[j] - truth[j]);
      double[] weighted = finer.energy().mass(error, NONE);
      Arrays.setAll(weighted, j -> weighted[j] * error[j]);
      errors[i] = Math.sqrt(Arrays.stream(weighted).sum());
    }
    double order = Math.log(errors[0] / errors[1]) / Math.log(2);
    assertTrue(Math.abs(order - expected) < 0.25, "order " + order + ", not " + expected);
  }
}
