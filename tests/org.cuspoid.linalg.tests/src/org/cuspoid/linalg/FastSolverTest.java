package org.cuspoid.linalg;

import static org.cuspoid.linalg.Grids.Ends.DIRICHLET;
import static org.cuspoid.linalg.Grids.Ends.NEUMANN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cuspoid.linalg.Grids.Ends;
import org.cuspoid.linalg.Grids.Line;
import org.cuspoid.linalg.provisional.Estimates;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** The contract, with a fall back to the direct solver counted as a failure. */
class FastSolverTest extends HessianContract {
  @Override
  Hessian hessian(List<Line> lines, double[] diagonal) {
    return Grids.fast(Grids.axes(lines), diagonal, Assertions::fail);
  }

  @Test
  void transformsLongAxesOfAnyLengthWithAnyEnds() {
    for (Ends ends : Ends.values()) {
      for (int cells : new int[] {128, 105, 131}) {
        List<Line> lines =
            List.of(new Line(cells, ends), new Line(cells == 105 ? 140 : 5, NEUMANN));
        assertSpectrum(lines, 25, COLD, 1e-8);
        assertSolves(shifted(lines, 25), operator(lines).size(), COLD, 1);
      }
    }
  }

  @Test
  void agreesWithTheDirectSolverOnWellsWithRobinSides() {
    Random random = new Random(7);
    for (int trial = 0; trial < 24; trial++) {
      List<Line> lines = new ArrayList<>();
      for (int a = 0; a < 2 + trial % 2; a++) {
        int cells = trial % 2 == 0 ? 20 + random.nextInt(20) : 7 + random.nextInt(5);
        lines.add(new Line(cells, Ends.values()[random.nextInt(Ends.values().length)]));
      }
      List<TensorAxis> axes = Grids.axes(lines);
      axes.getFirst().stiffness()[0] += trial % 3 * 5;
      double[] diagonal = well(lines, random.nextDouble(120));
      Hessian fast = Grids.fast(axes, diagonal, Assertions::fail);
      Spectrum found = fast.spectrum(4, COLD, 1e-8);
      Spectrum direct = Grids.direct(axes, diagonal).spectrum(40, COLD, 1e-8);
      int from = found.offset() - direct.offset();
      double[] expected = Arrays.copyOfRange(direct.values(), from, from + found.values().length);
      assertArrayEquals(expected, found.values(), 1e-9, lines::toString);
      Estimates.Eigenvalues rough = Estimates.eigenvalues(fast, 2);
      for (int k = 0; k < rough.values().length; k++) {
        double value = direct.values()[rough.offset() - direct.offset() + k];
        assertEquals(value, rough.values()[k], rough.error(), lines::toString);
      }
      assertSolves(fast, diagonal.length, new double[][] {diagonal}, 1);
    }
  }

  @Test
  void fallsBackAndSaysSoOnceWithTooManyUnstableModes() {
    List<Line> lines = List.of(new Line(40, DIRICHLET), new Line(40, DIRICHLET));
    double[] exact = Grids.eigenvalues(lines);
    double[] diagonal = Grids.times(-5000, operator(lines).mass());
    List<String> notices = new ArrayList<>();
    Hessian hessian = Grids.fast(Grids.axes(lines), diagonal, notices::add);
    assertSolves(hessian, diagonal.length, COLD, 1);
    Spectrum spectrum = hessian.spectrum(4, COLD, 1e-3);
    assertEquals(
        Arrays.stream(exact).filter(value -> value < 5000).count(),
        spectrum.offset() + Arrays.stream(spectrum.values()).filter(value -> value < 0).count());
    assertEquals(1, notices.size());
    assertTrue(notices.getFirst().contains("direct solver"));
  }

  @Test
  void scalesItsAxesLikeALongerBox() {
    for (int cells : new int[] {8, 16}) {
      Line line = new Line(cells, DIRICHLET);
      TensorOperator box = operator(List.of(line, line, line)).scaled(new double[] {0.5, 2, 2}, 2);
      Spectrum spectrum = box.hessian(Grids.times(-30, box.mass())).spectrum(2, COLD, 1e-8);
      for (int k = 0; k < 2; k++) {
        double exact = line.eigenvalue(k + spectrum.offset()) / 4 + 2 * line.eigenvalue(0) - 30;
        assertEquals(exact, spectrum.values()[k], 1e-10);
      }
    }
  }

  /** Returns the diagonal of a smooth well, symmetric on each axis. */
  private static double[] well(List<Line> lines, double depth) {
    double[] diagonal = Grids.times(-depth, operator(lines).mass());
    for (int node = 0; node < diagonal.length; node++) {
      int rest = node;
      for (Line line : lines) {
        diagonal[node] *= Math.sin(Math.PI * (rest % line.size() + 0.5) / line.size());
        rest /= line.size();
      }
    }
    return diagonal;
  }
}
