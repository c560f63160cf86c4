package org.cuspoid.ui.internal.view;

import java.util.ArrayList;
import java.util.List;
import org.cuspoid.ui.internal.Theme;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;

/** Read-only text with headings, which can be selected and copied. */
final class Prose {
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();

  /** Returns a widget for such text that fills a grid. */
  static StyledText widget(Composite parent, int style) {
    StyledText widget = Theme.onPaper(new StyledText(parent, SWT.READ_ONLY | SWT.V_SCROLL | style));

    widget.setMargins(10, 8, 8, 8);
    widget.setLineSpacing(2);
    widget.setAlwaysShowScrollBars(false);
    widget.setCaret(null);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(widget);
    return widget;
  }

  Prose heading(String heading) {
    text.append(text.isEmpty() ? "" : "\n");
    return styled(heading + "\n", Theme.ink(), SWT.BOLD);
  }

  Prose fact(String name, String value) {
    return styled(name + "\t", Theme.muted(), SWT.NORMAL).line(value, Theme.ink());
  }

  Prose line(String line, Color colour) {
    return styled(line + "\n", colour, SWT.NORMAL);
  }

  Prose formula(String line) {
    line(line, Theme.ink());
    styles.getLast().font = JFaceResources.getTextFont();
    return this;
  }

  Prose styled(String words, Color colour, int fontStyle) {
    styles.add(new StyleRange(text.length(), words.length(), colour, null, fontStyle));
    text.append(words);
    return this;
  }

  /** Shows the text. If it is there already, the scrolling and the selection stay. */
  void applyTo(StyledText widget) {
    if (!widget.getText().contentEquals(text)) {
      widget.setText(text.toString());
      widget.setStyleRanges(styles.toArray(StyleRange[]::new));
    }
  }
}
