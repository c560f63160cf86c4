package org.cuspoid.ui.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.run.Place;
import org.cuspoid.ui.internal.run.PlaceMenu;
import org.cuspoid.ui.internal.run.Results;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The located points as a table. */
public final class PointsView extends ResultView {
  private static final int PARAMETER_DIGITS = 10;

  private Sheet<PointResult> sheet;

  /** Returns the words for how far a point can be relied on. */
  static String trust(PointResult point) {
    return switch (point.trust()) {
      case SOUND -> "sound";
      case CLOSE_VERDICT -> "close verdict";
      case TOLERANCE_MISSED -> "tolerance missed";
      case ARTEFACT -> "artefact of the grid";
    };
  }

  @Override
  void createContent(Composite parent) {
    sheet = new Sheet<>(parent, PointResult.class);
    sheet.serve(getViewSite().getActionBars());
    sheet
        .table()
        .addListener(
            SWT.Selection,
            event -> {
              if (sheet.selection().size() == 1) {
                session().ifPresent(session -> session.select(sheet.selection().getFirst().id()));
              }
            });
    sheet
        .table()
        .setMenu(
            Ui.menu(
                sheet.table(),
                menu -> {
                  if (sheet.selection().size() == 1) {
                    session().ifPresent(session -> PlaceMenu.fill(menu, session));
                  }
                  sheet.fill(menu);
                }));
  }

  @Override
  Optional<String> show(Results results, Optional<Place> selection) {
    List<PointResult> points = results.everyPoint().toList();
    sheet.show(columns(results.parameters(), points), points);
    Optional<String> selected = selection.flatMap(Place::point).map(PointResult::id);
    sheet.select(point -> selected.equals(Optional.of(point.id())));
    String none =
        results.study().sweeps().isEmpty()
            ? "No point has been located."
            : "The points of a sweep are in the Sweep view.";
    return points.isEmpty() ? Optional.of(none) : Optional.empty();
  }

  private static List<Sheet.Column<PointResult>> columns(
      List<String> parameters, List<PointResult> points) {
    List<Sheet.Column<PointResult>> columns = new ArrayList<>();
    columns.add(Sheet.Column.text("Point", PointResult::id));
    columns.add(Sheet.Column.text("Type", PointsView::type));
    // A doubt must be seen without scrolling.
    if (points.stream().anyMatch(point -> point.trust() != PointResult.Trust.SOUND)) {
      columns.add(Sheet.Column.text("Trust", PointsView::trust));
    }
    for (int i = 0; i < parameters.size(); i++) {
      int index = i;
      columns.add(
          Sheet.Column.number(
              parameters.get(i), PARAMETER_DIGITS, point -> point.parameters()[index]));
    }
    columns.add(Sheet.Column.text("Grid", PointResult::grid));
    if (points.stream().anyMatch(point -> point.errorEstimate().isPresent())) {
      columns.add(
          Sheet.Column.number(
              "Error",
              2,
              point ->
                  point.errorEstimate().stream()
                      .flatMapToDouble(Arrays::stream)
                      .max()
                      .orElse(Double.NaN)));
    }

    columns.add(Sheet.Column.number("max |u|", 6, point -> point.measures().max()));
    columns.add(Sheet.Column.number("Unstable", 9, PointResult::unstableModes));
    columns.add(
        Sheet.Column.number(
            "Leading derivative", 6, point -> point.leadingDerivative().orElse(Double.NaN)));
    columns.add(Sheet.Column.number("Residual", 2, PointResult::residual));
    return columns;
  }

  private static String type(PointResult point) {
    String sign = point.signature() == 0 ? "" : point.signature() > 0 ? "+" : "-";
    return point.type().label() + sign + (point.branchPoint() ? " branch" : "");
  }
}
