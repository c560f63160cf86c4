package org.cuspoid.linalg;

import static org.cuspoid.linalg.HessianContract.COLD;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class DenseHessianTest {
  @Test
  void solvesWithZeroMatrixAndFullBorder() {
    double[][] border = {{1, 2}, {3, -1}};
    HessianContract.assertSolves(Hessians.dense(new double[2][2]), 2, border, 1e-20);
    assertArrayEquals(
        new double[2], Hessians.dense(new double[2][2]).spectrum(4, COLD, 0).values());
  }

  @Test
  void solvesWithOneUnknownOfAnySize() {
    for (double entry : new double[] {0, 1e-300, -1e-17, 1}) {
      Hessian hessian = Hessians.dense(new double[][] {{entry}});
      HessianContract.assertSolves(hessian, 1, new double[][] {{1}}, 1);
    }
  }

  @Test
  void refusesSingularMatrices() {
    Hessian rankOne = Hessians.dense(new double[][] {{1, 3}, {3, 9}});
    assertThrows(SolverException.class, () -> rankOne.border());
    assertThrows(SolverException.class, () -> rankOne.border(new double[] {1, 3}));
    HessianContract.assertSolves(rankOne, 2, new double[][] {{3, -1}}, 1);
  }

  @Test
  void keepsTheDigitsOfBadlyScaledRows() {
    double[] units = {1e-12, 1e12, 1};
    double[][] matrix = {{2, 1, 0}, {1, 2, 1}, {0, 1, 2}};
    Arrays.setAll(matrix, i -> Grids.times(units[i], Grids.times(units, matrix[i])));
    Hessian hessian = Hessians.dense(matrix);
    double[] x = new double[3];
    hessian.border().solve(Grids.times(units, new double[] {4, 8, 8}), new double[0], x);
    assertArrayEquals(new double[] {1, 2, 3}, Grids.times(units, x), 1e-14);
    // So graded a matrix has its pivots, largest row first, as eigenvalues.
    assertArrayEquals(
        new double[] {4 / 3.0, 1.5, 2},
        Grids.times(new double[] {1e24, 1, 1e-24}, hessian.spectrum(3, COLD, 0).values()),
        1e-14);
  }

  @Test
  void findsTheSpectrumOfSecondDifferences() {
    for (int size : new int[] {7, 70}) {
      double[][] matrix = new double[size][size];
      for (int i = 0; i < size; i++) {
        int row = i;
        Arrays.setAll(matrix[i], j -> j == row ? 2 : Math.abs(j - row) == 1 ? -1 : 0);
      }
      Spectrum spectrum = Hessians.dense(matrix).spectrum(4, COLD, 1e-8);
      for (int k = 0; k < size; k++) {
        double angle = (k + 1) * Math.PI / (size + 1);
        assertEquals(2 - 2 * Math.cos(angle), spectrum.values()[k], 1e-14);
        double firstEntry = Math.sqrt(2.0 / (size + 1)) * Math.sin(angle);
        assertEquals(firstEntry, Math.abs(spectrum.vectors()[k][0]), 1e-13);
      }
    }
  }
}
