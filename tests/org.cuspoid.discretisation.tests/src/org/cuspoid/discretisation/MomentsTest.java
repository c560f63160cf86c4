package org.cuspoid.discretisation;

import static org.cuspoid.discretisation.Solving.NONE;
import static org.cuspoid.discretisation.Solving.dirichlet;
import static org.cuspoid.discretisation.Solving.names;
import static org.cuspoid.discretisation.Solving.periodic;
import static org.cuspoid.discretisation.Solving.state;
import static org.cuspoid.discretisation.Solving.testMesh;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;

class MomentsTest {
  private static final double[] LENGTH = {2};

  @Test
  void boundaryValuesCount() {
    // u = 1 + x and v = 3 on a rectangle of 2 by 1.
    Problem box = system().axis("0", "L").axis("0", "1").boundary(periodic("ymin")).build();
    Problem mesh = system().mesh(testMesh("rectangle-41"), 1).build();
    assertMoments(box.level(0), 1e-13);
    assertMoments(mesh.level(0), 1e-13);
    assertMoments(box.grid(99, 3), 2e-5);
  }

  @Test
  void aBallCountsItsVolume() {
    Discretisation ball = Problem.builder().ball(3).source("0").build().level(0);
    Moments moments = ball.moments(state(ball, "1-r^2"), NONE);
    assertEquals(Math.sqrt(32 * Math.PI / 105), moments.norm(), 1e-14);
    assertEquals(0.4, moments.mean(), 1e-14);
  }

  @Test
  void aPotentialCountsItsUnknowns() {
    Discretisation pair = Problem.builder().potential("a*b", names("a,b")).build().level(0);
    assertEquals(new Moments(5, -0.5), pair.moments(new double[] {3, -4}, NONE));
  }

  private static Problem.Builder system() {
    Problem.Builder builder = Problem.builder().parameters(names("L"));
    return builder.lagrangian("u_x*v_x", names("u,v")).boundary(dirichlet("all", "u=1+x; v=3"));
  }

  private static void assertMoments(Discretisation space, double tolerance) {
    Moments moments = space.moments(space.state(Map.of("u", "1+x", "v", "3"), LENGTH), LENGTH);
    assertEquals(Math.sqrt(26.0 / 3 + 18), moments.norm(), tolerance);
    assertEquals(2.5, moments.mean(), 1e-13);
  }
}
