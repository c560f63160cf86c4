package org.cuspoid.ui.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.figure.internal.chart.Figure;
import org.cuspoid.figure.internal.plots.Cut;
import org.cuspoid.figure.internal.plots.FieldPlots;
import org.cuspoid.ui.internal.run.Place;
import org.cuspoid.ui.internal.run.Results;
import org.eclipse.swt.widgets.Scale;

/** The solution, its kernel vector and the higher jets at the selected place. */
public final class SolutionView extends ChartView {
  private static final List<String> AXES = List.of("x", "y", "z");

  private Picker<Quantity> quantity;
  private Picker<String> field;
  private Picker<String> across;
  private Scale depth;
  private boolean depthChosen;

  /** The state, whose jet name is empty, or one of its jets. */
  private record Quantity(String name, String jet, Snapshot values) {}

  @Override
  void createOptions(OptionBar bar) {
    quantity = bar.picker("Show", Quantity::name);
    field = bar.picker("Field", Function.identity());
    across = bar.picker("Cut across", Function.identity());
    depth = bar.slider("Where the cut lies", () -> depthChosen = true);
  }

  @Override
  Optional<Figure> figure(Results results, Optional<Place> selection) {
    return selection.flatMap(place -> place.state().map(state -> figure(place, state)));
  }

  @Override
  String whyNoFigure() {
    return "Select a point to see its solution. On very fine grids only located points keep theirs.";
  }

  private Figure figure(Place place, Snapshot state) {
    List<Quantity> quantities = new ArrayList<>();
    quantities.add(
        new Quantity(state.fields().size() == 1 ? state.fields().getFirst() : "state", "", state));
    place
        .point()
        .ifPresent(
            point -> {
              List<String> names = FieldPlots.jetNames(point);
              for (int k = 0; k < names.size(); k++) {
                quantities.add(new Quantity(names.get(k), names.get(k), point.jets().get(k)));
              }
            });
    // On a trivial branch it is the kernel that tells the points apart.
    boolean trivial = place.measures().max() == 0 && quantities.size() > 1;
    Quantity shown = quantity.offer(quantities, quantities.get(trivial ? 1 : 0));
    boolean solid = FieldPlots.dimension(state) == 3;
    OptionBar.include(depth, solid);
    int axis = AXES.indexOf(across.offer(solid ? AXES : List.of("z"), "z"));
    if (!depthChosen) {
      Cut telling = Cut.telling(shown.values());
      depth.setSelection(
          (int) Math.round(100 * (telling.axis() == axis ? telling : Cut.MIDDLE).fraction()));
    }
    List<Figure> figures =
        FieldPlots.of(shown.values(), shown.jet(), new Cut(axis, depth.getSelection() / 100.0));
    List<String> fields = state.fields().subList(0, figures.size());
    return figures.get(fields.indexOf(field.offer(fields)));
  }
}
