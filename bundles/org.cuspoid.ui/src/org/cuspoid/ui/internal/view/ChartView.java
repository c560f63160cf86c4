package org.cuspoid.ui.internal.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cuspoid.figure.internal.chart.Figure;
import org.cuspoid.figure.internal.chart.Numbers;
import org.cuspoid.figure.internal.render.FigureFormat;
import org.cuspoid.study.internal.store.Content;
import org.cuspoid.ui.internal.Icon;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.chart.FigureChart;
import org.cuspoid.ui.internal.run.Exports;
import org.cuspoid.ui.internal.run.Place;
import org.cuspoid.ui.internal.run.PlaceMenu;
import org.cuspoid.ui.internal.run.Results;
import org.cuspoid.ui.internal.run.StudySession;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;

/** A view of one figure, which can be zoomed, clicked and exported. */
public abstract class ChartView extends ResultView {
  private FigureChart chart;
  private Optional<String> lastSelected = Optional.empty();

  /** Adds the view's choices. */
  abstract void createOptions(OptionBar bar);

  /** Returns the figure for the results, if they hold what it needs. */
  abstract Optional<? extends Figure> figure(Results results, Optional<Place> selection);

  /** Returns why there may be no figure, and how to get one. */
  abstract String whyNoFigure();

  /** Hears that another place was selected, before the figure is asked for. */
  void selectionChanged() {}

  /** Returns the widget that draws the figure. */
  public final FigureChart chart() {
    return chart;
  }

  /** Returns the view to how it first was. */
  void reset() {
    chart.fit();
  }

  @Override
  void createContent(Composite parent) {
    OptionBar bar = new OptionBar(parent, this::refresh);
    createOptions(bar);
    bar.tool(
        Icon.FIT,
        "Fit the picture (or double-click it). The wheel zooms, and dragging pans.",
        this::reset);
    bar.exports(this::fillExports);
    chart =
        new FigureChart(
            parent,
            reference -> session().ifPresent(session -> session.select(reference)),
            ChartView::readOut);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
    chart.setContextMenu(this::fillMenu);
  }

  @Override
  public void setFocus() {
    if (!chart.takeFocus()) {
      super.setFocus();
    }
  }

  @Override
  final Optional<String> show(Results results, Optional<Place> selection) {
    if (!lastSelected.equals(selection.map(Place::reference))) {
      lastSelected = selection.map(Place::reference);
      selectionChanged();
    }
    Optional<? extends Figure> figure = figure(results, selection);
    figure.ifPresent(shown -> chart.show(shown, session().orElseThrow().file(), selection));
    return figure.isPresent() ? Optional.empty() : Optional.of(whyNoFigure());
  }

  /** Returns the files that the picture on show can be saved as. */
  public final List<Exports.Format> formats() {
    Figure figure = chart.figure().orElseThrow();
    Content table = table(figure);
    return Arrays.stream(FigureFormat.values())
        .map(
            format ->
                new Exports.Format(
                    "as " + format.name(),
                    format.extension(),
                    format == FigureFormat.CSV ? table : out -> out.write(format.bytes(figure))))
        .toList();
  }

  /** Returns the numbers behind a figure. */
  Content table(Figure figure) {
    return out -> out.write(FigureFormat.CSV.bytes(figure));
  }

  private void fillExports(IMenuManager menu) {
    formats()
        .forEach(format -> menu.add(Exports.action(chart.figure().orElseThrow().title(), format)));
  }

  private void fillMenu(IMenuManager menu) {
    session().ifPresent(session -> PlaceMenu.fill(menu, session));
    menu.add(Ui.action("Fit the &Picture", Icon.FIT, this::reset));
    fillExports(menu);
  }

  private static Optional<String> readOut(String reference) {
    return session()
        .flatMap(StudySession::results)
        .flatMap(
            results ->
                results
                    .find(reference)
                    .map(
                        place -> {
                          StringBuilder text =
                              new StringBuilder(place.name() + "  " + place.reference());
                          for (int i = 0; i < place.parameters().length; i++) {
                            text.append('\n')
                                .append(results.parameters().get(i))
                                .append(" = ")
                                .append(Numbers.rounded(place.parameters()[i], 8));
                          }
                          text.append("\nmax |u| = ")
                              .append(Numbers.rounded(place.measures().max(), 6));
                          return text.append("\nunstable modes: ")
                              .append(place.unstableModes())
                              .toString();
                        }));
  }
}
