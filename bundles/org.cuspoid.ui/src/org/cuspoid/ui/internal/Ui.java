package org.cuspoid.ui.internal;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Small services of the running workbench. */
public final class Ui {
  private Ui() {}

  /** Runs a task on the display thread, unless the workbench has closed by then. */
  public static void later(Runnable task) {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench
          .getDisplay()
          .asyncExec(
              () -> {
                if (!workbench.isClosing()) {
                  task.run();
                }
              });
    }
  }

  /** Runs a task on the display thread, unless the widget is gone by then. */
  public static void later(Widget owner, Runnable task) {
    later(
        () -> {
          if (!owner.isDisposed()) {
            task.run();
          }
        });
  }

  /** Returns the page of the window in front. */
  public static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    return (active == null ? workbench.getWorkbenchWindows()[0] : active).getActivePage();
  }

  /** Runs a task whenever a part comes into sight, for as long as a widget lasts. */
  public static void onVisible(IWorkbenchPart part, Widget lifetime, Runnable task) {
    IPartListener2 listener =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference shown) {
            if (shown.getPart(false) == part) {
              task.run();
            }
          }
        };
    IWorkbenchPage page = part.getSite().getPage();
    page.addPartListener(listener);
    lifetime.addListener(SWT.Dispose, event -> page.removePartListener(listener));
  }

  /** Writes a line in the status bar, for as long as the part in front stays there. */
  public static void status(String text) {
    switch (page().getActivePart()) {
      case IEditorPart editor ->
          editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(text);
      case IViewPart view ->
          view.getViewSite().getActionBars().getStatusLineManager().setMessage(text);
      case null, default -> {}
    }
  }

  /** Tells the user why what was asked for could not be done. */
  public static void refuse(String title, String reason) {
    MessageDialog.openError(page().getWorkbenchWindow().getShell(), title, reason);
  }

  /** Returns an action that runs a task. */
  public static Action action(String label, Runnable task) {
    return new Action(label) {
      @Override
      public void run() {
        task.run();
      }
    };
  }

  /** Returns an action with an icon that runs a task. */
  public static Action action(String label, Icon icon, Runnable task) {
    Action action = action(label, task);
    action.setImageDescriptor(icon.descriptor());
    return action;
  }

  /** Returns a menu for a control, filled anew each time that it opens. */
  public static Menu menu(Control owner, IMenuListener filler) {
    MenuManager manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(filler);
    owner.addListener(SWT.Dispose, event -> manager.dispose());
    return manager.createContextMenu(owner);
  }

  /** Opens a menu below a control. */
  public static void dropDown(Menu menu, Control anchor) {
    menu.setLocation(anchor.toDisplay(0, anchor.getSize().y));
    menu.setVisible(true);
  }

  /** Shows a child of a grid layout, or takes it out of the layout. */
  public static void include(Control control, boolean included) {
    ((GridData) control.getLayoutData()).exclude = !included;
    control.setVisible(included);
  }

  /** Puts text on the clipboard. */
  public static void copy(String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  /** Returns a line of a menu that only informs. */
  public static Action remark(String text) {
    Action remark = action(menuText(text), () -> {});
    remark.setEnabled(false);
    return remark;
  }

  /** Keeps a user's text whole in a menu, where what follows the last @ is an accelerator. */
  public static String menuText(String text) {
    return literal(text) + (text.contains("@") ? "@" : "");
  }

  /** Keeps an ampersand in a user's text from being read as a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }
}
