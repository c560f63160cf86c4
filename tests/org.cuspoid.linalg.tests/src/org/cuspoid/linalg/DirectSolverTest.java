package org.cuspoid.linalg;

import static org.cuspoid.linalg.Grids.Ends.DIRICHLET;
import static org.cuspoid.linalg.Grids.Ends.NEUMANN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cuspoid.linalg.Grids.Line;
import org.junit.jupiter.api.Test;

class DirectSolverTest extends HessianContract {
  @Override
  Hessian hessian(List<Line> lines, double[] diagonal) {
    return Grids.direct(Grids.axes(lines), diagonal);
  }

  @Override
  int warmStarts() {
    return 200;
  }

  @Test
  void countsModesAndSolvesWithLargeFronts() {
    Line edge = new Line(17, DIRICHLET);
    for (List<Line> lines :
        List.of(List.of(edge, edge, edge), List.of(new Line(90, NEUMANN), new Line(70, NEUMANN)))) {
      double shift = Grids.eigenvalues(lines)[60];
      assertSpectrum(lines, shift, COLD, 1e-8);
      assertSolves(shifted(lines, 40), operator(lines).size(), COLD, 1);
    }
  }

  @Test
  void survivesPivotsThatAreExactlyZero() {
    // This shift cancels the whole diagonal, which leaves the regular matrix of a path's edges.
    List<Line> lines = List.of(new Line(64, Grids.Ends.MIXED));
    assertSolves(shifted(lines, 2 * 64 * 64), 64, COLD, 1);
    assertSpectrum(lines, 2 * 64 * 64, COLD, 1e-8);
  }

  @Test
  void refusesAnUnborderedKernel() {
    List<Line> lines = List.of(new Line(8, NEUMANN));
    assertThrows(SolverException.class, () -> shifted(lines, 0).border());
  }

  @Test
  void usesAConsistentMassOnShuffledSeparatePartsInAnyUnits() {
    int cells = 600;
    int size = 2 * (cells - 1);
    List<Integer> names = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(names, new Random(3));
    int[][] elements = new int[2 * cells][];
    for (int e = 0; e < elements.length; e++) {
      int node = e - e / cells;
      elements[e] =
          new int[] {
            e % cells == 0 ? -1 : names.get(node - 1), e % cells == cells - 1 ? -1 : names.get(node)
          };
    }
    SparsePattern pattern = SparsePattern.of(size, elements);
    double[] stiffness = new double[pattern.slotCount()];
    double[] mass = new double[pattern.slotCount()];
    for (int e = 0; e < elements.length; e++) {
      double unit = e < cells ? 1e-12 : 1e12;
      int[] slots = pattern.slots(elements[e]);
      for (int k = 0; k < slots.length; k++) {
        if (slots[k] >= 0) {
          stiffness[slots[k]] += unit * (k % 3 == 0 ? cells : -cells);
          mass[slots[k]] += unit * (k % 3 == 0 ? 2 : 1) / (6 * cells);
        }
      }
    }
    Spectrum spectrum = Hessians.sparse(pattern, stiffness, mass).spectrum(3, COLD, 1e-8);
    // Linear elements have μ = 6 (1 − cos kπh) / (h² (2 + cos kπh)), once for each part.
    double[] exact = new double[4];
    Arrays.setAll(
        exact,
        i -> {
          double cosine = Math.cos((i / 2 + 1) * Math.PI / cells);
          return 6.0 * cells * cells * (1 - cosine) / (2 + cosine);
        });
    assertEquals(0, spectrum.offset());
    assertArrayEquals(exact, spectrum.values(), 1e-8);
  }

  @Test
  void copesWithAMatrixOfZeros() {
    SparsePattern pattern = SparsePattern.of(2, new int[][] {{0, 1}});
    Hessian zero = Hessians.sparseLumped(pattern, new double[4], new double[] {1, 2});
    assertArrayEquals(new double[2], zero.spectrum(1, COLD, 1e-8).values(), 0);
    assertSolves(zero, 2, new double[][] {{1, 2}, {0, 1}}, 1);
  }
}
