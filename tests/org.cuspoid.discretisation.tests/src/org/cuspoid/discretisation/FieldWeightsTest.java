package org.cuspoid.discretisation;

import static org.cuspoid.discretisation.Solving.NONE;
import static org.cuspoid.discretisation.Solving.eigenvalues;
import static org.cuspoid.discretisation.Solving.names;
import static org.cuspoid.discretisation.Solving.testMesh;
import static org.cuspoid.discretisation.Solving.unitBox;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.Function;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.singularity.Energy;
import org.junit.jupiter.api.Test;

class FieldWeightsTest {
  private static final String SYSTEM = "u_x^2+2*(K*v_x)^2+u*K*v+u^2+(K*v)^2";

  @Test
  void weightsUndoAChangeOfUnits() {
    check(formula -> unitBox(1).lagrangian(formula, names("u,v")));
    check(formula -> Problem.builder().ball(5).lagrangian(formula, names("u,v")));
    check(
        formula ->
            Problem.builder().mesh(testMesh("rectangle-41"), 2).lagrangian(formula, names("u,v")));
    check(formula -> Problem.builder().potential(formula.replace("_x", ""), names("u,v")));
  }

  private static void check(Function<String, Problem.Builder> problem) {
    Discretisation even = problem.apply(SYSTEM.replace("K", "1")).build().level(0);
    Discretisation uneven = problem.apply(SYSTEM.replace("K", "1e9")).build().level(0);
    Energy energy = uneven.energy(new double[] {1, 1e18});
    int size = energy.size();
    assertArrayEquals(new int[] {0, size / 2, size}, uneven.fieldStarts());
    Hessian hessian = energy.hessian(new double[size], NONE);
    Spectrum spectrum = hessian.spectrum(2, new double[0][], 1e-9);
    assertArrayEquals(eigenvalues(even, 2), Arrays.copyOf(spectrum.values(), 2), 1e-9);

    // H⁻¹ W v = v / μ, with vᵀ W v = 1.
    double[] weighted = energy.mass(spectrum.vectors()[0], NONE);
    double[] solved = new double[size];
    hessian.border().solve(weighted, NONE, solved);
    double[] product = new double[size];
    hessian.apply(solved, product);
    double inverse = 0;
    double unit = 0;
    for (int i = 0; i < size; i++) {
      inverse += weighted[i] * solved[i];
      unit += product[i] * spectrum.vectors()[0][i];
    }
    assertEquals(1 / spectrum.values()[0], inverse, 1e-9);
    assertEquals(1, unit, 1e-9);
  }
}
