package org.cuspoid.study.internal.steps;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.study.result.Convergence.Rung;

/**
 * The order and limit that a point's positions on several grids show, by Richardson's method.
 *
 * @param rungs from the coarsest to the finest, each spacing once
 * @param doubt for each parameter, a bound on the error of the limit itself
 * @param diverges whether the moves between grids fail to shrink
 */
record Extrapolation(
    List<Rung> rungs,
    OptionalDouble order,
    Optional<double[]> limit,
    double[] doubt,
    boolean diverges) {
  private static final double LEAST_ORDER = 0.25;
  private static final double GREATEST_ORDER = 16;

  /** Grids closer than this in spacing amplify rounding, so others are preferred. */
  private static final double APART = 1.25;

  /**
   * Fits the three finest grids that are well apart.
   *
   * @param evenPowers whether the error of a smooth solution is a series in h², as it is for
   *     central differences; it is used as such only where the observed order bears that out
   */
  static Extrapolation of(List<Rung> all, double[] widths, boolean evenPowers) {
    Map<Double, Rung> bySpacing = new TreeMap<>(Comparator.reverseOrder());
    all.forEach(rung -> bySpacing.put(rung.spacing(), rung));
    List<Rung> rungs = List.copyOf(bySpacing.values());
    if (rungs.size() < 3) {
      return new Extrapolation(rungs, OptionalDouble.empty(), Optional.empty(), widths, false);
    }
    int middle = apartFrom(rungs, rungs.size() - 1, 1);
    Rung a = rungs.get(apartFrom(rungs, middle, 0));
    Rung b = rungs.get(middle);
    Rung c = rungs.getLast();
    double earlier = distance(a, b, widths);
    double later = distance(b, c, widths);
    DoubleUnaryOperator misfit = p -> Math.log(fall(a, b, p) / fall(b, c, p) * later / earlier);
    boolean slow = misfit.applyAsDouble(LEAST_ORDER) > 0;
    if (later < 1e-12 || slow || misfit.applyAsDouble(GREATEST_ORDER) < 0) {
      return new Extrapolation(
          rungs, OptionalDouble.empty(), Optional.empty(), widths, slow && later > 1e-3);
    }
    double order =
        new BrentSolver(1e-9).solve(200, misfit::applyAsDouble, LEAST_ORDER, GREATEST_ORDER);
    double[] limit;
    double[] cruder;
    if (evenPowers && Math.abs(order - 2) < 0.2) {
      cruder = eliminate(b, c, 2);
      limit =
          eliminate(
              new Rung("", a.spacing(), eliminate(a, b, 2)), new Rung("", c.spacing(), cruder), 2);
    } else {
      limit = eliminate(b, c, order);
      cruder = c.parameters();
    }
    double[] doubt =
        Arrays.stream(Vectors.plus(limit, -1, cruder)).map(d -> 2 * Math.abs(d)).toArray();
    return new Extrapolation(rungs, OptionalDouble.of(order), Optional.of(limit), doubt, false);
  }

  /** Returns each parameter's estimated distance from the continuous problem's value. */
  double[] errorOf(Rung rung) {
    double[] error = Vectors.plus(rung.parameters(), -1, limit.orElseThrow());
    Arrays.setAll(error, j -> 1.1 * Math.abs(error[j]) + doubt[j]);
    return error;
  }

  private static int apartFrom(List<Rung> rungs, int finer, int least) {
    int index = finer - 1;
    while (index > least && rungs.get(index).spacing() < APART * rungs.get(finer).spacing()) {
      index--;
    }
    return index;
  }

  private static double fall(Rung coarse, Rung fine, double order) {
    return Math.pow(coarse.spacing(), order) - Math.pow(fine.spacing(), order);
  }

  private static double[] eliminate(Rung coarse, Rung fine, double order) {
    double[] change = Vectors.plus(fine.parameters(), -1, coarse.parameters());
    return Vectors.plus(
        fine.parameters(), Math.pow(fine.spacing(), order) / fall(coarse, fine, order), change);
  }

  private static double distance(Rung a, Rung b, double[] widths) {
    double[] change = Vectors.plus(a.parameters(), -1, b.parameters());
    Arrays.setAll(change, j -> change[j] / widths[j]);
    return Vectors.norm(change) + Double.MIN_NORMAL;
  }
}
