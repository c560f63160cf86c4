package org.cuspoid.continuation.provisional;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.singularity.Singularity;

/**
 * Makes the sentences of diagnostics. In a pattern, {0} is a value, {0:2} a number to two digits,
 * {0:name} the parameter with an index, {place} the place, and {MAX_CURVES} a {@link Setting}.
 *
 * @param parameters their names
 * @param spelling what the user would type to change a setting
 */
public record Messages(List<String> parameters, Function<Setting, String> spelling) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)(?::(\\w+))?}");
  private static final int DIGITS = 6;

  /** The settings that a message may advise to change. */
  public enum Setting {
    MAX_CURVES,
    MAX_STEPS,
    MAX_COUNT,
    MAX_ORDER,
    MAX_U,
    TOLERANCE,
    GUESS;

    /** Returns its name in a study and in a program, such as maxCurves. */
    public String attribute() {
      return Pattern.compile("_(.)")
          .matcher(name().toLowerCase(Locale.ROOT))
          .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }
  }

  /** Spells settings as a study does. */
  public Messages(List<String> parameters) {
    this(parameters, Setting::attribute);
  }

  /** Returns the sentence of a diagnostic. */
  public String of(Diagnostic diagnostic) {
    return PLACEHOLDER
        .matcher(diagnostic.kind().pattern())
        .replaceAll(
            match -> Matcher.quoteReplacement(fill(diagnostic, match.group(1), match.group(2))));
  }

  private String fill(Diagnostic diagnostic, String key, String format) {
    if (key.equals("place")) {
      return diagnostic
          .place()
          .filter(values -> values.length > 0)
          .map(this::place)
          .orElse("the guess");
    }
    return Character.isDigit(key.charAt(0))
        ? text(diagnostic.values().get(Integer.parseInt(key)), format)
        : spelling.apply(Setting.valueOf(key));
  }

  private String text(Object value, String format) {
    return switch (value) {
      case Integer index when "name".equals(format) -> parameters.get(index);
      case Double number -> rounded(number, format == null ? DIGITS : Integer.parseInt(format));
      case Diagnostic cause -> of(cause);
      case Singularity type -> type.commonName();
      case List<?> items ->
          items.stream().map(item -> text(item, format)).collect(Collectors.joining(", "));
      default -> value.toString();
    };
  }

  private String place(double[] values) {
    return IntStream.range(0, values.length)
        .mapToObj(j -> parameters.get(j) + " = " + rounded(values[j], DIGITS))
        .collect(Collectors.joining(", "));
  }

  private static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size >= 1e-4 && size < 1e7
        ? rounded.toPlainString()
        : rounded.toString().replace('E', 'e');
  }
}
