package org.cuspoid.discretisation.internal.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuspoid.discretisation.Boundary;
import org.cuspoid.discretisation.Boundary.Kind;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.discretisation.ProblemException.Part;
import org.cuspoid.discretisation.internal.problem.Symbols.Reach;
import org.cuspoid.formula.Expression;

/**
 * A boundary condition as read.
 *
 * @param rank its position among those given, or −1 for the default; where two meet, the higher
 *     wins
 * @param values G for each field
 */
public record Condition(int rank, Kind kind, Expression coefficient, List<Expression> values) {
  /** The name of the whole boundary. */
  public static final String EVERYWHERE = "all";

  /** Returns u = 0. */
  public static Condition standard(Symbols symbols) {
    Expression zero = symbols.constant(0);
    return new Condition(
        -1, Kind.DIRICHLET, zero, Collections.nCopies(symbols.fields().size(), zero));
  }

  /** Returns ∂u/∂n = 0, which adds nothing to the energy. */
  public static Condition zeroFlux(Symbols symbols) {
    return new Condition(-1, Kind.NEUMANN, symbols.constant(0), standard(symbols).values());
  }

  /** Reads the formulas of a condition, whose place must be one of the names. */
  public static Condition read(Boundary boundary, int rank, List<String> names, Symbols symbols) {
    if (!names.contains(boundary.where())) {
      throw fault(rank, unknownPlace(boundary.where(), names));
    }
    if (boundary.kind() != Kind.ROBIN && !isZero(boundary.coefficient())) {
      throw fault(rank, "only a Robin condition has a coefficient; remove it, or use robin");
    }
    if (boundary.kind() == Kind.PERIODIC && !isZero(boundary.value())) {
      throw fault(rank, "a periodic condition has no value; remove it");
    }
    // A flux that depends on the field has an energy only if there is just that field.
    boolean nonlinear = boundary.kind() != Kind.DIRICHLET && symbols.fields().size() == 1;
    Reach reach = nonlinear ? Reach.FIELDS : Reach.POSITION;
    List<Expression> values = new ArrayList<>();
    for (String value : perField(orZero(boundary.value()), rank, symbols.fields())) {
      values.add(symbols.parse(value, reach, Part.BOUNDARY, rank, "the boundary value"));
    }
    Expression coefficient =
        symbols.parse(
            orZero(boundary.coefficient()), reach, Part.BOUNDARY, rank, "the Robin coefficient");
    return new Condition(rank, boundary.kind(), coefficient, values);
  }

  /** Says that a place is not among the names. */
  public static String unknownPlace(String where, List<String> names) {
    return "there is no boundary '" + where + "'; use one of " + String.join(", ", names);
  }

  /** Returns the error for the condition of this rank. */
  public static ProblemException fault(int rank, String message) {
    return new ProblemException(Part.BOUNDARY, rank, message, null);
  }

  /** Returns whichever of the two was given later; the other may be null. */
  public Condition orLater(Condition other) {
    return other == null || other.rank < rank ? this : other;
  }

  /** Tells whether the condition prescribes the values. */
  public boolean fixes() {
    return kind == Kind.DIRICHLET;
  }

  /** Tells whether the condition prescribes the flux, and so adds to the energy. */
  public boolean isNatural() {
    return kind == Kind.NEUMANN || kind == Kind.ROBIN;
  }

  /** Returns A u − G for each field: the derivative of the boundary's energy density. */
  public List<Expression> outflow(Symbols symbols) {
    List<Expression> outflow = new ArrayList<>();
    for (int field = 0; field < values.size(); field++) {
      Expression u = symbols.variable(symbols.component(field, 0));
      outflow.add(coefficient.times(u).minus(values.get(field)));
    }
    return outflow;
  }

  private static List<String> perField(String value, int rank, List<String> fields) {
    if (!value.contains("=")) {
      return Collections.nCopies(fields.size(), value);
    }
    List<String> values = new ArrayList<>(Collections.nCopies(fields.size(), ""));
    Pattern assignment = Pattern.compile("([^=]*)=(.*)", Pattern.DOTALL);
    // After a backslash, both signs are LaTeX's spaces.
    for (String item : value.split("(?<!\\\\)(?:;|,(?=[^,;=()]*=))")) {
      Matcher matcher = assignment.matcher(item);
      int field = matcher.matches() ? fields.indexOf(matcher.group(1).strip()) : -1;
      if (field < 0 || !values.set(field, matcher.group(2)).isEmpty()) {
        throw fault(
            rank,
            "give one boundary value, or one for each field as "
                + String.join("=…; ", fields)
                + "=…");
      }
    }
    values.replaceAll(Condition::orZero);
    return values;
  }

  private static String orZero(String formula) {
    return formula == null || formula.isBlank() ? "0" : formula;
  }

  private static boolean isZero(String formula) {
    return "0".equals(orZero(formula).strip());
  }
}
