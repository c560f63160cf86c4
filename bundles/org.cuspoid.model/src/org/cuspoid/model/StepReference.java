package org.cuspoid.model;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the from attribute of a step says.
 *
 * @param selector a type such as A3, a point such as p3, or a sample such as c2@17
 */
public record StepReference(String step, Optional<String> selector) {
  private static final Pattern SYNTAX =
      Pattern.compile(
          "([^/]+)(?:/(A[1-9]\\d{0,3}|D4[+-]?|degenerate|p\\d{1,9}|c\\d{1,9}@\\d{1,9}))?");

  /** Returns the selector if it names a point or a sample by its number. */
  public Optional<String> number() {
    return selector.filter(text -> text.startsWith("p") || text.startsWith("c"));
  }

  /** Parses a reference, if it is well formed. */
  public static Optional<StepReference> parse(String text) {
    Matcher match = SYNTAX.matcher(text);
    return match.matches()
        ? Optional.of(new StepReference(match.group(1), Optional.ofNullable(match.group(2))))
        : Optional.empty();
  }
}
