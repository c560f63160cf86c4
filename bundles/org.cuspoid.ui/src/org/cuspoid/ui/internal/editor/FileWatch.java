package org.cuspoid.ui.internal.editor;

import java.io.IOException;
import org.cuspoid.ui.internal.StudyFiles;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.workingcopy.WorkingCopy;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IFileEditorInput;

/** Keeps an editor in step with its file when something else changes, moves or deletes it. */
final class FileWatch {
  private final StudyEditor editor;
  private final WorkingCopy workingCopy;
  private final Control lifetime;
  private boolean asking;

  FileWatch(StudyEditor editor, Control lifetime) {
    this.editor = editor;
    this.lifetime = lifetime;
    workingCopy = editor.workingCopy();
    IResourceChangeListener onResources = this::resourcesChanged;
    Listener onReturn = event -> Ui.later(lifetime, this::catchUp);
    Shell window = editor.getSite().getShell();
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(onResources, IResourceChangeEvent.POST_CHANGE);
    window.addListener(SWT.Activate, onReturn);
    lifetime.addListener(
        SWT.Dispose,
        event -> {
          ResourcesPlugin.getWorkspace().removeResourceChangeListener(onResources);
          if (!window.isDisposed()) {
            window.removeListener(SWT.Activate, onReturn);
          }
        });
  }

  /** Takes in what happened to the study and its mesh while the user was elsewhere. */
  void catchUp() {
    reconcile();
    workingCopy.recheck();
  }

  /** Takes in an outside change. Returns false if the user is still being asked about one. */
  boolean reconcile() {
    if (asking) {
      return false;
    }
    String text;
    try {
      text = StudyFiles.read(workingCopy.file());
    } catch (IOException unreadable) {
      // The editor now holds the only good copy, and saving puts it back.
      return true;
    }
    if (!text.equals(workingCopy.savedText())) {
      if (!workingCopy.isDirty() || text.equals(workingCopy.text()) || prefersFile()) {
        workingCopy.reload(text);
      } else {
        workingCopy.stored(workingCopy.file(), text);
      }
      StudyFiles.refresh(workingCopy.file());
    }
    return true;
  }

  private boolean prefersFile() {
    asking = true;
    try {
      return 0
          == MessageDialog.open(
              MessageDialog.QUESTION,
              lifetime.getShell(),
              "The file has changed",
              editor.getPartName()
                  + " was changed outside this editor, which has unsaved edits. If you load the file, Undo brings your edits back.",
              SWT.NONE,
              "&Load the File",
              "&Keep My Edits");
    } finally {
      asking = false;
    }
  }

  private void resourcesChanged(IResourceChangeEvent event) {
    if (!(editor.getEditorInput() instanceof IFileEditorInput input)) {
      return;
    }
    IResourceDelta delta = event.getDelta().findMember(input.getFile().getFullPath());
    if (delta == null) {
      return;
    }
    if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
      IFile moved = ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath());
      Ui.later(lifetime, () -> editor.movedTo(moved));
    } else if (delta.getKind() == IResourceDelta.REMOVED) {
      Ui.later(lifetime, this::closeUnlessDirty);
    } else if ((delta.getFlags() & IResourceDelta.CONTENT) != 0) {
      Ui.later(lifetime, this::reconcile);
    }
  }

  private void closeUnlessDirty() {
    if (!workingCopy.isDirty()) {
      editor.close(false);
    }
  }
}
