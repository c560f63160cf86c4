package org.cuspoid.ui.internal;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Callbacks on the display thread, each of which lasts as long as a widget. */
public final class Listeners {
  private final ListenerList<Runnable> callbacks = new ListenerList<>(ListenerList.IDENTITY);

  /** Calls back at every change until the owner is disposed. */
  public void add(Widget owner, Runnable callback) {
    Runnable guarded =
        () -> {
          if (!owner.isDisposed()) {
            callback.run();
          }
        };
    callbacks.add(guarded);
    owner.addListener(SWT.Dispose, event -> callbacks.remove(guarded));
  }

  /** Announces a change. */
  public void fire() {
    callbacks.forEach(callback -> SafeRunner.run(callback::run));
  }
}
