package org.cuspoid.ui.internal.view;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cuspoid.model.study.Source;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.equations.Equations;
import org.cuspoid.study.internal.store.Content;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.run.Exports;
import org.cuspoid.ui.internal.run.Place;
import org.cuspoid.ui.internal.run.Results;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** The equations that define a point of the selected order, as text or LaTeX. */
public final class EquationsView extends ResultView {
  private static final int ALWAYS_OFFERED = 8;

  private Picker<Integer> order;
  private Picker<Equations.Form> form;
  private StyledText text;
  private Equations shown;
  private List<Object> shownFor = List.of();
  private int selectedOrder;

  @Override
  void createContent(Composite parent) {
    OptionBar bar = new OptionBar(parent, this::refresh);
    order = bar.picker("Type", n -> Singularity.cuspoid(n).label());
    form = bar.picker("Form", choice -> choice.name().toLowerCase(Locale.ROOT));
    bar.exports(
        menu -> {
          menu.add(
              Exports.action(
                  "equations", new Exports.Format("as LaTeX", "tex", Content.of(shown.latex()))));
          menu.add(
              Exports.action(
                  "equations", new Exports.Format("as Text", "txt", Content.of(shown.text()))));
        });
    text = Prose.widget(parent, SWT.WRAP);
    text.setMenu(
        Ui.menu(
            text,
            menu -> {
              menu.add(Ui.action("Copy as &Text", () -> Ui.copy(shown.text())));
              menu.add(Ui.action("Copy as &LaTeX", () -> Ui.copy(shown.latex())));
            }));
  }

  @Override
  Optional<String> show(Results results, Optional<Place> selection) {
    Singularity type = selection.map(Place::type).orElse(Singularity.cuspoid(2));
    if (type.family() != Singularity.Family.A || type.order() > Equations.MAX_ORDER) {
      return Optional.of(
          "Equations are written for A1 to A"
              + Equations.MAX_ORDER
              + ". The selected point is "
              + type.label()
              + ".");
    }
    if (selectedOrder != type.order()) {
      selectedOrder = type.order();
      order.forget();
    }
    int n =
        order.offer(
            IntStream.rangeClosed(1, Math.max(ALWAYS_OFFERED, selectedOrder)).boxed().toList(),
            selectedOrder);
    boolean semilinear = results.problem().getEquation() instanceof Source;
    Equations.Form chosen =
        form.offer(
            List.of(Equations.Form.values()),
            semilinear ? Equations.Form.SEMILINEAR : Equations.Form.GENERAL);
    if (!shownFor.equals(List.of(n, chosen))) {
      shownFor = List.of(n, chosen);
      shown = Equations.of(n, chosen);
      typeset(shown.text()).applyTo(text);
    }
    return Optional.empty();
  }

  /** Blocks of formulas come first and the explanations after, since the view is low. */
  private static Prose typeset(String plain) {
    Map<Boolean, List<String>> blocks =
        Arrays.stream(plain.split("\n\n"))
            .collect(Collectors.partitioningBy(block -> block.contains("\n ")));
    Prose prose = new Prose().heading(blocks.get(false).getFirst());
    for (String line : String.join("\n", blocks.get(true)).lines().toList()) {
      if (line.startsWith(" ")) {
        prose.formula(line);
      } else {
        prose.line(line, Theme.accent());
      }
    }
    blocks.get(false).stream()
        .skip(1)
        .forEach(block -> prose.line("\n" + block.replace('\n', ' '), Theme.muted()));
    return prose;
  }
}
