package org.cuspoid.cli.internal;

import java.util.Arrays;
import java.util.Optional;
import org.cuspoid.model.Issue;
import org.cuspoid.model.study.Assignment;
import org.cuspoid.model.study.At;
import org.cuspoid.model.study.Axis;
import org.cuspoid.model.study.Boundary;
import org.cuspoid.model.study.Continuous;
import org.cuspoid.model.study.Definition;
import org.cuspoid.model.study.Domain;
import org.cuspoid.model.study.Grid;
import org.cuspoid.model.study.Guess;
import org.cuspoid.model.study.Lagrangian;
import org.cuspoid.model.study.Over;
import org.cuspoid.model.study.Parameter;
import org.cuspoid.model.study.Potential;
import org.cuspoid.model.study.Refine;
import org.cuspoid.model.study.Source;
import org.cuspoid.model.study.StudyPackage.Literals;
import org.cuspoid.model.study.Sweep;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Words an issue of the model in terms of what the user wrote: a file or an option. */
final class IssueFormatter {
  private static final int CONTEXT = 40;

  private IssueFormatter() {}

  static String forFile(Issue issue, String file) {
    return issue.describe(file) + excerpt(issue);
  }

  static String forOption(Issue issue, Command command) {
    String where = option(issue).map(Option::flag).orElse(command.word());
    String column = issue.formulaColumn() > 0 ? ", column " + issue.formulaColumn() : "";
    return where + column + ": " + issue.message() + excerpt(issue);
  }

  private static Optional<Option> option(Issue issue) {
    EStructuralFeature feature = issue.feature().orElse(null);
    if (feature == Literals.PARAMETER__MIN || feature == Literals.PARAMETER__MAX) {
      return Optional.of(Option.VARY);
    }
    // An attribute such as maxU has the option of its own name.
    String name = feature == null ? "" : feature.getName();
    return Arrays.stream(Option.values())
        .filter(option -> option.name().replace("_", "").equalsIgnoreCase(name))
        .findFirst()
        .or(() -> Optional.ofNullable(byElement(issue)));
  }

  private static Option byElement(Issue issue) {
    return switch (issue.element()) {
      case Source e -> Option.SOURCE;
      case Lagrangian e -> Option.LAGRANGIAN;
      case Potential e -> Option.POTENTIAL;
      case Definition e -> Option.DEFINE;
      case Parameter e -> Option.PARAM;
      case Assignment e -> Option.PARAM;
      case Domain e -> Option.DOMAIN;
      case Axis e -> Option.DOMAIN;
      case Boundary e -> Option.BOUNDARY;
      case Grid e -> Option.GRID;
      case Continuous e -> Option.TOLERANCE;
      case Guess e -> Option.GUESS;
      case At e -> Option.AT;
      case Refine e -> Option.REFINE;
      case Sweep e -> Option.SWEEP;
      case Over e -> Option.SWEEP;
      default -> null;
    };
  }

  /** Shows the formula around the fault, with a mark under it. */
  private static String excerpt(Issue issue) {
    if (issue.formulaColumn() == 0) {
      return "";
    }
    String formula = (String) issue.element().eGet(issue.feature().orElseThrow());
    int[] characters = formula.replaceAll("\\p{Cntrl}", " ").codePoints().toArray();
    int at = Math.min(issue.formulaColumn() - 1, characters.length);
    int from = Math.max(0, at - CONTEXT);
    int to = Math.min(characters.length, at + CONTEXT);
    return (from > 0 ? "\n …" : "\n  ")
        + new String(characters, from, to - from)
        + (to < characters.length ? "…" : "")
        + "\n  "
        + " ".repeat(at - from)
        + "^";
  }
}
