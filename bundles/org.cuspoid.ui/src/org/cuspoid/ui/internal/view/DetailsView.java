package org.cuspoid.ui.internal.view;

import java.util.List;
import java.util.Optional;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.figure.internal.plots.TestPlots;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.ui.internal.Decimals;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.form.Captions;
import org.cuspoid.ui.internal.run.Place;
import org.cuspoid.ui.internal.run.PlaceMenu;
import org.cuspoid.ui.internal.run.Results;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** All that is known of the selected place, and how far it can be trusted. */
public final class DetailsView extends ResultView {
  private static final int DIGITS = 11;

  private StyledText text;

  @Override
  void createContent(Composite parent) {
    text = Prose.widget(parent, SWT.WRAP);
    text.setTabStops(new int[] {text.getLineHeight() * 6});
    text.setWrapIndent(0);
    text.setMenu(
        Ui.menu(
            text,
            menu -> {
              session().ifPresent(session -> PlaceMenu.fill(menu, session));
              menu.add(Ui.action("&Copy All", () -> Ui.copy(text.getText())));
            }));
  }

  @Override
  Optional<String> show(Results results, Optional<Place> selection) {
    selection.ifPresent(place -> describe(results, place).applyTo(text));
    return selection.isPresent() ? Optional.empty() : Optional.of("Select a point in any view.");
  }

  private static Prose describe(Results results, Place place) {
    Prose prose =
        new Prose()
            .heading(Captions.capitalised(place.name()))
            .line(place.reference(), Theme.muted());
    place.point().ifPresent(point -> addDoubts(prose, point));
    Optional<double[]> errors = place.point().flatMap(PointResult::errorEstimate);
    for (int i = 0; i < place.parameters().length; i++) {
      prose.fact(results.parameters().get(i), Decimals.rounded(place.parameters()[i], DIGITS));
      if (errors.isPresent() && errors.get()[i] > 0) {
        prose.line("\t± " + Decimals.rounded(errors.get()[i], 2), Theme.muted());
      }
    }
    prose.fact("max |u|", Decimals.rounded(place.measures().max(), 8));
    if (!place.grid().isEmpty()) {
      prose.fact("Grid", place.grid());
    }
    prose.fact(
        "Unstable", place.unstableModes() + (place.unstableModes() == 1 ? " mode" : " modes"));
    place
        .point()
        .ifPresentOrElse(
            point -> addPoint(prose, point),
            () -> addSample(prose, place.position().orElseThrow()));
    results
        .convergence(place)
        .ifPresent(convergence -> addLimit(prose, results.parameters(), convergence));
    return prose;
  }

  private static void addDoubts(Prose prose, PointResult point) {
    boolean sound = point.trust() == PointResult.Trust.SOUND;
    if (!sound) {
      prose.styled("In doubt: " + PointsView.trust(point) + "\n", Theme.warning(), SWT.BOLD);
    }
    point.remarks().forEach(remark -> prose.line(remark, sound ? Theme.muted() : Theme.warning()));
  }

  private static void addPoint(Prose prose, PointResult point) {
    prose.fact("Kernel", "dimension " + point.kernelDimension());
    point
        .leadingDerivative()
        .ifPresent(
            value -> {
              prose.fact(derivative(point.type()), Decimals.rounded(value, 8));
              if (point.signature() != 0) {
                prose.fact("Signature", value > 0 ? "positive" : "negative");
              }
            });
    prose
        .fact("Residual", Decimals.rounded(point.residual(), 2))
        .fact("Trust", PointsView.trust(point));
    if (!point.tests().isEmpty()) {
      prose.heading("Tests (and their noise)");
    }
    for (TestValue test : point.tests()) {
      prose.styled(TestPlots.name(test) + "\t", Theme.muted(), SWT.NORMAL);
      String verdict = test.isClose() ? " close" : "";
      prose.line(
          Decimals.rounded(test.value(), 2)
              + " ("
              + Decimals.rounded(test.noise(), 1)
              + ")"
              + verdict,
          test.isClose() ? Theme.warning() : test.vanishes() ? Theme.muted() : Theme.ink());
    }
  }

  private static void addSample(Prose prose, Place.OnCurve position) {
    position
        .sample()
        .test()
        .ifPresent(
            value -> prose.fact(derivative(position.curve().type()), Decimals.rounded(value, 8)));
    position
        .sample()
        .eigenvalue()
        .ifPresent(value -> prose.fact("Eigenvalue", Decimals.rounded(value, 8)));
    if (position
        .sample()
        .state()
        .filter(state -> state.geometry() instanceof Geometry.Finite)
        .isEmpty()) {
      prose.line(
          "\nThese values hold on this grid. For an error estimate, right-click and refine.",
          Theme.muted());
    }
  }

  private static void addLimit(Prose prose, List<String> parameters, Convergence convergence) {
    if (convergence.order().isPresent() || convergence.limit().isPresent()) {
      prose.heading("Limit of the refinement");
    }
    convergence.order().ifPresent(order -> prose.fact("Order", Decimals.rounded(order, 3)));
    convergence
        .limit()
        .ifPresent(
            limit -> {
              for (int i = 0; i < limit.length; i++) {
                prose.fact(parameters.get(i), Decimals.rounded(limit[i], 9));
              }
            });
  }

  private static String derivative(Singularity type) {
    return TestPlots.derivative(type.order() + 1);
  }
}
