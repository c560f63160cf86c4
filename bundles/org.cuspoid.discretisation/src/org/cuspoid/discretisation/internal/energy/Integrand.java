package org.cuspoid.discretisation.internal.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cuspoid.discretisation.internal.problem.Equation;
import org.cuspoid.discretisation.internal.problem.Symbols;
import org.cuspoid.formula.Expression;

/**
 * The derivatives of an energy density in the components of the fields, in two parts. The part
 * without gradients is kept apart because collocation need not evaluate it at fixed nodes, where it
 * may be singular.
 *
 * @param fluxes of the terms that hold gradients, in the order of {@link Symbols#component}
 * @param forces of the other terms, by field
 */
public record Integrand(List<Expression> fluxes, List<Expression> forces) {
  /** Differentiates a source or Lagrangian, after it is rewritten for the reference domain. */
  public static Integrand of(Equation equation, UnaryOperator<Expression> density) {
    Symbols symbols = equation.symbols();
    int fields = symbols.fields().size();
    Expression coupled = symbols.constant(0);
    List<Expression> forces = new ArrayList<>();
    if (equation.form() == Equation.Form.SOURCE) {
      for (int axis = 0; axis < symbols.dimension(); axis++) {
        Expression slope = symbols.variable(symbols.component(0, axis + 1));
        coupled = coupled.plus(slope.times(slope).times(symbols.constant(0.5)));
      }
      forces.add(density.apply(equation.expression()).negated());
    } else {
      Expression pointwise = symbols.constant(0);
      for (Expression term : equation.expression().terms()) {
        if (Symbols.usesAny(term, symbols.component(0, 1), symbols.variation(0, 0))) {
          coupled = coupled.plus(term);
        } else {
          pointwise = pointwise.plus(term);
        }
      }
      forces.addAll(derivatives(density.apply(pointwise), fields, symbols));
    }
    int components = fields * (symbols.dimension() + 1);
    return new Integrand(derivatives(density.apply(coupled), components, symbols), forces);
  }

  private static List<Expression> derivatives(Expression density, int count, Symbols symbols) {
    List<Expression> derivatives = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      derivatives.add(density.derivative(symbols.component(0, 0) + i));
    }
    return derivatives;
  }
}
