package org.cuspoid.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.model.internal.Values;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;
import org.cuspoid.study.result.SweepResult;

/** A result as text for a terminal, step by step. */
final class ResultTables {
  private static final int PARAMETER_DIGITS = 10;
  private static final int VALUE_DIGITS = 6;
  private static final int ERROR_DIGITS = 2;
  private static final int ORDER_DIGITS = 3;
  private static final int LISTED_CURVES = 30;

  private final StudyResult result;
  private final StringBuilder out = new StringBuilder();

  ResultTables(StudyResult result) {
    this.result = result;
  }

  String text() {
    boolean named = result.steps().stream().noneMatch(step -> step.id().equals(result.name()));
    out.append(named ? result.name() + "\n" : "").append(result.equation()).append('\n');
    result.steps().forEach(this::step);
    // Names from a study must not steer the terminal.
    return out.toString().replaceAll("[\\p{Cc}&&[^\n]]", " ");
  }

  private void step(StepResult step) {
    String status = step.status() == StepResult.Status.DONE ? "" : " (" + word(step.status()) + ")";
    out.append('\n').append(step.id()).append(status).append('\n');
    List<String> blocks = new ArrayList<>();
    if (!step.points().isEmpty()) {
      blocks.add(points(step.points()));
    }
    for (PointResult point : step.points()) {
      boolean close = point.trust() == PointResult.Trust.CLOSE_VERDICT;
      boolean alone = step.points().size() == 1 && step.curves().isEmpty();
      if (!point.tests().isEmpty() && (close || alone)) {
        blocks.add(tests(point));
      }
    }
    step.convergence().stream()
        .filter(c -> c.limit().isPresent() || c.order().isPresent())
        .map(this::convergence)
        .forEach(blocks::add);
    if (!step.curves().isEmpty()) {
      blocks.add(curves(step.curves()));
    }
    result.sweeps().stream()
        .filter(s -> s.id().equals(step.id()) && !s.cases().isEmpty())
        .map(this::sweep)
        .forEach(blocks::add);
    StringBuilder notes = new StringBuilder();
    for (PointResult point : step.points()) {
      point
          .remarks()
          .forEach(remark -> notes.append(Table.paragraph(local(point.id()) + ": " + remark)));
    }
    if (step.diagnostics().isEmpty()) {
      step.notes().forEach(note -> notes.append(Table.paragraph(note)));
    }
    for (DiagnosticResult diagnostic : step.diagnostics()) {
      Diagnostic.Severity severity = diagnostic.kind().severity();
      String mark = severity == Diagnostic.Severity.NOTE ? "" : word(severity) + ": ";
      notes.append(Table.paragraph(mark + diagnostic.message()));
    }
    if (!notes.isEmpty()) {
      blocks.add(notes.toString());
    }
    out.append(String.join("\n", blocks));
  }

  private String points(List<PointResult> points) {
    Table table = new Table();
    table.row(pointHeadings(List.of("point"), result.parameters()));
    points.forEach(
        point -> table.row(pointCells(List.of(local(point.id())), point, result.parameters())));
    return table.text();
  }

  private static List<String> pointHeadings(List<String> leading, List<String> parameters) {
    List<String> headings = new ArrayList<>(leading);
    headings.add("type");
    headings.addAll(parameters);
    headings.addAll(List.of("max|u|", "unstable", "grid", "error", "doubt"));
    return headings;
  }

  private List<String> pointCells(
      List<String> leading, PointResult point, List<String> parameters) {
    List<String> cells = new ArrayList<>(leading);
    cells.add(type(point));
    for (String name : parameters) {
      cells.add(
          Table.number(point.parameters()[result.parameters().indexOf(name)], PARAMETER_DIGITS));
    }
    cells.add(Table.number(point.measures().max(), VALUE_DIGITS));
    cells.add(
        point.type().equals(Singularity.NOT_CRITICAL)
            ? ""
            : Integer.toString(point.unstableModes()));
    cells.add(point.grid());
    cells.add(
        point
            .errorEstimate()
            .map(e -> Table.number(Arrays.stream(e).max().orElse(Double.NaN), ERROR_DIGITS))
            .orElse(""));
    cells.add(point.trust() == PointResult.Trust.SOUND ? "" : word(point.trust()));
    return cells;
  }

  private static String type(PointResult point) {
    Singularity type = point.type();
    if (type.order() == 0) {
      return type.commonName() + (point.branchPoint() ? ", branch point" : "");
    }
    int signature = point.signature();
    String label = type.label() + (signature == 0 ? "" : signature > 0 ? "+" : "-");
    if (point.branchPoint()) {
      return label + " branch point";
    }
    return type.commonName().equals(type.label()) ? label : label + " " + type.commonName();
  }

  private static String tests(PointResult point) {
    Table table = new Table();
    table.row("test at " + local(point.id()), "value", "noise", "verdict");
    for (TestValue test : point.tests()) {
      table.row(
          test.label(),
          Table.number(test.value(), VALUE_DIGITS),
          Table.number(test.noise(), ERROR_DIGITS),
          (test.vanishes() ? "zero" : "not zero") + (test.isClose() ? ", but close" : ""));
    }
    return table.text();
  }

  private String convergence(Convergence convergence) {
    List<String> parts = new ArrayList<>();
    convergence
        .order()
        .ifPresent(p -> parts.add("observed order " + Table.number(p, ORDER_DIGITS)));
    convergence.limit().ifPresent(limit -> parts.add("extrapolated limit " + assignments(limit)));
    return "  " + local(convergence.point()) + ": " + String.join("; ", parts) + "\n";
  }

  private String assignments(double[] values) {
    List<String> pairs = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      pairs.add(result.parameters().get(i) + " = " + Table.number(values[i], PARAMETER_DIGITS));
    }
    return String.join(", ", pairs);
  }

  private static String curves(List<CurveResult> curves) {
    Table table = new Table();
    table.row("curve", "type", "in", "samples", "ends");
    for (CurveResult curve : curves.subList(0, Math.min(curves.size(), LISTED_CURVES))) {
      table.row(
          local(curve.id()),
          curve.type().label()
              + " "
              + (curve.branchPoints() ? "branch point" : curve.type().commonName())
              + "s",
          String.join(",", curve.vary()),
          Integer.toString(curve.samples().size()),
          curve.ends().stream().map(CurveEnd::detail).distinct().collect(Collectors.joining("; ")));
    }
    int more = curves.size() - LISTED_CURVES;
    return table.text() + (more > 0 ? "  … and " + more + " more; --json lists them all.\n" : "");
  }

  private String sweep(SweepResult sweep) {
    List<String> others = new ArrayList<>(result.parameters());
    List<PointResult> all = sweep.cases().stream().flatMap(each -> each.points().stream()).toList();
    others.removeIf(
        name ->
            sweep.swept().contains(name) && all.stream().noneMatch(p -> p.vary().contains(name)));
    List<String> leading = new ArrayList<>(sweep.swept());
    leading.add("point");
    List<String> headings = pointHeadings(leading, others);
    Table table = new Table();
    table.row(headings);
    for (SweepResult.Case each : sweep.cases()) {
      List<String> values = Arrays.stream(each.values()).mapToObj(Values::format).toList();
      for (PointResult point : each.points()) {
        table.row(pointCells(followed(values, point.id(), 0), point, others));
      }
      if (each.points().isEmpty() || !each.failures().isEmpty()) {
        table.row(followed(values, each.failures().isEmpty() ? "none" : "failed", headings.size()));
      }
    }
    return table.text();
  }

  private static List<String> followed(List<String> cells, String next, int paddedSize) {
    List<String> row = new ArrayList<>(cells);
    row.add(next);
    while (row.size() < paddedSize) {
      row.add("");
    }
    return row;
  }

  private static String local(String id) {
    return id.substring(id.lastIndexOf('/') + 1);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
