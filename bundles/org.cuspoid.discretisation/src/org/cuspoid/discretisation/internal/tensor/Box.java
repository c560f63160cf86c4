package org.cuspoid.discretisation.internal.tensor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.discretisation.ProblemException.Part;
import org.cuspoid.discretisation.internal.problem.Symbols;
import org.cuspoid.discretisation.internal.problem.Symbols.Reach;
import org.cuspoid.formula.Expression;

/**
 * The map from the unit box to the real one. It is applied to the formulas, so that lengths which
 * depend on parameters are differentiated like everything else.
 */
final class Box {
  private final Symbols symbols;
  private final List<Expression> starts = new ArrayList<>();
  private final List<Expression> lengths = new ArrayList<>();
  private final Map<Integer, Expression> map = new HashMap<>();

  /** Reads the two ends of each axis in turn. */
  Box(Symbols symbols, List<String> bounds) {
    this.symbols = symbols;
    for (int axis = 0; axis < symbols.dimension(); axis++) {
      String name = " of the " + Symbols.coordinateName(axis) + " axis";
      Expression start =
          symbols.parse(
              bounds.get(2 * axis), Reach.PARAMETERS, Part.DOMAIN, axis, "the start" + name);
      Expression end =
          symbols.parse(
              bounds.get(2 * axis + 1), Reach.PARAMETERS, Part.DOMAIN, axis, "the end" + name);
      Expression length = end.minus(start);
      starts.add(start);
      lengths.add(length);
      if (length.isConstant()) {
        requireLength(axis, new double[0]);
      }
      int coordinate = symbols.coordinate(axis);
      map.put(coordinate, start.plus(length.times(symbols.variable(coordinate))));
      for (int field = 0; field < symbols.fields().size(); field++) {
        int slope = symbols.component(field, axis + 1);
        map.put(slope, symbols.variable(slope).times(symbols.constant(1).over(length)));
      }
    }
  }

  /** Tells whether no length depends on a parameter. */
  boolean isFixed() {
    for (Expression length : lengths) {
      if (!length.isConstant()) {
        return false;
      }
    }
    return true;
  }

  double length(int axis, double... parameters) {
    return lengths.get(axis).value(parameters);
  }

  /** Returns the volume, or NaN if a length is not positive. */
  double volume(double[] parameters) {
    double volume = 1;
    for (int axis = 0; axis < lengths.size(); axis++) {
      double length = length(axis, parameters);
      volume *= length > 0 ? length : Double.NaN;
    }
    return volume;
  }

  /** Refuses parameters at which an axis has no length. */
  void requireLengths(double[] parameters) {
    for (int axis = 0; axis < lengths.size(); axis++) {
      requireLength(axis, parameters);
    }
  }

  /** Returns the real coordinates of reference ones. */
  double[] place(int axis, double[] reference, double[] parameters) {
    double start = starts.get(axis).value(parameters);
    double length = length(axis, parameters);
    double[] real = new double[reference.length];
    for (int i = 0; i < real.length; i++) {
      real[i] = start + length * reference[i];
    }
    return real;
  }

  /** Rewrites a formula in the reference coordinates. */
  Expression pullBack(Expression formula) {
    return formula.substitute(map);
  }

  /** Rewrites each formula in the reference coordinates. */
  List<Expression> pullBack(List<Expression> formulas) {
    List<Expression> rewritten = new ArrayList<>();
    for (Expression formula : formulas) {
      rewritten.add(pullBack(formula));
    }
    return rewritten;
  }

  /** Rewrites a density per volume as one per reference volume. */
  Expression density(Expression formula) {
    return faceDensity(formula, -1);
  }

  /** Rewrites a density per area, on a face across the given axis, as one per reference area. */
  Expression faceDensity(Expression formula, int normal) {
    Expression measure = symbols.constant(1);
    for (int axis = 0; axis < lengths.size(); axis++) {
      measure = axis == normal ? measure : measure.times(lengths.get(axis));
    }
    return pullBack(formula).times(measure);
  }

  private void requireLength(int axis, double[] parameters) {
    double length = length(axis, parameters);
    if (!(length > 0 && Double.isFinite(length))) {
      String message =
          "the %s axis has the length %s; make its end larger than its start"
              .formatted(Symbols.coordinateName(axis), length);
      throw new ProblemException(Part.DOMAIN, axis, message, null);
    }
  }
}
