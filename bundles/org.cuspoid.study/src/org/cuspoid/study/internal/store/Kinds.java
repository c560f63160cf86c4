package org.cuspoid.study.internal.store;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.Diagnostic.Severity;
import org.cuspoid.continuation.provisional.ContinuationKind;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.study.provisional.WorkflowKind;

/** Finds the kind of a stored diagnostic. */
final class Kinds {
  /** The constants of every enum of kinds. */
  static final List<Diagnostic.Kind> KNOWN =
      Stream.<Diagnostic.Kind[]>of(
              ContinuationKind.values(), AnalysisKind.values(), WorkflowKind.values())
          .flatMap(Arrays::stream)
          .toList();

  private Kinds() {}

  /** A kind of another version of Cuspoid. Only its stored sentences are known. */
  private record Unknown(String label, Severity severity) implements Diagnostic.Kind {
    @Override
    public String name() {
      return label.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    @Override
    public String pattern() {
      return label;
    }
  }

  static Diagnostic.Kind of(String label, Severity severity) {
    return KNOWN.stream()
        .filter(kind -> kind.label().equals(label))
        .findFirst()
        .orElseGet(() -> new Unknown(label, severity));
  }
}
