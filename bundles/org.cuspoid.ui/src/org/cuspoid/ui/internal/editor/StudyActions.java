package org.cuspoid.ui.internal.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Connects the Edit menu to the study editor that is in front. */
public final class StudyActions extends EditorActionBarContributor {
  @Override
  public void setActiveEditor(IEditorPart part) {
    if (part instanceof StudyEditor editor) {
      editor.editActions().forEach(getActionBars()::setGlobalActionHandler);
      getActionBars().updateActionBars();
    }
  }
}
