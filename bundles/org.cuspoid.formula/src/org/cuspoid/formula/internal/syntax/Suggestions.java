package org.cuspoid.formula.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cuspoid.formula.provisional.Spellings;

/** Guesses what the user meant by something that cannot be read. */
final class Suggestions {
  private static final int LISTED_NAMES = 20;
  private static final int LONGEST_COMPARED = 100;
  private static final int SOFT_HYPHEN = 0xAD;

  private Suggestions() {}

  static String forCharacter(int c) {
    int type = Character.getType(c);
    String shown =
        Character.isISOControl(c) || type == Character.SURROGATE || type == Character.FORMAT
            ? String.format(Locale.ROOT, "U+%04X", c)
            : "'" + Character.toString(c) + "'";
    String mend =
        switch (c) {
          case '=' -> "give only the expression, without a name or '= 0'";
          case '\'', '′', '∂', '∇' -> "write derivatives as u_x, u_y and u_z, in a Lagrangian";
          case '<', '>', '≤', '≥', '?' -> "write a condition with heaviside, min or max";
          case '.' -> "write a product with * and a number as 0.5";
          case '!' -> "write the factorial's value as a number";
          case '@' -> "give only the expression, without @(…)";
          case SOFT_HYPHEN -> "it is a soft hyphen, so write - for a minus sign, or remove it";
          default -> "remove it, or use + - * / ^ and brackets";
        };
    return shown + " has no meaning in a formula; " + mend;
  }

  static String forName(String typed, List<String> declared) {
    List<String> values = new ArrayList<>(declared);
    values.addAll(List.of("pi", "e"));
    String known =
        declared.isEmpty()
            ? "no names are declared"
            : "the names are "
                + String.join(", ", declared.subList(0, Math.min(LISTED_NAMES, declared.size())))
                + (declared.size() > LISTED_NAMES ? ", …" : "");
    Optional<String> guess = product(typed, values).or(() -> nearest(typed, values));
    String hint = guess.map(name -> "did you mean '" + name + "'? Otherwise ").orElse("");
    return "unknown name '%s'; %sdeclare it as a parameter (%s)"
        .formatted(shortened(typed), hint, known);
  }

  static String forFunction(String typed, List<String> declared) {
    Optional<String> guess = product(typed, declared).or(() -> nearest(typed, Builtin.names()));
    String known = "the functions are " + String.join(", ", Builtin.names());
    String hint = guess.map(name -> "did you mean '" + name + "'?").orElse(known);
    return "unknown function '" + shortened(typed) + "'; " + hint;
  }

  private static String shortened(String name) {
    return name.length() > LONGEST_COMPARED ? name.substring(0, LONGEST_COMPARED) + "…" : name;
  }

  /** Reads a word such as λu or l1exp as two names that lost their times sign. */
  private static Optional<String> product(String typed, List<String> values) {
    Spellings known = new Spellings(values);
    for (int cut = 1; cut < Math.min(typed.length(), LONGEST_COMPARED); cut++) {
      String left = typed.substring(0, cut);
      String right = typed.substring(cut);
      if (!known.matches(left).isEmpty()
          && (!known.matches(right).isEmpty() || Builtin.find(right).isPresent())) {
        return Optional.of(left + "*" + right);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> nearest(String typed, List<String> candidates) {
    String wanted = Names.plain(shortened(typed)).toLowerCase(Locale.ROOT);
    String nearest = null;
    int least = Math.min(wanted.length(), 2 + wanted.length() / 3);
    for (String candidate : candidates) {
      int distance = distance(wanted, Names.plain(candidate).toLowerCase(Locale.ROOT));
      if (distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
