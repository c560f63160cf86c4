package org.cuspoid.discretisation.internal.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.discretisation.ProblemException.Part;
import org.cuspoid.formula.Expression;
import org.cuspoid.formula.FormulaException;
import org.cuspoid.formula.Input;
import org.cuspoid.formula.Scope;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * The names of a problem, and their indices as variables: first the parameters, then the
 * coordinates, the fields and the fields' derivatives.
 */
public final class Symbols {
  private static final List<String> COORDINATES = List.of("x", "y", "z");
  private static final int PARAMETER_LIMIT = 200;
  private static final int DEFINITION_LIMIT = 200;
  private static final int TOTAL_LENGTH_LIMIT = 250_000;
  private static final int FIELD_LIMIT = 20;
  private static final int UNKNOWN_LIMIT = 500;
  private static final int QUOTED_LENGTH = 60;

  private final Declarations declared;
  private final Scope scope;

  /** What the user declared. */
  public record Declarations(
      List<String> parameters,
      List<String> fields,
      List<Map.Entry<String, String>> definitions,
      int dimension,
      boolean gradients,
      boolean radial) {}

  /** What a formula may depend on; each includes the ones before. */
  public enum Reach {
    PARAMETERS,
    POSITION,
    FIELDS,
    GRADIENTS
  }

  /** Checks the names and reads the definitions. */
  public Symbols(Declarations declared) {
    this.declared = declared;
    checkNames();
    checkTotalLength();
    scope = new Scope(variables(declared), definitions(declared));
    for (Map.Entry<String, String> definition : declared.definitions()) {
      parse(definition.getKey(), Reach.GRADIENTS, Part.DEFINITION, -1, "the definition");
    }
  }

  /** Returns all names that the equation may use. */
  public static List<String> visible(Declarations declared) {
    List<String> names = variables(declared);
    names.addAll(definitions(declared).keySet());
    return names;
  }

  /** Returns the name of a coordinate. */
  public static String coordinateName(int axis) {
    return COORDINATES.get(axis);
  }

  /** Returns xmin, xmax, ymin, … */
  public static List<String> sideNames(int dimension) {
    return List.of("xmin", "xmax", "ymin", "ymax", "zmin", "zmax").subList(0, 2 * dimension);
  }

  public List<String> parameters() {
    return declared.parameters();
  }

  public List<String> fields() {
    return declared.fields();
  }

  public int dimension() {
    return declared.dimension();
  }

  /** Returns the index of a coordinate. */
  public int coordinate(int axis) {
    return parameters().size() + axis;
  }

  /** Returns the index of a field (component 0), or of its derivative on axis component − 1. */
  public int component(int field, int component) {
    return coordinate(dimension()) + component * fields().size() + field;
  }

  /** Returns the index of a nameless variable that stands for a small change of a component. */
  public int variation(int field, int component) {
    return component(field, component + dimension() + 1);
  }

  public Expression variable(int index) {
    return scope.variable(index);
  }

  public Expression constant(double value) {
    return scope.constant(value);
  }

  /** Tells whether a formula uses any variable from the first index to before the second. */
  public static boolean usesAny(Expression formula, int from, int to) {
    for (int i = from; i < to; i++) {
      if (formula.dependsOn(i)) {
        return true;
      }
    }
    return false;
  }

  /** Returns room for the inputs of all variables, with the parameters' series [k][index] set. */
  public Input[] inputs(double[]... parameters) {
    Input[] inputs = new Input[variation(0, dimension() + 1)];
    for (int index = 0; index < parameters().size(); index++) {
      inputs[index] = column(parameters, index);
    }
    return inputs;
  }

  /** Sets the inputs of the coordinates to arrays [axis][point]. */
  public void place(Input[] inputs, double[][] coordinates) {
    for (int axis = 0; axis < coordinates.length; axis++) {
      inputs[coordinate(axis)] = Input.of(coordinates[axis]);
    }
  }

  /** Returns the uniform input whose coefficients are one column of [k][index]. */
  public static Input column(double[][] series, int index) {
    double[] column = new double[series.length];
    for (int k = 0; k < column.length; k++) {
      column[k] = series[k][index];
    }
    return Input.uniform(column);
  }

  /** Reads a formula, and reports a fault as one of that item of the part, called {@code what}. */
  public Expression parse(String formula, Reach reach, Part part, int index, String what) {
    int end =
        switch (reach) {
          case PARAMETERS -> coordinate(0);
          case POSITION -> component(0, 0);
          case FIELDS -> component(0, 1);
          case GRADIENTS -> scope.variables().size();
        };
    try {
      return scope.parse(formula, scope.variables().subList(0, end));
    } catch (FormulaException e) {
      Optional<String> definition = e.definition();
      String owner =
          definition.isPresent() ? "the definition of " + definition.get() + " as" : what;
      String message =
          "%s '%s', column %s: %s".formatted(owner, quoted(e.formula()), e.column(), reason(e));
      throw definition.isPresent()
          ? new ProblemException(
              Part.DEFINITION, definitionNames().indexOf(definition.get()), message, e)
          : new ProblemException(part, index, message, e);
    }
  }

  /** Reads a starting state. The empty name stands for all fields that are not named. */
  public List<Expression> guess(Map<String, String> formulas) {
    for (String name : formulas.keySet()) {
      if (!name.isEmpty() && !fields().contains(name)) {
        throw new ProblemException(
            Part.GUESS,
            "the guess is for '" + name + "', which is not one of " + String.join(", ", fields()));
      }
    }
    List<Expression> guess = new ArrayList<>();
    for (String field : fields()) {
      String formula = formulas.getOrDefault(field, formulas.getOrDefault("", "0"));
      guess.add(parse(formula, Reach.POSITION, Part.GUESS, guess.size(), "the guess"));
    }
    return guess;
  }

  /** Returns the state if it is finite, as a guess must be. */
  public static double[] finiteGuess(double[] state) {
    if (!Double.isFinite(Vectors.maxNorm(state))) {
      throw new ProblemException(
          Part.GUESS, "the guess is not a finite number everywhere; keep it off its poles");
    }
    return state;
  }

  private String reason(FormulaException fault) {
    String word = fault.formula().substring(fault.offset(), fault.offset() + fault.length());
    if (dimension() == 0 || visible(declared).contains(word)) {
      return fault.reason();
    }
    if (!declared.gradients() && word.matches("u_[xyzr]+")) {
      return "a source cannot depend on '" + word + "'; give the problem as a Lagrangian";
    }
    if (COORDINATES.contains(word)) {
      return "this domain has no coordinate '" + word + "'; add an axis, or declare a parameter";
    }
    return fault.reason();
  }

  private static String quoted(String formula) {
    String line = formula.replaceAll("\\p{Cntrl}", " ");
    return line.length() > QUOTED_LENGTH ? line.substring(0, QUOTED_LENGTH) + "…" : line;
  }

  private void checkTotalLength() {
    long length = 0;
    for (Map.Entry<String, String> definition : declared.definitions()) {
      length += definition.getValue().length();
    }
    if (length > TOTAL_LENGTH_LIMIT) {
      throw new ProblemException(
          Part.DEFINITION,
          "the definitions have " + length + " characters, and the limit is " + TOTAL_LENGTH_LIMIT);
    }
  }

  private void checkNames() {
    if (fields().isEmpty()) {
      throw new ProblemException(Part.FIELDS, "the potential has no unknowns; name them, as a,b");
    }
    Map<String, String> taken = new HashMap<>();
    for (String coordinate : COORDINATES.subList(0, dimension())) {
      taken.put(coordinate, "a coordinate");
    }
    if (dimension() == 0) {
      declare(fields(), UNKNOWN_LIMIT, Part.FIELDS, "unknown", taken);
    } else {
      declare(fields(), FIELD_LIMIT, Part.FIELDS, "field", taken);
    }
    for (String derivative : derivatives(declared)) {
      if (taken.put(derivative, "a derivative") != null) {
        throw new ProblemException(
            Part.FIELDS, "the field '" + derivative + "' is named like a derivative; rename it");
      }
    }
    declare(parameters(), PARAMETER_LIMIT, Part.PARAMETER, "parameter", taken);
    declare(definitionNames(), DEFINITION_LIMIT, Part.DEFINITION, "definition", taken);
  }

  private static void declare(
      List<String> names, int limit, Part part, String noun, Map<String, String> taken) {
    if (names.size() > limit) {
      throw new ProblemException(
          part, "there are " + names.size() + " " + noun + "s, and the limit is " + limit);
    }
    for (int index = 0; index < names.size(); index++) {
      String name = names.get(index);
      Optional<String> fault = Scope.nameFault(name);
      if (fault.isPresent()) {
        throw new ProblemException(part, index, noun + ": " + fault.get(), null);
      }
      String other = taken.put(name, (noun.startsWith("u") ? "an " : "a ") + noun);
      if (other != null) {
        String message = "the " + noun + " '" + name + "' is already " + other + "; rename it";
        throw new ProblemException(part, index, message, null);
      }
    }
  }

  private List<String> definitionNames() {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, String> definition : declared.definitions()) {
      names.add(definition.getKey());
    }
    return names;
  }

  private static List<String> variables(Declarations declared) {
    List<String> names = new ArrayList<>(declared.parameters());
    names.addAll(COORDINATES.subList(0, declared.dimension()));
    names.addAll(declared.fields());
    names.addAll(derivatives(declared));
    return names;
  }

  private static List<String> derivatives(Declarations declared) {
    List<String> names = new ArrayList<>();
    for (int axis = 0; declared.gradients() && axis < declared.dimension(); axis++) {
      for (String field : declared.fields()) {
        names.add(field + "_" + COORDINATES.get(axis));
      }
    }
    return names;
  }

  /** On a ball r is another name for x, unless the user has taken it. */
  private static Map<String, String> definitions(Declarations declared) {
    Map<String, String> definitions = new LinkedHashMap<>();
    if (declared.radial()) {
      definitions.put("r", "x");
      for (String derivative : derivatives(declared)) {
        definitions.put(derivative.substring(0, derivative.length() - 1) + "r", derivative);
      }
      variables(declared).forEach(definitions::remove);
    }
    for (Map.Entry<String, String> definition : declared.definitions()) {
      definitions.put(definition.getKey(), definition.getValue());
    }
    return definitions;
  }
}
