package org.cuspoid.study.result;

import java.util.Optional;
import java.util.function.Function;
import org.cuspoid.continuation.Diagnostic;

/**
 * Something that a step tells the user.
 *
 * @param message the sentence, for people; programs go by the kind
 * @param parameters the place, if there is one
 */
public record DiagnosticResult(
    Diagnostic.Kind kind, String message, Optional<double[]> parameters) {
  /** Makes the sentence of a diagnostic. */
  public static DiagnosticResult of(Diagnostic diagnostic, Function<Diagnostic, String> sentence) {
    return new DiagnosticResult(diagnostic.kind(), sentence.apply(diagnostic), diagnostic.place());
  }
}
