package org.cuspoid.multilevel.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.multilevel.provisional.Accuracy.Approximation;
import org.cuspoid.multilevel.provisional.Accuracy.Convergence;

/**
 * The order and limit that a point's positions on several grids show, by Richardson's method.
 *
 * @param convergence its levels run from the coarsest to the finest, each spacing once
 * @param doubt for each parameter, a bound on the error of the limit itself
 * @param diverges whether the moves between grids fail to shrink
 */
record Extrapolation(Convergence convergence, double[] doubt, boolean diverges) {

  /**
   * Fits the three finest grids that are well apart.
   *
   * @param evenPowers whether the error of a smooth solution is a series in h², as it is for
   *     central differences; it is used as such only where the observed order bears that out
   */
  static Extrapolation of(List<Approximation> all, double[] widths, boolean evenPowers) {
    Map<Double, Approximation> bySpacing = new TreeMap<>(Comparator.reverseOrder());
    all.forEach(level -> bySpacing.put(level.spacing(), level));
    List<Approximation> levels = List.copyOf(bySpacing.values());
    var orderless = new Convergence(levels, OptionalDouble.empty(), Optional.empty());
    if (levels.size() < 3) {
      return new Extrapolation(orderless, widths, false);
    }
    int middle = apartFrom(levels, levels.size() - 1, 1);
    Approximation a = levels.get(apartFrom(levels, middle, 0));
    Approximation b = levels.get(middle);
    Approximation c = levels.getLast();
    double earlier = distance(a, b, widths);
    double later = distance(b, c, widths);
    DoubleUnaryOperator misfit = p -> Math.log(fall(a, b, p) / fall(b, c, p) * later / earlier);
    boolean slow = misfit.applyAsDouble(Tolerances.LEAST_ORDER) > 0;
    if (later < Tolerances.ROUNDING
        || slow
        || misfit.applyAsDouble(Tolerances.GREATEST_ORDER) < 0) {
      return new Extrapolation(orderless, widths, slow && later > Tolerances.ARTEFACT_MOVE);
    }
    double order =
        new BrentSolver(Tolerances.ORDER_ACCURACY)
            .solve(
                Tolerances.MOST_FIT_STEPS,
                misfit::applyAsDouble,
                Tolerances.LEAST_ORDER,
                Tolerances.GREATEST_ORDER);
    double[] limit;
    double[] cruder;
    if (evenPowers && Math.abs(order - 2) < Tolerances.SECOND_ORDER_MARGIN) {
      cruder = eliminate(b, c, 2);
      limit =
          eliminate(
              new Approximation("", a.spacing(), eliminate(a, b, 2)),
              new Approximation("", c.spacing(), cruder),
              2);
    } else {
      limit = eliminate(b, c, order);
      cruder = c.parameters();
    }
    double[] doubt =
        Arrays.stream(Vectors.plus(limit, -1, cruder))
            .map(d -> Tolerances.SAFETY_FACTOR * Math.abs(d))
            .toArray();
    return new Extrapolation(
        new Convergence(levels, OptionalDouble.of(order), Optional.of(limit)), doubt, false);
  }

  /** Returns each parameter's estimated distance from the continuous problem's value. */
  Optional<double[]> errorOf(Approximation level) {
    Optional<double[]> error =
        convergence.limit().map(limit -> Vectors.plus(level.parameters(), -1, limit));
    error.ifPresent(
        e -> Arrays.setAll(e, j -> Tolerances.LIMIT_MARGIN * Math.abs(e[j]) + doubt[j]));
    return error;
  }

  private static int apartFrom(List<Approximation> levels, int finer, int least) {
    int index = finer - 1;
    while (index > least
        && levels.get(index).spacing()
            < Tolerances.LEAST_SPACING_RATIO * levels.get(finer).spacing()) {
      index--;
    }
    return index;
  }

  private static double fall(Approximation coarse, Approximation fine, double order) {
    return Math.pow(coarse.spacing(), order) - Math.pow(fine.spacing(), order);
  }

  private static double[] eliminate(Approximation coarse, Approximation fine, double order) {
    double[] change = Vectors.plus(fine.parameters(), -1, coarse.parameters());
    return Vectors.plus(
        fine.parameters(), Math.pow(fine.spacing(), order) / fall(coarse, fine, order), change);
  }

  private static double distance(Approximation a, Approximation b, double[] widths) {
    return Metric.parameterDistance(widths, a.parameters(), b.parameters()) + Double.MIN_NORMAL;
  }
}
