package org.cuspoid.continuation.provisional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import org.cuspoid.discretisation.Boundary;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A move has the same length in whatever units the problem is written. */
class MetricTest {
  private static double length(Trial trial, double[] state, double... parameters)
      throws NoConvergence {
    return trial.continuation(1).metric().norm(new Position(state, parameters), trial.start());
  }

  @Test
  void addsTheSquaresOfTheScaledPartsAndGrowsWithTheState() {
    Energy energy = Trial.potential("a^2+b^2+l1*a", "a b").parameter("l1", 0).energy();
    var metric = new Metric(energy, Optional.empty(), 2, 0, new double[] {10});
    Position small = new Position(new double[] {1, 0}, new double[] {0});
    Position large = new Position(new double[] {30, 40}, new double[] {0});
    Position move = new Position(new double[] {6, 8}, new double[] {120});
    assertEquals(13, metric.at(small).norm(move, small), 1e-14);
    assertEquals(Math.hypot(0.2, 12), metric.at(large).norm(move, large), 1e-14);
    assertEquals(1, metric.norm(metric.alongParameter(0), small), 1e-15);
    assertEquals(1, metric.norm(metric.alongMode(new double[] {0.6, 0.8}), small), 1e-15);
  }

  @ParameterizedTest
  @CsvSource({"1e4, 1e-8", "1e-9, 1e6"})
  void ignoresTheUnitsOfTheStateAndOfTheParameter(double unitOfU, double unitOfL)
      throws NoConvergence {
    Trial plain = Trial.interval("l1*exp(u)", "1", 3).parameter("l1", 0, 0, 4);
    Trial scaled =
        Trial.interval(unitOfU / unitOfL + "*l1*exp(u/" + unitOfU + ")", "1", 3)
            .parameter("l1", 0, 0, 4 * unitOfL);
    double[] move = {1, 2, 1};
    assertEquals(
        1, length(scaled, Vectors.times(unitOfU, move), 0) / length(plain, move, 0), 1e-12);
    assertEquals(0.25, length(scaled, new double[3], unitOfL), 1e-15);
  }

  /** The potential is symmetric in a and b / unit. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e7})
  void weighsUnlikeFieldsAlike(double unit) throws NoConvergence {
    Trial trial =
        Trial.potential("a^2+a^4+q^2+q^4-l1*(a+q)".replace("q", "(b/" + unit + ")"), "a b")
            .parameter("l1", 0, 0, 1);
    assertEquals(
        1, length(trial, new double[] {0, unit}, 0) / length(trial, new double[] {1, 0}, 0), 1e-12);
  }

  /** Bratu's problem for u − 300 has the lengths of that for u. */
  @Test
  void subtractsALevelThatTheStateVariesAbout() throws NoConvergence {
    Trial plain = Trial.interval("l1*exp(u)", "1", 3).parameter("l1", 0, 0, 4);
    Trial warm =
        Trial.interval("l1*exp(u-300)", "1", 3)
            .with(
                problem ->
                    problem.boundary(new Boundary("all", Boundary.Kind.DIRICHLET, null, "300")))
            .parameter("l1", 0, 0, 4)
            .guess("u", 300);
    Position move = new Position(new double[] {1, 2, 1}, new double[] {0});
    double length = warm.continuation(1).metric().at(warm.start()).norm(move, warm.start());
    assertEquals(1, length / length(plain, move.state(), 0), 1e-12);
  }

  @Test
  void refusesAStartOutsideTheFormula() {
    Trial trial = Trial.potential("a*log(a)-l1*a", "a").guess("a", -1).parameter("l1", 0, 0, 1);
    assertEquals(
        Cause.NOT_FINITE,
        assertThrows(NoConvergence.class, () -> trial.continuation(1)).reason().kind());
  }
}
