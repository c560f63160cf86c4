package org.cuspoid.ui.internal.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** A drop-down choice. It keeps the user's pick by name while the options change under it. */
final class Picker<T> {
  private final ToolItem item;
  private final String caption;
  private final Function<T, String> naming;
  private List<T> options = List.of();
  private Optional<String> picked = Optional.empty();
  private String shown = "";

  Picker(ToolBar bar, String caption, Function<T, String> naming, Runnable onPick) {
    this.caption = caption;
    this.naming = naming;
    item = Theme.unstyled(new ToolItem(bar, SWT.PUSH));
    item.setForeground(Theme.ink());
    Menu menu =
        Ui.menu(
            bar,
            manager ->
                options.stream().map(naming).forEach(name -> manager.add(option(name, onPick))));
    bar.setMenu(menu);
    item.addListener(SWT.Selection, event -> Ui.dropDown(menu, bar));
  }

  /** Offers options, and returns the user's pick if it is among them, or else the default. */
  T offer(List<T> offered, T byDefault) {
    options = offered;
    T choice =
        offered.stream()
            .filter(option -> picked.equals(Optional.of(naming.apply(option))))
            .findFirst()
            .orElse(byDefault);
    if (!shown.equals(naming.apply(choice))) {
      shown = naming.apply(choice);
      item.setText(Ui.literal(caption + ": " + shown + " ▾"));
      item.getParent().requestLayout();
    }
    OptionBar.include(item.getParent(), offered.size() > 1);
    return choice;
  }

  /** Offers options of which the first is the default. */
  T offer(List<T> offered) {
    return offer(offered, offered.getFirst());
  }

  /** Goes back to the default. */
  void forget() {
    picked = Optional.empty();
  }

  private Action option(String name, Runnable onPick) {
    Action option =
        new Action(Ui.menuText(name), IAction.AS_RADIO_BUTTON) {
          @Override
          public void run() {
            if (isChecked()) {
              picked = Optional.of(name);
              onPick.run();
            }
          }
        };
    option.setChecked(name.equals(shown));
    return option;
  }
}
