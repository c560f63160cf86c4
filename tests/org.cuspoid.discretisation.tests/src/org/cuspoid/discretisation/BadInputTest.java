package org.cuspoid.discretisation;

import static org.cuspoid.discretisation.Solving.NONE;
import static org.cuspoid.discretisation.Solving.dirichlet;
import static org.cuspoid.discretisation.Solving.eigenvalues;
import static org.cuspoid.discretisation.Solving.names;
import static org.cuspoid.discretisation.Solving.periodic;
import static org.cuspoid.discretisation.Solving.state;
import static org.cuspoid.discretisation.Solving.unitBox;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cuspoid.discretisation.ProblemException.Part;
import org.cuspoid.singularity.NotSmoothException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class BadInputTest {
  @Test
  void aFaultyFormulaIsPlaced() {
    ProblemException fault =
        refuses(unitBox(1).source("b").define("a", "1").define("b", "a+*u")::build, "column 3");
    assertEquals(Part.DEFINITION, fault.part());
    assertEquals(1, fault.index());
    assertEquals(2, fault.formulaFault().orElseThrow().offset());
    refuses(unitBox(1).source("u_x")::build, "Lagrangian");
    refuses(unitBox(1).source("y*u")::build, "no coordinate 'y'");
    refuses(line().boundary(dirichlet("all", "u"))::build, "cannot depend on 'u'");
    refuses(Problem.builder().source("u").axis("0", "x")::build, "cannot depend on 'x'");
  }

  @Test
  void namesMustBeDistinct() {
    refuses(line().parameters(names("x"))::build, "already a coordinate");
    refuses(line().parameters(names("a,a"))::build, "already a parameter");
    refuses(line().parameters(names("sin"))::build, "built-in");
    refuses(unitBox(1).lagrangian("u", names("u,u_x"))::build, "derivative");
    assertEquals(
        List.of("r"),
        Problem.builder().ball(2).source("r*x").parameters(names("r")).build().parameters());
  }

  @Test
  void domainsAndBoundariesMustMakeSense() {
    refuses(Problem.builder().source("u")::build, "no domain");
    refuses(unitBox(1).potential("a^2", names("a"))::build, "no domain");
    refuses(Problem.builder().source("u").axis("1", "0")::build, "larger");
    refuses(unitBox(4).source("u")::build, "limit");
    refuses(Problem.builder().source("u").ball(0)::build, "limit");
    refuses(line().boundary(dirichlet("ymin", "0"))::build, "all, xmin, xmax");
    refuses(line().boundary(periodic("all")).boundary(dirichlet("xmax", "0"))::build, "both");
    refuses(line().boundary(dirichlet("all", "w=1"))::build, "u=");
  }

  @Test
  void resolutionsAreCheckedBeforeTheyAreMade() {
    Problem square = unitBox(2).source("u").build();
    refuses(() -> square.grid(900_000, 900_000), "limit");
    refuses(() -> square.grid(Integer.MAX_VALUE), "limit");
    refuses(() -> square.grid(3, 3, 3), "each axis");
    refuses(() -> square.grid(0, 3), "at least 1");
    refuses(() -> square.level(99), "limit");
    Problem system = unitBox(3).lagrangian("a_x*b_y+c_z^2", names("a,b,c")).build();
    refuses(() -> system.grid(400), "memory limit");
    refuses(() -> system.level(system.levels() - 1), "memory limit");
  }

  @Test
  void formulasHaveLimitsTogether() {
    Problem.Builder wordy = line();
    for (int i = 0; i < 100; i++) {
      wordy.define("d" + i, "u+".repeat(2000) + i);
    }
    refuses(wordy::build, "limit");
    List<String> unknowns = IntStream.range(0, 500).mapToObj(i -> "a" + i).toList();
    Problem product = Problem.builder().potential(String.join("*", unknowns), unknowns).build();
    refuses(() -> product.level(0), "limit");
  }

  @Test
  void everyLevelOfABallCanBeMade() {
    for (int dimension : new int[] {7, 40, 100}) {
      Problem ball = Problem.builder().source("u").ball(dimension).build();
      int last = ball.levels() - 1;
      assertEquals(ball.unknownsAt(last), ball.level(last).energy().size());
    }
  }

  @Test
  void aGuessMustBeFiniteAndForAField() {
    Discretisation grid = line().build().grid(3);
    refuses(() -> state(grid, "1/(x-0.5)"), "finite");
    refuses(() -> grid.state(Map.of("v", "1"), NONE), "'v'");
  }

  @Test
  void aKinkMattersOnlyWhereItsDerivativeIsMissing() {
    assertEquals(8, eigenvalues(unitBox(1).source("u*abs(u)").build().grid(1), 1)[0], 1e-14);
    Discretisation kinked = unitBox(1).lagrangian("u_x^2/2-u*abs(u)", List.of()).build().grid(1);
    assertThrows(NotSmoothException.class, () -> eigenvalues(kinked, 1));
    double[] product = new double[1];
    kinked.energy().hessian(new double[] {1}, NONE).apply(new double[] {1}, product);
    assertEquals(4 - 1, product[0], 1e-14);
  }

  private static Problem.Builder line() {
    return unitBox(1).source("u");
  }

  private static ProblemException refuses(Executable action, String words) {
    ProblemException fault = assertThrows(ProblemException.class, action);
    assertTrue(fault.getMessage().contains(words), fault.getMessage());
    return fault;
  }
}
