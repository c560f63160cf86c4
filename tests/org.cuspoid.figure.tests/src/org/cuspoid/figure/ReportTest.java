package org.cuspoid.figure;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.StepResult;
import org.junit.jupiter.api.Test;

class ReportTest {
  @Test
  void holdsEveryKindOfFigureAndRefersToNoOtherFile() {
    String html =
        Report.html(
            Examples.study("Study", Examples.fold("s"), Examples.slice(), Examples.refinement()));
    for (String title :
        List.of(
            "Curve of solutions",
            "Curve of folds",
            "Swallowtail slice",
            "Convergence of refine/p80",
            "u",
            "α",
            "v")) {
      assertTrue(html.contains("aria-label=\"" + title + "\""), title);
    }
    assertFalse(
        Pattern.compile("href=(?!#|\"data:)|src=|<script|NaN|Infinity").matcher(html).find());
  }

  @Test
  void listsOnlyTheFinestPointOfARefinement() {
    String html = Report.html(Examples.study("Study", Examples.refinement()));
    assertTrue(html.contains("refine/p80"));
    assertFalse(html.contains("refine/p70"));
  }

  @Test
  void namesStayText() {
    String name = "\"><script>alert(1)</script>";
    String html = Report.html(Examples.study(name, Examples.fold(name)));
    assertFalse(html.contains("<script"));
    assertTrue(html.contains("&quot;&gt;&lt;script&gt;"));
  }

  @Test
  void failedStepIsAnnouncedBeforeAnyResult() {
    StepResult failed =
        new StepResult(
            "s",
            "",
            StepResult.Status.FAILED,
            List.of(),
            List.of(),
            List.of(),
            List.of("No luck."));
    String html = Report.html(Examples.study("Study", failed));
    assertTrue(html.substring(0, html.indexOf("<h2>")).contains("Step s failed: No luck."));
  }

  @Test
  void aWarningStandsOutAndANoteDoesNot() {
    List<DiagnosticResult> said =
        List.of(
            new DiagnosticResult(WorkflowKind.PLACE_FOUND, "Routine.", Optional.empty()),
            new DiagnosticResult(WorkflowKind.PLACE_MOVED, "Beware.", Optional.empty()));
    String html =
        Report.html(Examples.study("Study", StepResult.of("s", "", StepResult.Status.DONE, said)));
    assertTrue(html.contains("<p class=warning>Beware.</p>") && html.contains("<li>Routine.</li>"));
  }
}
