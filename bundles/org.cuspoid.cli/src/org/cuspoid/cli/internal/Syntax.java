package org.cuspoid.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cuspoid.formula.FormulaException;
import org.cuspoid.formula.Scope;
import org.cuspoid.formula.provisional.Spellings;
import org.cuspoid.model.Limits;
import org.cuspoid.model.internal.Values;
import org.cuspoid.model.internal.Wording;
import org.cuspoid.singularity.Singularity;

/** The small notations inside the values of options: lists, pairs, ranges, numbers and types. */
final class Syntax {
  private Syntax() {}

  /** The two sides of NAME=VALUE, KIND:VALUE or FROM..TO. */
  record Pair(String left, String right) {}

  /** Splits at the commas outside brackets, but not at LaTeX's thin space. */
  static List<String> split(String list) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < list.length(); i++) {
      char c = list.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (c == ',' && depth == 0 && !list.startsWith("\\", i - 1)) {
        items.add(Values.strip(list.substring(start, i)));
        start = i + 1;
      }
    }
    items.add(Values.strip(list.substring(start)));
    return items;
  }

  /** Cuts at the first separator; where there is none, the right side is empty. */
  static Pair cut(String text, String separator) {
    int at = text.indexOf(separator);
    return at < 0
        ? new Pair(text, "")
        : new Pair(
            Values.strip(text.substring(0, at)),
            Values.strip(text.substring(at + separator.length())));
  }

  static Pair assignment(Option option, String item) {
    Pair pair = cut(item, "=");
    if (pair.left().isEmpty() || pair.right().isEmpty()) {
      throw malformed(option, item, option.label());
    }
    return pair;
  }

  /** Returns the declared name that a typed one means, as in a formula; itself if there is none. */
  static String declared(String typed, List<String> names) {
    List<String> matches = new Spellings(names).matches(typed);
    return matches.size() == 1 ? matches.getFirst() : typed;
  }

  static Pair range(Option option, String item) {
    Pair pair = cut(item, "..");
    // In 0...5 the third dot could belong to either number.
    if (pair.left().isEmpty()
        || pair.right().isEmpty()
        || item.contains("...")
        || pair.right().contains("..")) {
      throw malformed(option, item, "a range such as 0..0.5");
    }
    return pair;
  }

  static BadInput malformed(Option option, String item, String form) {
    String hint =
        item.matches("\\d.*") && !item.contains("...")
            ? ". Decimals take a point, as in 0.5: a comma separates items"
            : "";
    return new BadInput(option, "cannot read " + Wording.quote(item) + "; write " + form + hint);
  }

  /** Reads a number, or a formula that is one, such as 2*pi. */
  static double number(Option option, String text) {
    try {
      return Values.number(text);
    } catch (IllegalArgumentException notPlain) {
      if (text.matches("[-+\\d.,eE]*")) {
        throw new BadInput(option, notPlain.getMessage());
      }
      return evaluate(option, text);
    }
  }

  private static double evaluate(Option option, String formula) {
    try {
      double value = new Scope(List.of(), Map.of()).parse(formula).value();
      if (!Double.isFinite(value)) {
        throw new BadInput(option, Wording.quote(formula) + " is not a finite number");
      }
      return value;
    } catch (FormulaException e) {
      throw new BadInput(option, Wording.quote(formula) + " is not a number; " + e.getMessage());
    }
  }

  static int whole(Option option, String text) {
    try {
      return Values.whole(text);
    } catch (IllegalArgumentException e) {
      throw new BadInput(option, e.getMessage());
    }
  }

  /** Returns the label of a type that may be given as a4 or as swallowtail. */
  static String type(String text) {
    for (int order = 1; order <= Limits.ORDER; order++) {
      if (Singularity.cuspoid(order).commonName().equalsIgnoreCase(text)) {
        return "A" + order;
      }
    }
    return text.matches("[aAdD]_?\\d+") ? text.replace("_", "").toUpperCase(Locale.ROOT) : text;
  }
}
