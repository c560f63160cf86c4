package org.cuspoid.discretisation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cuspoid.discretisation.Boundary.Kind;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.Path;

/** Plain solvers and builders for the tests of this bundle. */
final class Solving {
  static final double[] NONE = {};

  private static final String ROOT = System.getProperty("cuspoid.root", ".");

  private Solving() {}

  static Problem.Builder unitBox(int dimension) {
    Problem.Builder builder = Problem.builder();
    for (int axis = 0; axis < dimension; axis++) {
      builder.axis("0", "1");
    }
    return builder;
  }

  static java.nio.file.Path exampleMesh(String name) {
    return Paths.get(ROOT, "examples", "meshes", name + ".msh");
  }

  static java.nio.file.Path testMesh(String name) {
    String folder = "tests/org.cuspoid.discretisation.tests/src/org/cuspoid/discretisation/meshes";
    return Paths.get(ROOT, folder, name + ".msh");
  }

  static Boundary dirichlet(String where, String value) {
    return new Boundary(where, Kind.DIRICHLET, null, value);
  }

  static Boundary neumann(String where, String value) {
    return new Boundary(where, Kind.NEUMANN, null, value);
  }

  static Boundary robin(String where, String coefficient, String value) {
    return new Boundary(where, Kind.ROBIN, coefficient, value);
  }

  static Boundary periodic(String where) {
    return new Boundary(where, Kind.PERIODIC, null, null);
  }

  static double[] state(Discretisation space, String formula, double... parameters) {
    return space.state(Map.of("", formula), parameters);
  }

  /** Solves by Newton's method, which must converge quickly if the Hessian is right. */
  static double[] solve(Discretisation space, String guess, double... parameters) {
    Energy energy = space.energy();
    double[] u = state(space, guess, parameters);
    double change = 1;
    for (int step = 0; step < 10 && change > 1e-10; step++) {
      double[] gradient = energy.gradientSeries(Path.at(parameters, u), 0)[0];
      double[] correction = new double[u.length];
      energy.hessian(u, parameters).border().solve(gradient, NONE, correction);
      Arrays.setAll(u, i -> u[i] - correction[i]);
      change = largest(correction);
    }
    assertTrue(change <= 1e-10, "Newton's last step was " + change);
    return u;
  }

  /** Returns the largest error at a node, against a known solution that is also the guess. */
  static double error(Discretisation space, String exact) {
    return distance(solve(space, exact), state(space, exact));
  }

  /** Returns the lowest eigenvalues of the Hessian at zero, which must be positive definite. */
  static double[] eigenvalues(Discretisation space, int count, double... parameters) {
    double[] zero = new double[space.energy().size()];
    double[] values =
        space.energy().hessian(zero, parameters).spectrum(count, new double[0][], 1e-8).values();
    return Arrays.copyOf(values, count);
  }

  static double largest(double[] values) {
    return distance(values, new double[values.length]);
  }

  static double distance(double[] a, double[] b) {
    double distance = 0;
    for (int i = 0; i < a.length; i++) {
      distance = Math.max(distance, Math.abs(a[i] - b[i]));
    }
    return distance;
  }

  static List<String> names(String commaSeparated) {
    return List.of(commaSeparated.split(","));
  }
}
