package org.cuspoid.formula.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.cuspoid.formula.FormulaException;
import org.cuspoid.formula.internal.syntax.Token.Kind;

/** Splits a formula into tokens, in the spellings of Python, MATLAB, Mathematica and LaTeX. */
final class Lexer {
  private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String MINUS_SIGNS = "-−–—‐‑‒﹣－";

  /** Invisible characters that come with pasted text and stand for no sign. */
  private static final String INVISIBLE_SPACES =
      "\u200B\u200C\u200D\u200E\u200F\u202A\u202C\u2060\u2061\u2062\uFEFF";

  private static final List<String> MODULES =
      List.of(
          "np.",
          "numpy.",
          "math.",
          "Math.",
          "jnp.",
          "sp.",
          "sym.",
          "sympy.",
          "scipy.",
          "special.",
          "torch.",
          "ufl.",
          "std::");

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int position;

  /** Where the text of the last command for upright letters begins. */
  private int upright = -1;

  private Lexer(String text) {
    this.text = text;
  }

  static List<Token> split(String text) {
    Lexer lexer = new Lexer(text);
    while (lexer.position < text.length()) {
      lexer.next();
    }
    lexer.tokens.add(new Token(Kind.END, "", text.length(), text.length()));
    return lexer.tokens;
  }

  private void next() {
    int start = position;
    int c = text.codePointAt(position);
    if (isBlank(c) || c == '$' || c == ';' && text.substring(position + 1).isBlank()) {
      position += Character.charCount(c);
    } else if (isDigit(position) || c == '.' && isDigit(position + 1)) {
      number();
    } else if (Names.startsName(c)) {
      skipModules();
      if (position > start) {
        add(Kind.BUILT_IN, word(), start);
      } else {
        name(start, word(), start == upright);
      }
    } else if (c == '\\') {
      command();
    } else if (c == '⁻' || RAISED_DIGITS.indexOf(c) >= 0) {
      superscript();
    } else if (accept("**") || accept(".^")) {
      add(Kind.POWER, text.substring(start, position), start);
    } else if (accept(".*") || accept("./")) {
      add(text.charAt(start + 1) == '*' ? Kind.TIMES : Kind.DIVIDE, "", start);
    } else {
      position += Character.charCount(c);
      add(symbol(c, start), Character.toString(c), start);
    }
  }

  private Kind symbol(int c, int start) {
    if (MINUS_SIGNS.indexOf(c) >= 0) {
      return Kind.MINUS;
    }
    return switch (c) {
      case '+', '＋' -> Kind.PLUS;
      case '*', '·', '×', '⋅', '∗', '∙', '•', '＊' -> Kind.TIMES;
      case '/', '÷', '∕', '⁄' -> Kind.DIVIDE;
      case '^', 'ˆ' -> Kind.POWER;
      case '√' -> Kind.ROOT;
      case '(', '[', '{' -> Kind.OPEN;
      case ')', ']', '}' -> Kind.CLOSE;
      case '|', '∣' -> Kind.BAR;
      case ',' -> Kind.COMMA;
      default -> throw fault(Suggestions.forCharacter(c), start);
    };
  }

  private void number() {
    int start = position;
    skipDigits();
    boolean operator = lookingAt(".*") && !lookingAt(".**") && !lookingAt(".*^") || lookingAt(".^");
    if (!operator && accept(".")) {
      skipDigits();
    }
    String digits = text.substring(start, position) + exponent();
    if (lookingAt(".") && isDigit(position + 1)) {
      position++;
      throw fault("this number has a second decimal point; remove one", start);
    }
    double value = Double.parseDouble(digits);
    if (Double.isInfinite(value) || value == 0 && digits.matches("[0.]*[1-9].*")) {
      throw fault("this number is outside the range 1e-308 to 1e308; rescale the problem", start);
    }
    add(Kind.NUMBER, digits, start);
  }

  private String exponent() {
    int start = position;
    if (accept("e") || accept("E") || accept("*^")) {
      boolean negative =
          position < text.length() && MINUS_SIGNS.indexOf(text.charAt(position)) >= 0;
      if (negative || lookingAt("+")) {
        position++;
      }
      int digits = position;
      skipDigits();
      if (position > digits) {
        return (negative ? "e-" : "e") + text.substring(digits, position);
      }
    }
    position = start;
    return "";
  }

  private void superscript() {
    int start = position;
    StringBuilder digits = new StringBuilder(accept("⁻") ? "-" : "");
    int first = position;
    while (position < text.length() && RAISED_DIGITS.indexOf(text.charAt(position)) >= 0) {
      digits.append(RAISED_DIGITS.indexOf(text.charAt(position++)));
    }
    if (position == first) {
      throw fault("only digits can be raised; write the exponent as ^(…)", start);
    }
    add(Kind.SUPERSCRIPT, digits.toString(), start);
  }

  /** Reads a LaTeX command, or a Mathematica letter such as \[Lambda]. */
  private void command() {
    int start = position++;
    if (accept(",") || accept(";") || accept("!") || accept(" ") || accept("\n")) {
      return;
    }
    if (accept("[")) {
      String letter = Names.mathematicaLetter(letters());
      if (!accept("]")) {
        throw fault("this letter lacks its closing bracket; write it as \\[Lambda]", start);
      }
      name(start, letter + word(), false);
      return;
    }
    String command = letters();
    switch (command) {
      case "" -> throw fault("a backslash is no operator; divide with /", start);
      case "left", "right", "bigl", "bigr", "big", "quad" -> {
        // These only shape the print.
      }
      case "mathrm", "operatorname", "text", "rm" -> uprightText(start);
      case "cdot", "times" -> add(Kind.TIMES, "", start);
      case "frac", "tfrac", "dfrac" -> add(Kind.FRACTION, "", start);
      default -> name(start, command + (lookingAt("_") ? word() : ""), false);
    }
  }

  /** Reads one word in braces as a name; any other group stays a bracket. */
  private void uprightText(int start) {
    skipBlanks();
    int group = position;
    boolean braced = accept("{");
    skipBlanks();
    upright = position;
    String word = word();
    skipBlanks();
    if (braced && !word.isEmpty() && Names.startsName(word.codePointAt(0)) && accept("}")) {
      name(start, word + (lookingAt("_") ? word() : ""), true);
    } else {
      position = group;
    }
  }

  private void name(int start, String word, boolean isUpright) {
    String name = word;
    if (name.endsWith("_") && accept("{")) {
      name += word();
      if (!accept("}")) {
        throw fault("this subscript must be a plain word; write it as a_{1}", start);
      }
    }
    boolean euler = isUpright && "e".equals(name) || "ⅇ".equals(name);
    add(euler ? Kind.BUILT_IN : Kind.NAME, name, start);
  }

  private void skipModules() {
    for (String module : MODULES) {
      int after = position + module.length();
      if (lookingAt(module) && after < text.length() && Character.isLetter(text.charAt(after))) {
        position = after;
      }
    }
  }

  private String word() {
    int start = position;
    while (position < text.length() && Names.continuesName(text.codePointAt(position))) {
      position = text.offsetByCodePoints(position, 1);
    }
    return text.substring(start, position);
  }

  private String letters() {
    int start = position;
    while (position < text.length() && Character.isLetter(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  private static boolean isBlank(int c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || INVISIBLE_SPACES.indexOf(c) >= 0;
  }

  private void skipBlanks() {
    while (position < text.length() && isBlank(text.charAt(position))) {
      position++;
    }
  }

  private boolean isDigit(int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private void skipDigits() {
    while (isDigit(position)) {
      position++;
    }
  }

  private boolean lookingAt(String word) {
    return text.startsWith(word, position);
  }

  private boolean accept(String word) {
    boolean found = lookingAt(word);
    if (found) {
      position += word.length();
    }
    return found;
  }

  private void add(Kind kind, String plain, int start) {
    tokens.add(new Token(kind, plain, start, position));
  }

  private FormulaException fault(String reason, int start) {
    return new FormulaException(reason, text, start, position - start);
  }
}
