package org.cuspoid.model.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;

/** The text of attribute values, the same in every locale. Bad text is an illegal argument. */
public final class Values {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?");
  private static final double LEAST_PLAIN = 1e-4;
  private static final double GREATEST_PLAIN = 1e9;

  private Values() {}

  /** Parses the value, or the list of values, of an attribute. */
  public static Object parse(EAttribute attribute, String text) {
    EDataType type = attribute.getEAttributeType();
    if (!attribute.isMany()) {
      return parseOne(type, strip(text));
    }
    // A bare comma between digits may be a decimal comma, so it separates only names.
    boolean numbers = type.getInstanceClass() == double.class;
    List<Object> values = new ArrayList<>();
    for (String word : text.split(numbers ? ",?[\\s\\h]" : "[,\\s\\h]")) {
      if (!word.isEmpty()) {
        values.add(parseOne(type, word));
      }
    }
    return values;
  }

  /** Parses a finite decimal number. */
  public static double number(String text) {
    String plain = strip(text).replace('−', '-');
    if (!NUMBER.matcher(plain).matches()) {
      String pointed = plain.replace(',', '.');
      throw new IllegalArgumentException(
          Wording.quote(text)
              + " is not a number; "
              + (NUMBER.matcher(pointed).matches()
                  ? "write " + pointed + " with a decimal point, and put spaces between values"
                  : "write one such as 0.25 or 1e-8"));
    }
    double value = Double.parseDouble(plain);
    if (Double.isInfinite(value) || value == 0 && !plain.matches("[+-]?[0.]*([eE].*)?")) {
      throw new IllegalArgumentException(
          Wording.quote(text) + " is past the limits of a number, 1e-308 to 1e308; rescale it");
    }
    return value;
  }

  /** Parses a whole number. */
  public static int whole(String text) {
    double value = number(text);
    if (value != (int) value) {
      throw new IllegalArgumentException(
          Wording.quote(text)
              + (value == Math.rint(value) ? " is far past the limit" : " is not a whole number"));
    }
    return (int) value;
  }

  /** Parses a grid such as 15x20 into the interior nodes of each axis; one number serves all. */
  public static int[] gridNodes(String text, int axes) {
    String[] counts = strip(text).split("\\h*[xX×]\\h*", -1);
    int[] nodes = new int[axes];
    for (int axis = 0; axis < axes; axis++) {
      String count = counts[Math.min(axis, counts.length - 1)];
      if (counts.length != 1 && counts.length != axes || !count.matches("0*+[1-9]\\d*")) {
        throw new IllegalArgumentException(
            Wording.quote(text)
                + " is no grid for this domain; give the interior nodes of each axis, as in 15"
                + "x15".repeat(axes - 1));
      }
      if (number(count) > Integer.MAX_VALUE) {
        throw new IllegalArgumentException(
            Wording.quote(text) + " is far past the limit on a grid's size; use fewer nodes");
      }
      nodes[axis] = Integer.parseInt(count);
    }
    return nodes;
  }

  /** Returns the shortest text that parses to the same value. */
  public static String format(Object value) {
    return switch (value) {
      case List<?> list -> String.join(" ", list.stream().map(Values::format).toList());
      case Double number when Double.isFinite(number) -> formatNumber(number);
      default -> value.toString();
    };
  }

  private static String formatNumber(double number) {
    double size = Math.abs(number);
    return size == 0 || size >= LEAST_PLAIN && size < GREATEST_PLAIN
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Double.toString(number).replace(".0E", "E").replace('E', 'e');
  }

  private static Object parseOne(EDataType type, String text) {
    if (type instanceof EEnum kinds) {
      List<String> names = kinds.getELiterals().stream().map(EEnumLiteral::getName).toList();
      return kinds.getEEnumLiteral(oneOf(names, text)).getInstance();
    }
    Class<?> java = type.getInstanceClass();
    if (java == boolean.class) {
      return Boolean.valueOf(oneOf(List.of("true", "false"), text));
    }
    if (java == int.class) {
      return whole(text);
    }
    return java == double.class ? (Object) number(text) : text;
  }

  private static String oneOf(List<String> names, String text) {
    if (!names.contains(text)) {
      throw new IllegalArgumentException(Wording.unknown("value", text, names));
    }
    return text;
  }

  /** Strips also the no-break spaces that come with text pasted from a page. */
  public static String strip(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
