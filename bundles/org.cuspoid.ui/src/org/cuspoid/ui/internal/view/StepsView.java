package org.cuspoid.ui.internal.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.figure.internal.plots.Styles;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.ui.internal.Decimals;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.form.Captions;
import org.cuspoid.ui.internal.run.Place;
import org.cuspoid.ui.internal.run.Results;
import org.cuspoid.ui.internal.run.StudySession;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;

/** How each step ended, what it says about its search, and why each of its curves stops. */
public final class StepsView extends ResultView {
  private static final int PLACE_DIGITS = 6;

  private StyledText text;

  @Override
  void createContent(Composite parent) {
    text = Prose.widget(parent, SWT.WRAP);
  }

  @Override
  Optional<String> show(Results results, Optional<Place> selection) {
    Prose prose = new Prose();
    for (StepResult step : results.study().steps()) {
      boolean failed = step.status() == StepResult.Status.FAILED;
      prose.styled(step.id() + "  ", Theme.ink(), SWT.BOLD);
      prose.line(
          summary(step),
          failed
              ? Theme.error()
              : step.status() == StepResult.Status.DONE ? Theme.literal() : Theme.warning());
      if (step.diagnostics().isEmpty()) {
        step.notes().forEach(note -> prose.line(note, failed ? Theme.error() : Theme.ink()));
      }
      step.diagnostics().forEach(each -> add(prose, each, results.parameters()));
      step.curves().forEach(curve -> prose.line(describe(curve), Theme.muted()));
      prose.line("", Theme.ink());
    }
    int top = text.getTopPixel();
    prose.applyTo(text);
    text.setTopPixel(top);
    return results.study().steps().isEmpty()
        ? Optional.of("The workflow has no step.")
        : Optional.empty();
  }

  private static void add(Prose prose, DiagnosticResult diagnostic, List<String> names) {
    Diagnostic.Severity severity = diagnostic.kind().severity();
    Color colour =
        switch (severity) {
          case NOTE -> Theme.muted();
          case WARNING -> Theme.warning();
          case ERROR -> Theme.error();
        };
    prose.styled(
        Captions.capitalised(severity.name().toLowerCase(Locale.ROOT)) + "  ", colour, SWT.BOLD);
    prose.line(
        diagnostic.kind().label()
            + diagnostic.parameters().map(values -> place(values, names)).orElse(""),
        colour);
    prose.line(diagnostic.message(), Theme.ink());
  }

  private static String place(double[] values, List<String> names) {
    return IntStream.range(0, values.length)
        .mapToObj(
            j ->
                (j == 0 ? "  at " : ", ")
                    + names.get(j)
                    + " = "
                    + Decimals.rounded(values[j], PLACE_DIGITS))
        .collect(Collectors.joining());
  }

  private static String summary(StepResult step) {
    boolean running = session().filter(StudySession::isRunning).isPresent();
    String status =
        switch (step.status()) {
          case RUNNING -> running ? "running" : "interrupted";
          case DONE -> "done";
          case CANCELLED -> running ? "waiting" : "stopped";
          case FAILED -> "failed";
        };
    return status + count(step.curves().size(), "curve") + count(step.points().size(), "point");
  }

  private static String count(int number, String noun) {
    return number == 0 ? "" : ", " + number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String describe(CurveResult curve) {
    String ends =
        curve.ends().stream().map(CurveEnd::detail).distinct().collect(Collectors.joining("; "));
    return curve.id()
        + ": "
        + Styles.name(curve)
        + " in "
        + String.join(", ", curve.vary())
        + count(curve.samples().size(), "sample")
        + (ends.isEmpty() ? "" : ". Ends: " + ends);
  }
}
