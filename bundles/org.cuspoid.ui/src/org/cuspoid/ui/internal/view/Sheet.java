package org.cuspoid.ui.internal.view;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cuspoid.ui.internal.Decimals;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;

/** A table that sorts by any column and copies as tab-separated text. */
final class Sheet<T> {
  private final TableViewer viewer;
  private final Class<T> rowType;
  private List<Column<T>> columns = List.of();
  private List<T> rows = List.of();
  private Optional<Column<T>> sortedBy = Optional.empty();
  private boolean descending;

  /**
   * One column.
   *
   * @param copied the text for the clipboard, which has every digit
   */
  record Column<T>(
      String title, Function<T, String> shown, Function<T, String> copied, Comparator<T> order) {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

    /** Returns a column of text in which runs of digits sort by value: p2 before p10. */
    static <T> Column<T> text(String title, Function<T, String> text) {
      Function<T, String> padded =
          row ->
              DIGITS
                  .matcher(text.apply(row))
                  .replaceAll(run -> "0".repeat(9 - run.group().length()) + run.group());
      return new Column<>(title, text, text, Comparator.comparing(padded));
    }

    /** Returns a column of numbers, in which NaN leaves the cell empty. */
    static <T> Column<T> number(String title, int digits, ToDoubleFunction<T> value) {
      return new Column<>(
          title,
          row ->
              Double.isNaN(value.applyAsDouble(row))
                  ? ""
                  : Decimals.padded(value.applyAsDouble(row), digits),
          row ->
              Double.isNaN(value.applyAsDouble(row))
                  ? ""
                  : Decimals.exact(value.applyAsDouble(row)),
          Comparator.comparingDouble(value));
    }
  }

  Sheet(Composite parent, Class<T> rowType) {
    this.rowType = rowType;
    viewer = new TableViewer(parent, SWT.MULTI | SWT.FULL_SELECTION);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.setUseHashlookup(false);
    Theme.onPaper(table()).setHeaderVisible(true);
    table().setHeaderBackground(Theme.paper());
    table().setHeaderForeground(Theme.muted());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(table());
  }

  Table table() {
    return viewer.getTable();
  }

  /** Shows rows. The columns are kept, with their sorting, while their titles stay the same. */
  void show(List<Column<T>> newColumns, List<T> newRows) {
    boolean sameColumns = titles(columns).equals(titles(newColumns));
    if (!sameColumns) {
      viewer.setInput(List.of());
      Arrays.stream(table().getColumns()).forEach(TableColumn::dispose);
      columns = newColumns;
      sortedBy = Optional.empty();
      columns.forEach(this::addColumn);
    }
    if (!sameColumns || !rows.equals(newRows)) {
      rows = newRows;
      fill();
      fitColumns();
    }
  }

  /** Returns the selected rows. */
  List<T> selection() {
    return Arrays.stream(table().getSelection()).map(item -> rowType.cast(item.getData())).toList();
  }

  /** Selects the row that passes a test, unless it is among those selected. */
  void select(Predicate<T> test) {
    if (selection().stream().noneMatch(test)) {
      viewer.setSelection(
          new StructuredSelection(rows.stream().filter(test).limit(1).toList()), true);
    }
  }

  /** Returns the heading and some rows as text. */
  String text(List<T> chosen) {
    StringBuilder text = new StringBuilder(String.join("\t", titles(columns))).append('\n');
    for (T row : chosen) {
      text.append(
              columns.stream()
                  .map(column -> column.copied().apply(row))
                  .collect(Collectors.joining("\t")))
          .append('\n');
    }
    return text.toString();
  }

  /** Adds the actions that copy to a menu. */
  void fill(IMenuManager menu) {
    menu.add(Ui.action("&Copy the Selected Rows", () -> Ui.copy(text(selection()))));
    menu.add(Ui.action("Copy the &Table", () -> Ui.copy(text(sorted()))));
  }

  /** Connects the Edit menu of a view to this table. */
  void serve(IActionBars bars) {
    bars.setGlobalActionHandler(
        ActionFactory.COPY.getId(),
        Ui.action("&Copy", () -> Ui.copy(text(selection().isEmpty() ? sorted() : selection()))));
    bars.setGlobalActionHandler(
        ActionFactory.SELECT_ALL.getId(), Ui.action("Select &All", table()::selectAll));
  }

  private List<T> sorted() {
    return sortedBy
        .map(
            column ->
                rows.stream()
                    .sorted(descending ? column.order().reversed() : column.order())
                    .toList())
        .orElse(rows);
  }

  private void fill() {
    viewer.setInput(sorted());
  }

  private void addColumn(Column<T> column) {
    TableViewerColumn view = new TableViewerColumn(viewer, SWT.LEFT);
    view.setLabelProvider(
        ColumnLabelProvider.createTextProvider(row -> column.shown().apply(rowType.cast(row))));
    view.getColumn().setText(Ui.literal(column.title()));
    view.getColumn()
        .addListener(
            SWT.Selection,
            event -> {
              descending = sortedBy.equals(Optional.of(column)) && !descending;
              sortedBy = Optional.of(column);
              table().setSortColumn(view.getColumn());
              table().setSortDirection(descending ? SWT.DOWN : SWT.UP);
              ISelection selected = viewer.getSelection();
              fill();
              viewer.setSelection(selected, true);
            });
  }

  /** Measures the text itself, because packing a column sees only the rows that were drawn. */
  private void fitColumns() {
    GC gc = new GC(table());
    try {
      for (int i = 0; i < columns.size(); i++) {
        Column<T> column = columns.get(i);
        String longest =
            rows.stream()
                .map(column.shown())
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        table()
            .getColumn(i)
            .setWidth(
                Math.max(gc.textExtent(longest).x + 16, gc.textExtent(column.title()).x + 34));
      }
    } finally {
      gc.dispose();
    }
  }

  private static <T> List<String> titles(List<Column<T>> columns) {
    return columns.stream().map(Column::title).toList();
  }
}
