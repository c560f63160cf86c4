package org.cuspoid.ui.internal.view;

import java.util.function.Function;
import org.cuspoid.ui.internal.Icon;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The slim row above a picture, with its choices on the left and its tools on the right. */
final class OptionBar {
  private final Composite choices;
  private final ToolBar tools;
  private final Runnable onChoice;

  OptionBar(Composite parent, Runnable onChoice) {
    this.onChoice = onChoice;
    Composite row = ResultView.pane(parent);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 1).applyTo(row);
    choices = ResultView.pane(row);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(choices);
    RowLayoutFactory.fillDefaults().center(true).spacing(2).applyTo(choices);
    tools = toolBar(row);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(tools);
  }

  /** Adds a choice among things that have names. */
  <T> Picker<T> picker(String caption, Function<T, String> naming) {
    ToolBar bar = toolBar(choices);
    bar.setLayoutData(new RowData());
    return new Picker<>(bar, caption, naming, onChoice);
  }

  /** Adds a slider from 0 to 100. */
  Scale slider(String tip, Runnable onMove) {
    Scale slider = Theme.unstyled(new Scale(choices, SWT.HORIZONTAL));

    slider.setToolTipText(tip);
    slider.setLayoutData(new RowData(130, SWT.DEFAULT));
    slider.addListener(
        SWT.Selection,
        event -> {
          onMove.run();
          onChoice.run();
        });
    return slider;
  }

  /** Adds a button. */
  void tool(Icon icon, String tip, Runnable task) {
    ToolItem item = Theme.unstyled(new ToolItem(tools, SWT.PUSH));
    item.setImage(icon.image());
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> task.run());
  }

  /** Adds the button that offers exports. */
  void exports(IMenuListener filler) {
    Menu menu = Ui.menu(tools, filler);
    tool(Icon.EXPORT, "Export", () -> Ui.dropDown(menu, tools));
  }

  /** Shows or hides one of the choices. */
  static void include(Control choice, boolean included) {
    if (choice.getVisible() != included) {
      ((RowData) choice.getLayoutData()).exclude = !included;
      choice.setVisible(included);
      choice.requestLayout();
    }
  }

  private static ToolBar toolBar(Composite parent) {
    return Theme.onPaper(new ToolBar(parent, SWT.FLAT | SWT.RIGHT));
  }
}
