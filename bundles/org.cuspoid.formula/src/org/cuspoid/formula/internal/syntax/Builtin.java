package org.cuspoid.formula.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cuspoid.formula.internal.graph.Graph;
import org.cuspoid.formula.internal.graph.Node;
import org.cuspoid.formula.internal.graph.Operation;

/** The functions that a formula can call, each with its other spellings. */
public enum Builtin {
  EXP,
  EXPM1,
  LOG("ln"),
  LOG1P,
  LOG2,
  LOG10,
  SQRT,
  CBRT("cuberoot"),
  SQUARE,
  POW("power"),
  HYPOT,
  SIN,
  COS,
  TAN,
  SEC,
  CSC,
  COT,
  SINH,
  COSH,
  TANH,
  SECH,
  CSCH,
  COTH,
  ASIN("arcsin"),
  ACOS("arccos"),
  ATAN("arctan"),
  ATAN2("arctan2"),
  ASINH("arcsinh", "arsinh"),
  ACOSH("arccosh", "arcosh"),
  ATANH("arctanh", "artanh"),
  ERF,
  ERFC,
  ABS("fabs", "absolute"),
  SIGN("sgn"),
  HEAVISIDE("heavisidetheta"),
  MIN("minimum", "fmin"),
  MAX("maximum", "fmax");

  private final String label = name().toLowerCase(Locale.ROOT);
  private final List<String> aliases;

  Builtin(String... aliases) {
    this.aliases = List.of(aliases);
  }

  /** Returns the usual name of each function. */
  public static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Builtin function : values()) {
      names.add(function.label);
    }
    return names;
  }

  static Optional<Builtin> find(String typed) {
    String name = Names.plain(typed).toLowerCase(Locale.ROOT);
    for (Builtin function : values()) {
      if (function.label.equals(name) || function.aliases.contains(name)) {
        return Optional.of(function);
      }
    }
    return Optional.empty();
  }

  int arity() {
    return switch (this) {
      case POW, HYPOT, ATAN2, MIN, MAX -> 2;
      default -> 1;
    };
  }

  /** Returns what to write instead of a call with the wrong number of arguments. */
  String usage() {
    return switch (this) {
      case LOG -> "log takes one argument; write a logarithm to the base b as log(a)/log(b)";
      case ATAN -> "atan takes one argument; for an angle in the plane write atan2(y, x)";
      case MIN, MAX -> label + " takes two arguments; nest the calls for more";
      default ->
          arity() == 1
              ? label + " takes one argument; write " + label + "(a)"
              : label + " takes two arguments; write " + label + "(a, b)";
    };
  }

  Node call(Graph graph, Node a, Node b) {
    Node one = graph.constant(1);
    return switch (this) {
      case LOG2 -> graph.divide(LOG.call(graph, a, b), graph.constant(Math.log(2)));
      case LOG10 -> graph.divide(LOG.call(graph, a, b), graph.constant(Math.log(10)));
      case SQUARE -> graph.multiply(a, a);
      case POW -> graph.power(a, b);
      case HYPOT -> SQRT.call(graph, graph.add(graph.multiply(a, a), graph.multiply(b, b)), b);
      case SEC -> graph.divide(one, COS.call(graph, a, b));
      case CSC -> graph.divide(one, SIN.call(graph, a, b));
      case COT -> graph.divide(COS.call(graph, a, b), SIN.call(graph, a, b));
      case SECH -> graph.divide(one, COSH.call(graph, a, b));
      case CSCH -> graph.divide(one, SINH.call(graph, a, b));
      case COTH -> graph.divide(one, TANH.call(graph, a, b));
      case ATAN2 -> graph.make(Operation.ATAN2, a, b, 0);
      case HEAVISIDE -> graph.multiply(graph.constant(0.5), graph.add(one, SIGN.call(graph, a, b)));
      case MAX -> choice(graph, graph.subtract(a, b), a, b);
      case MIN -> choice(graph, graph.subtract(a, b), b, a);
      default -> graph.call(Operation.valueOf(name()), a);
    };
  }

  private static Node choice(Graph graph, Node test, Node ifPositive, Node otherwise) {
    Node step = graph.call(Operation.STEP, test);
    return graph.add(
        graph.make(Operation.SCALE, step, ifPositive, 0),
        graph.make(Operation.SCALE, graph.subtract(graph.constant(1), step), otherwise, 0));
  }
}
