package org.cuspoid.formula.internal.syntax;

import java.util.List;
import java.util.Optional;
import org.cuspoid.formula.FormulaException;
import org.cuspoid.formula.internal.graph.Graph;
import org.cuspoid.formula.internal.graph.Node;
import org.cuspoid.formula.internal.graph.Operation;
import org.cuspoid.formula.internal.syntax.Token.Kind;

/**
 * Reads a formula by recursive descent. Factors side by side are a product, except where writers
 * disagree on the meaning, as in 1/2u and e^2u: those are refused.
 */
public final class Parser {
  private static final int LENGTH_LIMIT = 50_000;
  private static final int DEPTH_LIMIT = 200;

  private final Tokens tokens;
  private final Graph graph;
  private final Vocabulary vocabulary;
  private int depth;
  private boolean betweenBars;

  private Parser(String text, Graph graph, Vocabulary vocabulary, int depth) {
    tokens = new Tokens(text);
    this.graph = graph;
    this.vocabulary = vocabulary;
    this.depth = depth;
  }

  /** Reads a whole formula, which as a definition may already be nested to some depth. */
  public static Node parse(String text, Graph graph, Vocabulary vocabulary, int depth) {
    if (text.length() > LENGTH_LIMIT) {
      throw new FormulaException(
          "the formula is longer than the limit of "
              + LENGTH_LIMIT
              + " characters; name its repeated parts as definitions",
          text,
          LENGTH_LIMIT,
          text.length() - LENGTH_LIMIT);
    }
    Parser parser = new Parser(text, graph, vocabulary, depth);
    Node node = parser.sum();
    if (!parser.tokens.at(Kind.END)) {
      throw parser.tokens.unexpected();
    }
    return node;
  }

  private Node sum() {
    Node sum = product();
    while (tokens.at(Kind.PLUS) || tokens.at(Kind.MINUS)) {
      Token sign = tokens.take();
      Node term = product();
      sum =
          finite(sign.kind() == Kind.PLUS ? graph.add(sum, term) : graph.subtract(sum, term), sign);
    }
    return sum;
  }

  private Node product() {
    Node product = signed();
    boolean divided = false;
    while (tokens.at(Kind.TIMES) || tokens.at(Kind.DIVIDE) || atFactor()) {
      Token operator = tokens.peek();
      if (atFactor()) {
        requirePlainProduct(divided);
      } else {
        tokens.take();
      }
      divided = operator.kind() == Kind.DIVIDE;
      Node factor = signed();
      if (divided && factor.is(0)) {
        throw tokens.fault("this divides by zero; change the divisor", operator);
      }
      product =
          finite(
              divided ? graph.divide(product, factor) : graph.multiply(product, factor), operator);
    }
    return product;
  }

  private boolean atFactor() {
    return switch (tokens.peek().kind()) {
      case NUMBER, NAME, BUILT_IN, OPEN, ROOT, FRACTION -> true;
      case BAR -> !betweenBars;
      default -> false;
    };
  }

  private void requirePlainProduct(boolean divided) {
    if (tokens.at(Kind.NUMBER)) {
      throw tokens.fault("an operator is missing before this number; add * or ^", tokens.peek());
    }
    tokens.requireNoLooseExponent();
    if (divided) {
      throw tokens.fault(
          "it is unclear whether this factor is part of the divisor; write a/(b*c) or a/b*c",
          tokens.peek());
    }
  }

  private Node signed() {
    if (++depth > DEPTH_LIMIT) {
      throw tokens.fault(
          "the formula is nested deeper than the limit of " + DEPTH_LIMIT + "; flatten it",
          tokens.peek());
    }
    Node node;
    if (tokens.accept(Kind.MINUS)) {
      node = graph.negate(signed());
    } else {
      node = tokens.accept(Kind.PLUS) ? signed() : power();
    }
    depth--;
    return node;
  }

  private Node power() {
    Node base = primary();
    Token operator = tokens.peek();
    if (tokens.accept(Kind.SUPERSCRIPT)) {
      return finite(
          graph.power(base, graph.constant(Double.parseDouble(operator.text()))), operator);
    }
    if (!tokens.accept(Kind.POWER)) {
      return base;
    }
    if (tokens.chainsElementwisePower()) {
      throw tokens.fault(
          "MATLAB and mathematics group repeated powers differently; write (a^b)^c or a^(b^c)",
          operator);
    }
    Node exponent = signed();
    Kind last = tokens.previous().kind();
    boolean ended = last == Kind.CLOSE || last == Kind.NUMBER && !tokens.touches();
    if (atFactor() && !ended) {
      throw tokens.fault(
          "it is unclear whether this factor is part of the exponent; write a^(b*c) or a^b*c",
          tokens.peek());
    }
    return finite(graph.power(base, exponent), operator);
  }

  private Node primary() {
    if (!atFactor() && !tokens.at(Kind.BAR)) {
      throw tokens.missingOperand();
    }
    Token token = tokens.take();
    return switch (token.kind()) {
      case NUMBER -> graph.constant(Double.parseDouble(token.text()));
      case NAME, BUILT_IN -> named(token);
      case BAR -> graph.call(Operation.ABS, enclosed(token));
      case ROOT -> root(token);
      case FRACTION -> finite(graph.divide(braced(token), braced(token)), token);
      default -> enclosed(token);
    };
  }

  private Node enclosed(Token opening) {
    Node node = inside(opening);
    tokens.close(opening);
    return node;
  }

  private Node inside(Token opening) {
    boolean outer = betweenBars;
    betweenBars = opening.kind() == Kind.BAR;
    Node node = sum();
    betweenBars = outer;
    return node;
  }

  private Node braced(Token fraction) {
    if (!tokens.at(Kind.OPEN)) {
      throw tokens.fault("a fraction needs two groups; write \\frac{a}{b}", fraction);
    }
    return enclosed(tokens.take());
  }

  private Node root(Token sign) {
    boolean bracketed = tokens.at(Kind.OPEN);
    Node radicand = bracketed ? enclosed(tokens.take()) : signed();
    if (!bracketed && atFactor()) {
      throw tokens.fault("it is unclear where this root ends; write sqrt(…)", sign);
    }
    return finite(graph.call(Operation.SQRT, radicand), sign);
  }

  private Node named(Token token) {
    String name = token.text();
    List<String> matches = token.kind() == Kind.BUILT_IN ? List.of() : vocabulary.matches(name);
    Optional<Builtin> function = Builtin.find(name);
    if (function.isPresent() && (matches.isEmpty() || tokens.at(Kind.OPEN) && tokens.touches())) {
      return call(function.get(), token);
    }
    Node value = matches.isEmpty() ? constant(token) : declared(matches, token);
    if (tokens.at(Kind.OPEN) && tokens.touches()) {
      throw tokens.fault(
          "'" + name + "' is not a function; for a product write " + name + "*(…)", token);
    }
    return value;
  }

  private Node constant(Token token) {
    String name = Names.plain(token.text());
    if (token.kind() == Kind.BUILT_IN && "tau".equals(name)) {
      return graph.constant(Math.TAU);
    }
    return switch (name) {
      case "pi", "Pi", "PI", "M_PI" -> graph.constant(Math.PI);
      case "e", "E" -> graph.constant(Math.E);
      default -> throw tokens.fault(unknown(token), token);
    };
  }

  private String unknown(Token token) {
    if (tokens.at(Kind.OPEN)) {
      return Suggestions.forFunction(token.text(), vocabulary.names());
    }
    return token.kind() == Kind.BUILT_IN
        ? "after a prefix only the constants pi, e and tau are known; write a declared name alone"
        : Suggestions.forName(token.text(), vocabulary.names());
  }

  private Node declared(List<String> matches, Token token) {
    String name = matches.get(0);
    if (matches.size() > 1) {
      throw tokens.fault(
          "'" + token.text() + "' could be " + String.join(" or ", matches) + "; write one of them",
          token);
    }
    if (vocabulary.isCircular(name)) {
      throw tokens.fault("'" + name + "' is defined in terms of itself; break the circle", token);
    }
    Node node = vocabulary.resolve(name, depth);
    Optional<String> forbidden = vocabulary.forbiddenIn(node);
    if (forbidden.isPresent()) {
      throw tokens.fault(
          "this formula cannot depend on '" + forbidden.get() + "'; remove '" + name + "'", token);
    }
    return node;
  }

  private Node call(Builtin function, Token name) {
    if (!tokens.at(Kind.OPEN)) {
      boolean raised = tokens.at(Kind.POWER) || tokens.at(Kind.SUPERSCRIPT);
      throw tokens.fault(
          "a function needs its argument in brackets; write "
              + name.text()
              + (raised ? "(a)^n" : "(a)"),
          name);
    }
    Token opening = tokens.take();
    if (function == Builtin.SQRT
        && tokens.typed(name).startsWith("\\")
        && "[".equals(opening.text())) {
      throw tokens.fault("write the n-th root of a as a^(1/n)", name);
    }
    Node first = inside(opening);
    Node second = null;
    if (function.arity() == 2) {
      if (!tokens.accept(Kind.COMMA)) {
        throw tokens.fault(function.usage(), name);
      }
      second = inside(opening);
    }
    if (tokens.at(Kind.COMMA)) {
      throw tokens.surplusComma(function.usage());
    }
    tokens.close(opening);
    return finite(function.call(graph, first, second), name);
  }

  private Node finite(Node node, Token operator) {
    if (node.isConstant() && !Double.isFinite(node.number())) {
      throw tokens.fault("this has no finite real value; check its operands", operator);
    }
    return node;
  }
}
