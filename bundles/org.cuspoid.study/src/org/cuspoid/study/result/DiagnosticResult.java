package org.cuspoid.study.result;

import java.util.Optional;
import org.cuspoid.continuation.Diagnostic;

/**
 * Something that a step tells the user.
 *
 * @param message the sentence, for people; programs go by the kind
 * @param parameters the place, if there is one
 */
public record DiagnosticResult(
    Diagnostic.Kind kind, String message, Optional<double[]> parameters) {}
