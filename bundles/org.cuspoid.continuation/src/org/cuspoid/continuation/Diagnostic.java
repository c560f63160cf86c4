package org.cuspoid.continuation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Something that the user should know of a computation. It is data: programs look at its kind, and
 * the sentence is made last, by whoever knows the names of the parameters and settings.
 *
 * @param place the values of all parameters where it happened, if it has a place
 * @param values those that its kind's pattern refers to
 */
public record Diagnostic(Kind kind, Optional<double[]> place, List<Object> values) {
  /** How much a diagnostic matters. */
  public enum Severity {
    /** It says what was done. */
    NOTE,
    /** The result may be incomplete or less accurate. */
    WARNING,
    /** The work could not be done. */
    ERROR
  }

  /** What happened. Each bundle lists its kinds in an enum. */
  public interface Kind {
    /** Returns the name of the constant. */
    String name();

    /** Returns how much it matters. */
    Severity severity();

    /** Returns the sentence, with a placeholder such as {0} for each value. */
    String pattern();

    /** Returns the name used in results, such as curve-limit. */
    default String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns a diagnostic of this kind that has no place. */
    default Diagnostic with(Object... values) {
      return new Diagnostic(this, Optional.empty(), List.of(values));
    }

    /** Returns a diagnostic of this kind at some values of the parameters. */
    default Diagnostic at(double[] parameters, Object... values) {
      return new Diagnostic(this, Optional.of(parameters), List.of(values));
    }
  }
}
