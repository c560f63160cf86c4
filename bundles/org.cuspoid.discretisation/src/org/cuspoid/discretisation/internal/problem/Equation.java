package org.cuspoid.discretisation.internal.problem;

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

  /** Reads the formula. */
  public static Equation read(Form form, String formula, Symbols symbols) {
    return new Equation(
        form, symbols.parse(formula, Reach.GRADIENTS, Part.EQUATION, -1, form.label), symbols);
  }
}
