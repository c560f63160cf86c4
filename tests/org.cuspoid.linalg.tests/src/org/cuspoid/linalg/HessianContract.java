package org.cuspoid.linalg;

import static org.cuspoid.linalg.Grids.Ends.DIRICHLET;
import static org.cuspoid.linalg.Grids.Ends.MIXED;
import static org.cuspoid.linalg.Grids.Ends.NEUMANN;
import static org.cuspoid.linalg.Grids.Ends.PERIODIC;
import static org.cuspoid.linalg.provisional.Vectors.add;
import static org.cuspoid.linalg.provisional.Vectors.dot;
import static org.cuspoid.linalg.provisional.Vectors.maxNorm;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cuspoid.linalg.Grids.Line;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Holds every solver to the same answers, those of difference Laplacians in closed form. */
abstract class HessianContract {
  static final double[][] COLD = new double[0][];
  static final List<Line> SQUARE = List.of(new Line(12, DIRICHLET), new Line(12, DIRICHLET));
  static final List<List<Line>> SHAPES =
      List.of(
          List.of(new Line(2, DIRICHLET)),
          List.of(new Line(4, DIRICHLET)),
          List.of(new Line(40, NEUMANN)),
          List.of(new Line(30, PERIODIC)),
          SQUARE,
          List.of(new Line(9, NEUMANN), new Line(9, NEUMANN)),
          List.of(new Line(8, PERIODIC), new Line(8, PERIODIC)),
          List.of(new Line(7, MIXED), new Line(13, PERIODIC)),
          List.of(new Line(6, DIRICHLET), new Line(6, DIRICHLET), new Line(6, DIRICHLET)),
          List.of(new Line(4, NEUMANN), new Line(5, MIXED), new Line(6, DIRICHLET)));

  /** Returns the solver under test, for the grid's stiffness plus a diagonal. */
  abstract Hessian hessian(List<Line> lines, double[] diagonal);

  /** Returns how many spectra in a row to try on each grid. */
  int warmStarts() {
    return 10;
  }

  static TensorOperator operator(List<Line> lines) {
    return TensorOperator.of(Grids.axes(lines), Assertions::fail);
  }

  Hessian shifted(List<Line> lines, double shift) {
    return hessian(lines, Grids.times(-shift, operator(lines).mass()));
  }

  @Test
  void findsTheEigenvaluesNearestZeroWhetherOrNotOneIsZero() {
    for (List<Line> lines : SHAPES) {
      double[] exact = Grids.eigenvalues(lines);
      for (int index : new int[] {0, 1, 3, 9}) {
        double eigenvalue = exact[Math.min(index, exact.length - 1)];
        for (double shift : new double[] {eigenvalue, eigenvalue + 1.5, eigenvalue - 7}) {
          assertSpectrum(lines, shift, COLD, 1e-8);
          assertSpectrum(lines, shift, COLD, 1e-3);
        }
      }
    }
  }

  @Test
  void findsEigenvaluesThatAreOrthogonalToTheStart() {
    double[][] modes = shifted(SQUARE, 0).spectrum(12, COLD, 1e-10).vectors();
    for (double shift : new double[] {0, 48, 75}) {
      assertSpectrum(SQUARE, shift, new double[][] {modes[0], modes[1], modes[4], modes[6]}, 1e-3);
      assertSpectrum(SQUARE, shift, Arrays.copyOfRange(modes, 8, 12), 1e-8);
    }
  }

  @Test
  void isRightWhateverEarlierSpectrumItStartsFrom() {
    Random random = new Random(11);
    for (List<Line> lines : SHAPES) {
      double[] exact = Grids.eigenvalues(lines);
      double[][] start = COLD;
      for (int trial = 0; trial < warmStarts(); trial++) {
        double eigenvalue = exact[random.nextInt(Math.min(10, exact.length))];
        double shift =
            eigenvalue + random.nextGaussian() * Math.pow(10, 1 - trial % 3 * random.nextInt(8));
        start = assertSpectrum(lines, shift, start, trial % 7 == 0 ? 1e-8 : 1e-3).vectors();
      }
    }
  }

  @Test
  void separatesEigenvaluesThatCrowdFarFromZero() {
    assertSpectrum(SQUARE, -1e6, COLD, 1e-8);
    assertSpectrum(List.of(new Line(100, NEUMANN)), -1e5, COLD, 1e-3);
  }

  @Test
  void repeatsItsSpectrumExactly() {
    assertArrayEquals(
        shifted(SQUARE, 50).spectrum(4, COLD, 1e-3).vectors(),
        shifted(SQUARE, 50).spectrum(4, COLD, 1e-3).vectors());
  }

  @Test
  void solvesToFullAccuracyWhenBorderedByItsKernel() {
    for (List<Line> lines : SHAPES) {
      double[] exact = Grids.eigenvalues(lines);
      double[] mass = operator(lines).mass();
      for (int index : new int[] {0, 1, 4}) {
        Hessian hessian = shifted(lines, exact[Math.min(index, exact.length - 1)]);
        Spectrum spectrum = hessian.spectrum(4, COLD, 1e-3);
        double[][] kernel =
            IntStream.range(0, spectrum.values().length)
                .filter(k -> Math.abs(spectrum.values()[k]) < 1e-3)
                .mapToObj(k -> Grids.times(mass, spectrum.vectors()[k]))
                .toArray(double[][]::new);
        assertSolves(hessian, mass.length, kernel, 1);
        assertSolves(hessian, mass.length, kernel, 1e-40);
      }
    }
  }

  @Test
  void solvesIndefiniteSystemsWithVaryingDiagonals() {
    for (List<Line> lines : SHAPES) {
      double[] mass = operator(lines).mass();
      double[] diagonal = Grids.times(40, Grids.times(mass, Grids.random(mass.length, 5)));
      add(-55, mass, diagonal);
      Hessian hessian = hessian(lines, diagonal);
      assertSolves(hessian, mass.length, COLD, 1);
      assertSolves(hessian, mass.length, new double[][] {Grids.random(mass.length, 6)}, 1e30);
    }
  }

  @Test
  void refusesWhatIsNotFiniteOrSingular() {
    double[] diagonal = new double[operator(SQUARE).size()];
    Hessian regular = hessian(SQUARE, diagonal.clone());
    assertThrows(SolverException.class, () -> regular.border(diagonal));
    diagonal[3] = Double.NaN;
    assertThrows(SolverException.class, () -> regular.border(diagonal));
    assertThrows(
        SolverException.class,
        () -> regular.border().solve(diagonal, new double[0], diagonal.clone()));
    assertThrows(SolverException.class, () -> hessian(SQUARE, diagonal).border());
    assertThrows(SolverException.class, () -> hessian(SQUARE, diagonal).spectrum(2, COLD, 1e-3));
  }

  /** Solves for a manufactured solution, with the border's columns multiplied by a scale. */
  static void assertSolves(Hessian hessian, int size, double[][] border, double scale) {
    double[] x = Grids.random(size, 1);
    double[] y = Grids.random(border.length, 2);
    double[] f = new double[size];
    double[] g = new double[border.length];
    double[][] columns = new double[border.length][];
    hessian.apply(x, f);
    for (int j = 0; j < border.length; j++) {
      columns[j] = Grids.times(scale, border[j]);
      add(y[j], border[j], f);
      g[j] = dot(columns[j], x);
    }
    double[] solution = new double[size];
    double[] multipliers = hessian.border(columns).solve(f, g, solution);
    assertArrayEquals(x, solution, 1e-10);
    assertArrayEquals(y, Grids.times(scale, multipliers), 1e-10);
  }

  Spectrum assertSpectrum(List<Line> lines, double shift, double[][] start, double tolerance) {
    String name = lines + " shifted by " + shift;
    double[] exact = Arrays.stream(Grids.eigenvalues(lines)).map(value -> value - shift).toArray();
    Hessian hessian = shifted(lines, shift);
    Spectrum spectrum = hessian.spectrum(4, start, tolerance);
    int from = spectrum.offset();
    int to = from + spectrum.values().length;
    double[] distances = Arrays.stream(exact).map(Math::abs).sorted().toArray();
    double radius = distances[Math.min(3, exact.length - 1)];
    double rounding = 1e-13 * (maxNorm(exact) + Math.abs(shift));
    assertTrue(to - from >= Math.min(4, exact.length), name);
    assertTrue(from == 0 || -exact[from - 1] >= radius - rounding, name);
    assertTrue(to == exact.length || exact[to] >= radius - rounding, name);
    assertArrayEquals(
        Arrays.copyOfRange(exact, from, to),
        spectrum.values(),
        rounding + 10 * tolerance * tolerance * distances[Math.min(to - from, exact.length - 1)],
        name);
    double[] mass = operator(lines).mass();
    for (int i = 0; i < to - from; i++) {
      double[] weighted = Grids.times(mass, spectrum.vectors()[i]);
      for (int j = 0; j <= i; j++) {
        assertEquals(i == j ? 1 : 0, dot(weighted, spectrum.vectors()[j]), 1e-11, name);
      }
      double[] residual = new double[mass.length];
      hessian.apply(spectrum.vectors()[i], residual);
      add(-spectrum.values()[i], weighted, residual);
      assertTrue(
          maxNorm(residual) <= (tolerance * maxNorm(exact) + rounding) * maxNorm(weighted), name);
    }
    return spectrum;
  }
}
