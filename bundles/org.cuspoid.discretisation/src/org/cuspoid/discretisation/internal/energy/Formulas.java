package org.cuspoid.discretisation.internal.energy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.discretisation.ProblemException.Part;
import org.cuspoid.formula.Expression;
import org.cuspoid.formula.FormulaException;
import org.cuspoid.formula.Input;
import org.cuspoid.formula.KinkException;
import org.cuspoid.formula.Output;
import org.cuspoid.formula.Program;
import org.cuspoid.singularity.NotSmoothException;

/** Expressions that are evaluated together, and that fail in the terms of an energy. */
public final class Formulas {
  private final List<Expression> expressions;
  private final Program program;
  private final Map<String, Formulas> derivatives = new HashMap<>();

  /** What is computed of each coefficient. */
  public enum Mode {
    VALUE,
    MAGNITUDE
  }

  public Formulas(List<Expression> expressions) {
    this.expressions = List.copyOf(expressions);
    program = new Program(expressions);
  }

  public int size() {
    return expressions.size();
  }

  /** Tells whether all expressions are the constant zero. */
  public boolean isZero() {
    for (Expression expression : expressions) {
      if (!expression.isZero()) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether any expression depends on the variable. */
  public boolean uses(int variable) {
    return program.uses(variable);
  }

  /** Returns the derivatives of all expressions in the first variable, then in the second, … */
  public Formulas derivatives(int... variables) {
    String key = Arrays.toString(variables);
    Formulas known = derivatives.get(key);
    if (known == null) {
      known = differentiate(variables);
      derivatives.put(key, known);
    }
    return known;
  }

  /** Evaluates the coefficients 0 … order at a range of points. Several threads may do so. */
  public void evaluate(Mode mode, Input[] inputs, int order, int from, int to, Output output) {
    try {
      if (mode == Mode.VALUE) {
        program.evaluate(inputs, order, from, to, output);
      } else {
        program.magnitudes(inputs, order, from, to, output);
      }
    } catch (KinkException e) {
      throw new NotSmoothException(e.getMessage());
    } catch (FormulaException e) {
      throw new ProblemException(Part.EQUATION, e.reason());
    }
  }

  /** Returns the values at the first points, as [expression][point]. */
  public double[][] values(Input[] inputs, int points) {
    double[][] values = new double[size()][points];
    evaluate(
        Mode.VALUE,
        inputs,
        0,
        0,
        points,
        (expression, k, from, count, block) ->
            System.arraycopy(block, 0, values[expression], from, count));
    return values;
  }

  private Formulas differentiate(int[] variables) {
    List<Expression> all = new ArrayList<>();
    try {
      for (int variable : variables) {
        for (Expression expression : expressions) {
          all.add(expression.derivative(variable));
        }
      }
    } catch (FormulaException e) {
      throw new ProblemException(Part.EQUATION, e.reason());
    }
    return new Formulas(all);
  }
}
