package org.cuspoid.ui.internal.form;

import java.util.Arrays;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Edits what a containment reference holds, and rebuilds itself when that changes. */
abstract class ReferenceEditor {
  protected final Forms forms;
  protected final EObject owner;
  protected final EReference reference;
  protected final Composite area;
  private boolean outdated;

  ReferenceEditor(Forms forms, Composite parent, EObject owner, EReference reference) {
    this.forms = forms;
    this.owner = owner;
    this.reference = reference;
    area = forms.grid(parent, 1);
    Adapter watcher =
        new AdapterImpl() {
          @Override
          public void notifyChanged(Notification change) {
            if (change.getFeature() == reference && !outdated) {
              outdated = true;
              // The control that made the change is still handling its event.
              Ui.later(area, ReferenceEditor.this::refresh);
            }
          }
        };
    owner.eAdapters().add(watcher);
    area.addListener(SWT.Dispose, event -> owner.eAdapters().remove(watcher));
  }

  /** Creates the controls in the empty area. */
  abstract void fill();

  /** Gives the focus to the control that the user is likely to want after a change. */
  abstract void focus();

  final void rebuild() {
    Arrays.stream(area.getChildren()).forEach(Control::dispose);
    fill();
  }

  private void refresh() {
    outdated = false;
    boolean focused = false;
    for (Control control = area.getDisplay().getFocusControl();
        control != null;
        control = control.getParent()) {
      focused |= control == area;
    }
    rebuild();
    forms.showIssues();
    Forms.reflow(area);
    if (focused) {
      focus();
    }
  }
}
