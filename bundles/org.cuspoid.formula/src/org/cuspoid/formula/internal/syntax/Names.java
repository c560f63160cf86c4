package org.cuspoid.formula.internal.syntax;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** What a name is, and which spellings mean the same: λ₁, λ1, lambda_1 and lambda1. */
public final class Names {
  private static final int LENGTH_LIMIT = 100;
  private static final String GREEK = "αβγδεζηθικλμνξοπρστυφχψω";
  private static final String[] GREEK_NAMES =
      ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
              + " sigma tau upsilon phi chi psi omega")
          .split(" ");

  private Names() {}

  /** Returns why a name cannot be declared, if it cannot. */
  public static Optional<String> fault(String name) {
    if (name.length() > LENGTH_LIMIT) {
      return Optional.of("a name is longer than the limit of " + LENGTH_LIMIT + " characters");
    }
    boolean wellFormed = !name.isEmpty() && startsName(name.codePointAt(0));
    for (int i = 0; wellFormed && i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      wellFormed = continuesName(name.codePointAt(i));
    }
    if (!wellFormed) {
      return Optional.of(
          "'" + name + "' is not a name; start with a letter, then use letters, digits and _");
    }
    if (Builtin.names().contains(name) || "pi".equals(plain(name))) {
      return Optional.of("'" + name + "' is a built-in function or constant; choose another name");
    }
    return Optional.empty();
  }

  static boolean startsName(int c) {
    return Character.isLetter(c) && Character.getType(c) != Character.MODIFIER_LETTER || c == '_';
  }

  static boolean continuesName(int c) {
    return startsName(c) || c >= '0' && c <= '9' || c >= '₀' && c <= '₉' || c == 'ₓ';
  }

  /** Returns the one spelling that stands for all of a name's. */
  public static String plain(String name) {
    String normal = isAscii(name) ? name : normalised(name);
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < normal.length(); i++) {
      char c = normal.charAt(i);
      int letter = GREEK.indexOf(Character.toLowerCase(c));
      if (letter >= 0) {
        String spelt = GREEK_NAMES[letter];
        plain.append(
            Character.isUpperCase(c) ? Character.toUpperCase(spelt.charAt(0)) : spelt.charAt(0));
        plain.append(spelt, 1, spelt.length());
      } else if (c != '_' || i + 1 == normal.length() || !Character.isDigit(normal.charAt(i + 1))) {
        plain.append(c);
      }
    }
    String result = plain.toString();
    return result.startsWith("varepsilon") || result.startsWith("varphi")
        ? result.substring("var".length())
        : result;
  }

  /** Spells out what stands in \[…]: Lambda is the small letter, CapitalLambda the large one. */
  static String mathematicaLetter(String name) {
    return name.startsWith("Capital")
        ? name.substring("Capital".length())
        : name.replace("Curly", "").toLowerCase(Locale.ROOT);
  }

  private static String normalised(String name) {
    return Normalizer.normalize(name.replace("ₓ", "_x"), Normalizer.Form.NFKC);
  }

  private static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
