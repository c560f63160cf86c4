package org.cuspoid.formula.internal.syntax;

import java.util.List;
import org.cuspoid.formula.FormulaException;
import org.cuspoid.formula.internal.syntax.Token.Kind;

/** The parser's place in a formula, and the errors that point there. */
final class Tokens {
  private static final String OPENING = "([{|";
  private static final String CLOSING = ")]}|";

  private final String text;
  private final List<Token> tokens;
  private int position;

  Tokens(String text) {
    this.text = text;
    tokens = Lexer.split(text);
  }

  Token peek() {
    return tokens.get(position);
  }

  Token previous() {
    return tokens.get(position - 1);
  }

  Token take() {
    return tokens.get(position++);
  }

  boolean at(Kind kind) {
    return peek().kind() == kind;
  }

  boolean accept(Kind kind) {
    boolean found = at(kind);
    if (found) {
      position++;
    }
    return found;
  }

  /** Tells whether the next token follows the last one with no space between. */
  boolean touches() {
    return position > 0 && previous().end() == peek().start();
  }

  /** Tells whether the last token is MATLAB's .^ and its exponent is followed by a power. */
  boolean chainsElementwisePower() {
    if (!".^".equals(previous().text())) {
      return false;
    }
    int open = 0;
    for (Token token : tokens.subList(position, tokens.size())) {
      Kind kind = token.kind();
      boolean sign = token == peek() && (kind == Kind.MINUS || kind == Kind.PLUS);
      boolean word = kind == Kind.NUMBER || kind == Kind.NAME || kind == Kind.BUILT_IN;
      if (open == 0 && !sign && !word && kind != Kind.OPEN) {
        return kind == Kind.POWER;
      }
      open += (kind == Kind.OPEN ? 1 : 0) - (kind == Kind.CLOSE ? 1 : 0);
    }
    return false;
  }

  /** Refuses 1.5 e-3 and Fortran's 1d-3, which may each be one number or a difference. */
  void requireNoLooseExponent() {
    if (previous().kind() != Kind.NUMBER || !typed(peek()).matches("[eEdD]")) {
      return;
    }
    Token sign = tokens.get(position + 1);
    if (sign.kind() != Kind.MINUS && sign.kind() != Kind.PLUS) {
      return;
    }
    Token digits = tokens.get(position + 2);
    boolean spaced = peek().end() < sign.start() && sign.end() < digits.start();
    if (!spaced && typed(digits).matches("\\d+\\.?")) {
      String factor = previous().text();
      String tail = (sign.kind() == Kind.MINUS ? "-" : "+") + digits.text().replace(".", "");
      throw fault(
          "it is unclear whether this is the exponent of a number; write %s or %s"
              .formatted(factor + "e" + tail, factor + "*" + peek().text() + tail),
          peek());
    }
  }

  /** Takes the partner of an opening bracket or bar. */
  void close(Token opening) {
    if (opening.kind() == Kind.BAR && accept(Kind.BAR)) {
      return;
    }
    int pair = opening.kind() == Kind.BAR ? OPENING.length() - 1 : OPENING.indexOf(opening.text());
    String closing = CLOSING.substring(pair, pair + 1);
    if (at(Kind.END)) {
      throw fault("this '" + opening.text() + "' is never closed; add '" + closing + "'", opening);
    }
    if (!at(Kind.CLOSE)) {
      throw unexpected();
    }
    if (!peek().text().equals(closing)) {
      throw fault(
          "'" + peek().text() + "' cannot close '" + opening.text() + "'; write '" + closing + "'",
          peek());
    }
    position++;
  }

  /** Returns the error for a token left over after a whole expression. */
  FormulaException unexpected() {
    if (at(Kind.COMMA)) {
      return surplusComma("a comma only separates a function's arguments; remove it");
    }
    return fault(
        at(Kind.CLOSE)
            ? "this '" + peek().text() + "' was never opened; remove it or add its partner"
            : "'" + typed(peek()) + "' is out of place; put an operator before it or remove it",
        peek());
  }

  /** Returns the error for the comma that comes next, which may be meant as a decimal point. */
  FormulaException surplusComma(String otherwise) {
    Token after = tokens.get(position + 1);
    if (touches()
        && previous().kind() == Kind.NUMBER
        && after.kind() == Kind.NUMBER
        && after.start() == peek().end()) {
      String number = previous().text() + "." + after.text();
      return fault(
          "a comma cannot stand in a number; write decimals with a point, as " + number, peek());
    }
    return fault(otherwise, peek());
  }

  FormulaException missingOperand() {
    if (position == 0 && at(Kind.END)) {
      return fault("the formula is empty; write an expression such as exp(u)", peek());
    }
    String place =
        at(Kind.END) ? "after '" + typed(previous()) + "'" : "before '" + typed(peek()) + "'";
    return fault("something is missing " + place + "; add a number or name, or remove it", peek());
  }

  String typed(Token token) {
    return text.substring(token.start(), token.end());
  }

  FormulaException fault(String reason, Token token) {
    return new FormulaException(reason, text, token.start(), token.end() - token.start());
  }
}
