package org.cuspoid.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Lagrangians, moving boundaries and meshes, from the command line to the point. */
class GeneralProblemsTest {
  /** The fold of u'' + l eᵘ = 0 on the unit interval: 8 t² / cosh² t, where t tanh t = 1. */
  private static final double SLAB = 3.513830719125161;

  @Test
  void aSwallowtailDoesNotDependOnTheCoordinateOfTheField() {
    String locate =
        "locate A4 --domain box:0..1 --param l1=2.75,l2=1.72,l3=-0.889 --vary l1,l2,l3 --json";
    JsonObject inU = point(locate + " --source l1*(exp(u)+l2*u^2+l3*u^3) --guess 1.82*sin(pi*x)");
    JsonObject inW =
        point(
            locate
                + " --fields w --guess asinh(1.82*sin(pi*x)) --lagrangian"
                + " cosh(w)^2*w_x^2/2-l1*(exp(sinh(w))+l2*sinh(w)^3/3+l3*sinh(w)^4/4)");
    assertEquals("A4", inW.get("type").getAsString());
    assertArrayEquals(parameters(inU), parameters(inW), 1e-8);
    assertEquals(inU.get("uMax").getAsDouble(), Math.sinh(inW.get("uMax").getAsDouble()), 1e-6);
  }

  @Test
  void theLengthOfABoxAndABoundaryValueCanBeTheParameter() {
    assertFold(
        Math.sqrt(SLAB),
        "--source exp(u) --domain box:0..l --param l=1.8 --guess 1.2*sin(pi*x/l)",
        1e-9);
    assertFold(
        Math.log(SLAB),
        "--source exp(u) --domain box:0..1 --boundary all=dirichlet:l --param l=1.2"
            + " --guess l+1.2*sin(pi*x)",
        1e-9);
  }

  @Test
  void aCurvedMeshHasTheFoldOfTheDisk() {
    Path mesh = Path.of(System.getProperty("cuspoid.root", "."), "examples/meshes/disk.msh");
    assertFold(
        2,
        "--source l*exp(u) --degree 2 --param l=2 --guess 1.4*(1-x^2-y^2) --domain",
        5e-5,
        "mesh:" + mesh);
  }

  private static void assertFold(double l, String problem, double tolerance, Object... more) {
    double[] found = Outcome.of("locate A2 --json --vary l " + problem, more).values("l");
    assertArrayEquals(new double[] {l}, found, tolerance);
  }

  private static JsonObject point(String line) {
    return Outcome.of(line).points().getLast();
  }

  private static double[] parameters(JsonObject point) {
    return point.getAsJsonObject("parameters").entrySet().stream()
        .mapToDouble(entry -> entry.getValue().getAsDouble())
        .toArray();
  }
}
