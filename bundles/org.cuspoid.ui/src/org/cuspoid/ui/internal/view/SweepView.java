package org.cuspoid.ui.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.figure.internal.plots.SweepPlot;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.SweepResult;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.run.Place;
import org.cuspoid.ui.internal.run.Results;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** The cases of a sweep, as one picture above one table. */
public final class SweepView extends ChartView {
  private Picker<SweepResult> sweep;
  private Sheet<Row> sheet;

  /** A point of a case, or a case that found none. */
  private record Row(SweepResult.Case run, Optional<PointResult> point) {}

  @Override
  void createContent(Composite parent) {
    SashForm halves = Theme.onPaper(new SashForm(parent, SWT.VERTICAL));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    super.createContent(pane(halves));
    sheet = new Sheet<>(pane(halves), Row.class);
    sheet.serve(getViewSite().getActionBars());
    sheet.table().setMenu(Ui.menu(sheet.table(), sheet::fill));
    sheet
        .table()
        .addListener(
            SWT.Selection,
            event ->
                sheet.selection().stream()
                    .findFirst()
                    .flatMap(Row::point)
                    .ifPresent(
                        point -> session().ifPresent(session -> session.select(point.id()))));
    halves.setWeights(68, 32);
    Arrays.stream(halves.getChildren()).forEach(Theme::unstyled);
  }

  @Override
  void createOptions(OptionBar bar) {
    sweep = bar.picker("Sweep", SweepResult::id);
  }

  @Override
  Optional<XyChart> figure(Results results, Optional<Place> selection) {
    List<SweepResult> sweeps = results.study().sweeps();
    if (sweeps.isEmpty()) {
      return Optional.empty();
    }
    SweepResult shown = sweep.offer(sweeps);
    List<Row> rows = new ArrayList<>();
    for (SweepResult.Case run : shown.cases()) {
      run.points().forEach(point -> rows.add(new Row(run, Optional.of(point))));
      if (run.points().isEmpty()) {
        rows.add(new Row(run, Optional.empty()));
      }
    }
    sheet.show(columns(results.parameters(), shown.swept()), rows);
    sheet.select(
        row -> row.point().isPresent() && row.point().equals(selection.flatMap(Place::point)));
    return Optional.of(SweepPlot.of(results.parameters(), shown));
  }

  @Override
  String whyNoFigure() {
    return "Add a Sweep step on the Workflow page, to repeat steps over many values of a parameter.";
  }

  private static List<Sheet.Column<Row>> columns(List<String> parameters, List<String> swept) {
    List<Sheet.Column<Row>> columns = new ArrayList<>();
    columns.add(Sheet.Column.text("Case", row -> String.valueOf(row.run().number())));
    for (String name : swept) {
      columns.add(
          Sheet.Column.number("Swept " + name, 8, row -> row.run().values()[swept.indexOf(name)]));
    }
    columns.add(
        Sheet.Column.text(
            "Type", row -> row.point().map(point -> point.type().label()).orElse("none")));
    for (String name : parameters) {
      columns.add(
          Sheet.Column.number(
              name,
              10,
              row ->
                  row.point()
                      .map(point -> point.parameters()[parameters.indexOf(name)])
                      .orElse(Double.NaN)));
    }
    columns.add(Sheet.Column.text("Trust", row -> row.point().map(PointsView::trust).orElse("")));
    columns.add(Sheet.Column.text("Failure", row -> String.join(" ", row.run().failures())));
    return columns;
  }
}
