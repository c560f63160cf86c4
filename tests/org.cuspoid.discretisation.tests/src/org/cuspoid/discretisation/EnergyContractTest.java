package org.cuspoid.discretisation;

import static org.cuspoid.discretisation.Solving.dirichlet;
import static org.cuspoid.discretisation.Solving.distance;
import static org.cuspoid.discretisation.Solving.largest;
import static org.cuspoid.discretisation.Solving.names;
import static org.cuspoid.discretisation.Solving.neumann;
import static org.cuspoid.discretisation.Solving.robin;
import static org.cuspoid.discretisation.Solving.testMesh;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.Path;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds every kind of energy to the same relations between its derivatives. */
class EnergyContractTest {
  private static final int ORDER = 7;
  private static final double[][] PARAMETERS = {{0.8, 0.3}, {0.2, -0.1}, {0.05, 0.1}};
  private static final String SOURCE = "a*exp(u/(1+b*u))+sin(b*x*u)";
  private static final String SYSTEM =
      "(2+sin(a*u*x))*(u_x^2+v_x^2)/2+b*u_x*v_y*v+v_y^2-exp(a*u*v)";

  @TestFactory
  List<DynamicTest> seriesSumToTheGradientAlongThePath() {
    return forAll(
        energy -> {
          Path path = path(energy);
          double s = 0.02;
          Path there = Path.at(at(path.parameters(), s), at(path.state(), s));
          assertClose(
              energy.gradientSeries(there, 0)[0], at(energy.gradientSeries(path, ORDER), s), 1e-12);
        });
  }

  @TestFactory
  List<DynamicTest> parameterSeriesAreDerivativesOfTheGradientSeries() {
    return forAll(
        energy -> {
          Path path = path(energy);
          int[] chosen = {1, 0};
          double[][][] rates = energy.parameterSeries(path, 3, chosen);
          for (int i = 0; i < chosen.length; i++) {
            for (int k = 0; k <= 3; k++) {
              assertClose(rates[i][k], slope(shifted(energy, path, chosen[i], k)), 1e-6);
            }
          }
        });
  }

  @TestFactory
  List<DynamicTest> theHessianIsTheSymmetricFirstCoefficient() {
    return forAll(
        energy -> {
          double[][] u = path(energy).state();
          double[][] products = new double[3][energy.size()];
          // A Hessian elsewhere first, of which nothing may be left over.
          energy.hessian(u[1], new double[] {1, 0.1});
          energy.hessian(u[0], PARAMETERS[0]).apply(u[1], products[1]);
          energy.hessian(u[0], PARAMETERS[0]).apply(u[2], products[2]);
          assertClose(
              energy.gradientSeries(Path.at(PARAMETERS[0], u[0], u[1]), 1)[1], products[1], 1e-13);
          assertEquals(1, dot(u[2], products[1]) / dot(u[1], products[2]), 1e-10);
        });
  }

  @TestFactory
  List<DynamicTest> magnitudesBoundTheSeriesAndSnapshotsKeepTheState() {
    List<DynamicTest> tests =
        forAll(
            energy -> {
              double[][] series = energy.gradientSeries(path(energy), ORDER);
              double[][] magnitudes = energy.magnitudeSeries(path(energy), ORDER);
              for (int k = 0; k <= ORDER; k++) {
                for (int i = 0; i < energy.size(); i++) {
                  assertTrue(magnitudes[k][i] >= (1 - 1e-12) * Math.abs(series[k][i]));
                }
                assertTrue(largest(magnitudes[k]) < 1e4 * largest(series[k]));
              }
            });
    for (Discretisation space : spaces()) {
      double[] u = path(space.energy()).state()[0];
      tests.add(
          DynamicTest.dynamicTest(
              "snapshots on " + space.label(),
              () -> {
                assertArrayEquals(u, space.state(space.snapshot(u, PARAMETERS[0])));
                assertArrayEquals(u, space.state(space.variationSnapshot(u, PARAMETERS[0])));
              }));
    }
    return tests;
  }

  private static List<Discretisation> spaces() {
    Problem.Builder rigid = start().source(SOURCE).axis("0", "1").axis("1", "2");
    rigid.boundary(robin("ymax", "a*x", "b^2*exp(u)")).boundary(robin("xmax", "2", "a"));
    Problem.Builder moving = start().axis("-b", "a^2").axis("0", "1+a*b");
    moving.boundary(robin("xmin", "a+y", "b*y"));
    Problem.Builder mesh = start().mesh(testMesh("rectangle-41"), 2);
    mesh.boundary(robin("ends", "a+y", "b*y"));
    Problem.Builder ball = start().ball(3).boundary(neumann("all", "a*b"));
    Problem.Builder potential = Problem.builder().parameters(names("a,b"));
    return List.of(
        rigid.build().grid(4, 3),
        rigid.build().level(0),
        rigid.build().grid(150, 130),
        moving.source(SOURCE).build().grid(3, 5),
        moving.lagrangian(SYSTEM, names("u,v")).build().level(0),
        mesh.lagrangian(SYSTEM, names("u,v")).build().level(0),
        ball.source(SOURCE).build().level(0),
        potential.potential("exp(a*x*y)+sin(b*z+x)*y", names("x,y,z")).build().level(0));
  }

  private static Problem.Builder start() {
    return Problem.builder().parameters(names("a,b")).boundary(dirichlet("all", "b*sin(a*x+1)"));
  }

  private static List<DynamicTest> forAll(Consumer<Energy> check) {
    List<DynamicTest> tests = new ArrayList<>();
    for (Discretisation space : spaces()) {
      tests.add(DynamicTest.dynamicTest("on " + space.label(), () -> check.accept(space.energy())));
    }
    return tests;
  }

  private static Path path(Energy energy) {
    Random random = new Random(4);
    double[][] state = new double[3][];
    Arrays.setAll(state, k -> random.doubles(energy.size(), -0.3, 0.3).toArray());
    return new Path(state, PARAMETERS);
  }

  private static DoubleFunction<double[]> shifted(Energy energy, Path path, int parameter, int k) {
    return shift -> {
      double[][] parameters = {PARAMETERS[0].clone(), PARAMETERS[1], PARAMETERS[2]};
      parameters[0][parameter] += shift;
      return energy.gradientSeries(new Path(path.state(), parameters), k)[k];
    };
  }

  private static double[] slope(DoubleFunction<double[]> function) {
    double h = 1e-4;
    double[] above = function.apply(h);
    double[] below = function.apply(-h);
    Arrays.setAll(above, i -> (above[i] - below[i]) / (2 * h));
    return above;
  }

  private static double[] at(double[][] series, double s) {
    double[] sum = new double[series[0].length];
    for (int k = series.length - 1; k >= 0; k--) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] = sum[i] * s + series[k][i];
      }
    }
    return sum;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void assertClose(double[] expected, double[] actual, double tolerance) {
    assertEquals(0, distance(expected, actual) / largest(expected), tolerance);
  }
}
