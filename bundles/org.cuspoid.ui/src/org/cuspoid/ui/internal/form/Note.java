package org.cuspoid.ui.internal.form;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A line of help under a field or list, which gives way to what is wrong there. */
final class Note {
  private final Label label;
  private final String help;
  private final Map<Object, String> messages = new LinkedHashMap<>();

  Note(Composite parent, String help) {
    this.help = help;
    label = Theme.unstyled(new Label(parent, SWT.WRAP));
    GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(label);
    refresh();
  }

  Control control() {
    return label;
  }

  /** Shows or withdraws the complaint of one source. */
  void show(Object source, Optional<String> message) {
    String before =
        message.isPresent() ? messages.put(source, message.get()) : messages.remove(source);
    if (!label.isDisposed() && !message.equals(Optional.ofNullable(before))) {
      refresh();
      Forms.reflow(label);
    }
  }

  private void refresh() {
    String text =
        messages.isEmpty()
            ? help
            : messages.values().stream().distinct().collect(Collectors.joining("\n"));
    label.setText(Ui.literal(text));
    label.setForeground(messages.isEmpty() ? Theme.muted() : Theme.error());
    Ui.include(label, !text.isEmpty());
  }
}
