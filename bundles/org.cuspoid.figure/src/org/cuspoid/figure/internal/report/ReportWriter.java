package org.cuspoid.figure.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.figure.internal.chart.Figure;
import org.cuspoid.figure.internal.chart.Numbers;
import org.cuspoid.figure.internal.plots.FieldPlots;
import org.cuspoid.figure.internal.plots.Gallery;
import org.cuspoid.figure.internal.plots.SpaceViews;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.Provenance;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;
import org.cuspoid.study.result.SweepResult;

/** Writes the sections of a report: the points, then each step, then the states. */
public final class ReportWriter {
  /** How many pictures of states a report holds, which bounds its size and cost. */
  private static final int MOST_FIELDS = 24;

  private static final int SHORT_TABLE = 25;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <style>
      body { font: 15px/1.5 system-ui, Helvetica, Arial, sans-serif; color: #1a1a1a;
        background: #fff; max-width: 1060px; margin: 2em auto; padding: 0 20px; }
      h1 { margin-bottom: 0; }
      h1, h2, h3, p, li { overflow-wrap: anywhere; }
      h2 { margin-top: 1.8em; border-bottom: 1px solid #ccc; }
      h3 { margin: 1.5em 0 0.3em; }
      a { color: #0072b2; }
      .equation { font-size: 17px; margin-top: 0.3em; }
      .warning { color: #a84300; }
      p.warning { background: #fff3e8; border-left: 4px solid #d55e00; padding: 0.5em 1em; }
      .quiet, small { color: #5c5c5c; }
      small { display: block; line-height: 1; }
      .scroll, pre { overflow-x: auto; }
      pre { background: #f5f5f5; padding: 1em; font-size: 13px; }
      table { border-collapse: collapse; font-size: 14px; margin: 0.5em 0; }
      th, td { padding: 3px 9px; text-align: left; vertical-align: top; white-space: nowrap; }
      th { border-bottom: 1px solid #1a1a1a; }
      td { border-bottom: 1px solid #e6e6e6; }
      .n { text-align: right; font-variant-numeric: tabular-nums; }
      .long { white-space: normal; }
      .total { font-weight: bold; }
      summary { cursor: pointer; }
      .row { display: flex; flex-wrap: wrap; gap: 16px 8px; align-items: flex-start; }
      details { max-width: 100%; }
      svg { max-width: 100%; height: auto; break-inside: avoid; }
      </style>
      """;

  private final StudyResult result;
  private final Page page = new Page();
  private final List<PointResult> points;
  private final Tables tables;

  private ReportWriter(StudyResult result) {
    this.result = result;
    points = Gallery.principalPoints(result);
    tables = new Tables(page, result.parameters(), points);
  }

  /** Returns the whole page. */
  public static String html(StudyResult result) {
    return new ReportWriter(result).write();
  }

  private String write() {
    String name = result.name().isBlank() ? "Cuspoid results" : result.name();
    page.raw(HEAD).element("title", name).element("h1", name);
    page.element("p class=equation", result.equation());
    for (StepResult step : result.steps()) {
      warn(step);
    }
    List<List<Figure>> fields = fields();
    summary(fields.size());
    for (StepResult step : result.steps()) {
      step(step);
    }
    if (!fields.isEmpty()) {
      page.element("h2", "States and tests");
    }
    for (int i = 0; i < fields.size(); i++) {
      point(i, points.get(i), fields.get(i));
    }
    if (fields.size() < points.size()) {
      String rest = "The states of the other points are in the results folder and the workbench.";
      page.element("p class=quiet", rest);
    }
    provenance(result.provenance());
    return page.raw("</html>\n").toString();
  }

  private void warn(StepResult step) {
    String outcome =
        switch (step.status()) {
          case DONE -> "";
          case RUNNING -> "has not finished, so its results are partial.";
          case CANCELLED -> "was stopped, so its results are partial.";
          case FAILED -> step.notes().isEmpty() ? "failed." : "failed: " + step.notes().getLast();
        };
    if (!outcome.isEmpty()) {
      page.element("p class=warning", "Step " + step.id() + " " + outcome);
    }
  }

  private void summary(int linked) {
    if (points.isEmpty() && !result.sweeps().isEmpty()) {
      return;
    }
    page.element("h2", "Points");
    if (points.isEmpty()) {
      page.element("p", "No point was located.");
    } else {
      tables.points(points.subList(0, Math.min(SHORT_TABLE, points.size())), linked);
    }
    if (points.size() > SHORT_TABLE) {
      page.beginDetails(points.size() - SHORT_TABLE + " more", false);
      tables.points(points.subList(SHORT_TABLE, points.size()), 0);
      page.endDetails();
    }
    for (PointResult point : points) {
      if (point.errorEstimate().isPresent()) {
        page.element(
            "div class=quiet", "± is the estimated distance from the continuous problem's value.");
        break;
      }
    }
    page.beginRow();
    page.figures(SpaceViews.of(result), 526, 520);
    page.endRow();
  }

  private void step(StepResult step) {
    page.element("h2", "Step " + step.id());
    List<String> notes = new ArrayList<>(step.diagnostics().isEmpty() ? step.notes() : List.of());
    for (DiagnosticResult diagnostic : step.diagnostics()) {
      if (diagnostic.kind().severity() == Diagnostic.Severity.NOTE) {
        notes.add(diagnostic.message());
      } else {
        page.element("p class=warning", diagnostic.message());
      }
    }
    page.list(notes);
    page.beginRow();
    page.figures(Gallery.of(result, step), 526, 390);
    for (Convergence refinement : step.convergence()) {
      String order =
          refinement.order().isPresent()
              ? ": observed order " + Numbers.significant(refinement.order().getAsDouble(), 3)
              : "";
      page.beginDetails(
          "Refinement to " + refinement.point() + order, step.convergence().size() == 1);
      tables.convergence(refinement);
      page.endDetails();
    }
    if (!step.curves().isEmpty()) {
      int count = step.curves().size();
      page.beginDetails(count == 1 ? "1 curve" : count + " curves", count <= 5);
      tables.curves(step.curves());
      page.endDetails();
    }
    page.endRow();
    for (PointResult point : step.points()) {
      if (point.type().family() == Singularity.Family.NOT_CRITICAL) {
        page.element("p class=warning", point.id() + " is not a critical point.")
            .list(point.remarks());
        tables.tests(point.tests());
      }
    }
    for (SweepResult sweep : result.sweeps()) {
      if (sweep.id().equals(step.id())) {
        tables.sweep(sweep);
      }
    }
  }

  private void point(int index, PointResult point, List<Figure> fields) {
    page.element("h3 id=point" + index, point.id() + ": " + Tables.type(point));
    page.element("div", tables.place(point));
    if (point.trust() != PointResult.Trust.SOUND) {
      page.element("p class=warning", "In doubt: " + Tables.doubt(point) + ".");
    }
    page.list(point.remarks());
    page.beginRow();
    if (FieldPlots.dimension(point.state()) == 0) {
      tables.unknowns(point);
    } else {
      page.figures(fields, 348, 290);
    }
    page.endRow();
    if (!point.tests().isEmpty()) {
      page.beginDetails("Tests", index == 0 || point.trust() != PointResult.Trust.SOUND);
      tables.tests(point.tests());
      page.endDetails();
    }
  }

  private void provenance(Provenance provenance) {
    page.element("h2", "Provenance");
    String mesh =
        provenance.meshDigest().isPresent()
            ? " The mesh file has the SHA-256 " + provenance.meshDigest().get() + "."
            : "";
    page.element(
        "p", "Computed by Cuspoid " + provenance.productVersion() + " from this study." + mesh);
    page.element("pre", provenance.study());
  }

  private List<List<Figure>> fields() {
    List<List<Figure>> fields = new ArrayList<>();
    int count = 0;
    while (fields.size() < points.size() && count < MOST_FIELDS) {
      fields.add(Gallery.fields(points.get(fields.size())));
      count += fields.getLast().size();
    }
    return fields;
  }
}
