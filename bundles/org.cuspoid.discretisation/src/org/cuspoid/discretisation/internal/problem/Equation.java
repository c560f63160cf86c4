package org.cuspoid.discretisation.internal.problem;

import java.util.HashMap;
import java.util.Map;
import org.cuspoid.discretisation.ProblemException.Part;
import org.cuspoid.discretisation.internal.problem.Symbols.Reach;
import org.cuspoid.formula.Expression;

/** The formula that defines an energy, as read. */
public record Equation(Form form, Expression expression, Symbols symbols) {
  /** What the formula is. */
  public enum Form {
    SOURCE("the source"),
    LAGRANGIAN("the Lagrangian"),
    POTENTIAL("the potential");

    private final String label;

    Form(String label) {
      this.label = label;
    }
  }

  public static Equation read(Form form, String formula, Symbols symbols) {
    return new Equation(
        form, symbols.parse(formula, Reach.GRADIENTS, Part.EQUATION, -1, form.label), symbols);
  }

  /** Returns a Lagrangian |∇u|²/2 − F as the source F', for the fast solvers; or else itself. */
  public Equation simplest() {
    if (form != Form.LAGRANGIAN || symbols.fields().size() > 1) {
      return this;
    }
    Expression zero = symbols.constant(0);
    Map<Integer, Expression> flat = new HashMap<>();
    for (int axis = 0; axis < symbols.dimension(); axis++) {
      int slope = symbols.component(0, axis + 1);
      Expression flux = expression.derivative(slope);
      if (!flux.derivative(slope).minus(symbols.constant(1)).isZero()
          || !flux.substitute(Map.of(slope, zero)).isZero()) {
        return this;
      }
      flat.put(slope, zero);
    }
    Expression source = expression.substitute(flat).derivative(symbols.component(0, 0)).negated();
    return new Equation(Form.SOURCE, source, symbols);
  }

  /** Tells whether a flux along one axis depends on a derivative along another. */
  public boolean mixesDirections() {
    int first = symbols.component(0, 1);
    int fields = symbols.fields().size();
    for (int i = fields; i < fields * symbols.dimension(); i++) {
      Expression flux = expression.derivative(first + i);
      if (Symbols.usesAny(flux, first, first + i - i % fields)) {
        return true;
      }
    }
    return false;
  }
}
