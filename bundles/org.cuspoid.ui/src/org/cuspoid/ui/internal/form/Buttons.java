package org.cuspoid.ui.internal.form;

import org.cuspoid.ui.internal.Icon;
import org.cuspoid.ui.internal.Theme;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ImageHyperlink;

/** The small, flat controls of forms. */
public final class Buttons {
  private Buttons() {}

  /** Adds an icon that can be clicked, or pressed with the keyboard. */
  public static ImageHyperlink icon(
      FormToolkit toolkit, Composite parent, Icon icon, String tip, Runnable task) {
    ImageHyperlink link = link(toolkit, parent, icon, "", task);
    link.setText(null);
    link.setToolTipText(tip);
    return link;
  }

  /** Adds a link with an icon. */
  public static ImageHyperlink link(
      FormToolkit toolkit, Composite parent, Icon icon, String text, Runnable task) {
    ImageHyperlink link = Theme.unstyled(new ImageHyperlink(parent, SWT.NONE));
    toolkit.adapt(link, true, true);
    link.setForeground(Theme.accent());
    link.setUnderlined(true);
    link.setBackground(null);
    link.setImage(icon.image());
    link.setText(text);
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> task.run()));
    GridDataFactory.swtDefaults().applyTo(link);
    return link;
  }
}
