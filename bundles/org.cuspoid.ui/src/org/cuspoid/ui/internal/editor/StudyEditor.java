package org.cuspoid.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ListResourceBundle;
import java.util.Map;
import java.util.Optional;
import org.cuspoid.model.Issue;
import org.cuspoid.model.study.Problem;
import org.cuspoid.model.study.Step;
import org.cuspoid.ui.internal.CuspoidPlugin;
import org.cuspoid.ui.internal.Markers;
import org.cuspoid.ui.internal.StudyFiles;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.run.Inspector;
import org.cuspoid.ui.internal.workingcopy.WorkingCopy;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IFindReplaceTarget;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.FindReplaceAction;

/** The editor of a study file: two pages of forms and the source, with one undo history. */
public final class StudyEditor extends FormEditor implements IGotoMarker {
  /** The editor's identifier. */
  public static final String ID = "org.cuspoid.ui.editor";

  private final Action undo = Ui.action("&Undo", () -> history().undo());
  private final Action redo = Ui.action("&Redo", () -> history().redo());
  private WorkingCopy workingCopy;
  private FileWatch watch;
  private SourcePage source;
  private WorkflowPage workflow;

  /** Opens a study, or brings its editor to the front. */
  public static StudyEditor open(Path file) throws PartInitException {
    IEditorPart part = IDE.openEditor(Ui.page(), file.toUri(), ID, true);
    if (part instanceof StudyEditor editor) {
      return editor;
    }
    throw new PartInitException(file + " cannot be opened as a study.");
  }

  /** Returns the study as it is being edited. */
  public WorkingCopy workingCopy() {
    return workingCopy;
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    Path file =
        StudyFiles.path(input)
            .orElseThrow(
                () -> new PartInitException("Only a study in a local file can be edited."));
    try {
      workingCopy = new WorkingCopy(file, StudyFiles.read(file));
    } catch (IOException e) {
      throw new PartInitException(Status.warning(StudyFiles.explain(file, e)));
    }
    setPartName(input.getName());
  }

  @Override
  protected void addPages() {
    source = new SourcePage(this);
    workflow = new WorkflowPage(this);
    try {
      addPage(new ProblemPage(this));
      addPage(workflow);
      addPage(source);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
    watch = new FileWatch(this, getContainer());
    workingCopy.changed().add(getContainer(), this::changed);
    workingCopy
        .checked()
        .add(
            getContainer(),
            () ->
                inspector()
                    .session(workingCopy.file())
                    .compareWith(Optional.of(workingCopy.text())));
    getContainer().addListener(SWT.Dispose, event -> inspector().leave(workingCopy.file()));
    Ui.onVisible(this, getContainer(), () -> inspector().inspect(workingCopy.file()));
    StudyFiles.resource(workingCopy.file()).ifPresent(Markers::update);
    inspector().inspect(workingCopy.file());
    changed();
  }

  @Override
  public boolean isDirty() {
    return workingCopy != null && workingCopy.isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (!save() && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  /** Writes the study if it has changed, or tells the user why not and returns false. */
  public boolean save() {
    return watch.reconcile() && saveTo(workingCopy.file());
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    SaveAsDialog dialog = new SaveAsDialog(getSite().getShell());
    StudyFiles.resource(workingCopy.file())
        .ifPresentOrElse(dialog::setOriginalFile, () -> dialog.setOriginalName(getPartName()));
    if (dialog.open() == Window.OK) {
      IFile target = ResourcesPlugin.getWorkspace().getRoot().getFile(dialog.getResult());
      if (saveTo(target.getLocation().toPath())) {
        movedTo(target);
      }
    }
  }

  @Override
  public void setFocus() {
    super.setFocus();
    inspector().inspect(workingCopy.file());
    Ui.later(getContainer(), watch::catchUp);
  }

  @Override
  public void gotoMarker(IMarker marker) {
    setActivePage(SourcePage.ID);
    source.reveal(
        marker.getAttribute(IMarker.LINE_NUMBER, 1), marker.getAttribute(Markers.COLUMN, 1));
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == IFindReplaceTarget.class && source != null && source.isActive()) {
      return type.cast(source.findReplaceTarget());
    }
    return type == IEditingDomainProvider.class
        ? type.cast((IEditingDomainProvider) workingCopy::domain)
        : super.getAdapter(type);
  }

  /** Shows the form of a step. */
  public void reveal(Step step) {
    setActivePage(WorkflowPage.ID);
    workflow.select(step);
  }

  /** Shows the place of an error, in the forms if they can show it. */
  public void reveal(Issue issue) {
    EObject element = WorkingCopy.counterpart(issue.element(), workingCopy.study());
    while (element != null && !(element instanceof Step) && !(element instanceof Problem)) {
      element = element.eContainer();
    }
    if (!workingCopy.isComplete() || element == null) {
      revealLine(issue.line());
    } else if (element instanceof Step step) {
      reveal(step);
    } else {
      setActivePage(ProblemPage.ID);
    }
  }

  void revealLine(int line) {
    setActivePage(SourcePage.ID);
    source.reveal(line, 1);
  }

  void movedTo(IFile file) {
    workingCopy.stored(file.getLocation().toPath(), workingCopy.savedText());
    setInputWithNotify(new FileEditorInput(file));
    setPartName(file.getName());
    inspector().inspect(workingCopy.file());
  }

  Map<String, IAction> editActions() {
    Action find =
        Ui.action(
            "&Find/Replace…",
            () -> {
              setActivePage(SourcePage.ID);
              new FindReplaceAction(new NoLabels(), null, this).run();
            });
    return Map.of(
        ActionFactory.UNDO.getId(),
        undo,
        ActionFactory.REDO.getId(),
        redo,
        ActionFactory.FIND.getId(),
        find);
  }

  private static Inspector inspector() {
    return CuspoidPlugin.get().inspector();
  }

  private CommandStack history() {
    return workingCopy.domain().getCommandStack();
  }

  private boolean saveTo(Path file) {
    if (workingCopy.unreadInput().isPresent()) {
      Ui.refuse("A field cannot be read", workingCopy.unreadInput().get());
      return false;
    }
    if (file.equals(workingCopy.file()) && !workingCopy.isDirty() && Files.exists(file)) {
      return true;
    }
    try {
      workingCopy.type(StudyFiles.declaringUtf8(workingCopy.text()));
      StudyFiles.write(file, workingCopy.text());
      workingCopy.stored(file, workingCopy.text());
      return true;
    } catch (IOException e) {
      Ui.refuse("The study was not saved", StudyFiles.explain(file, e));
      return false;
    }
  }

  private void changed() {
    undo.setEnabled(history().canUndo());
    undo.setText(history().canUndo() ? "&Undo " + history().getUndoCommand().getLabel() : "&Undo");
    redo.setEnabled(history().canRedo());
    redo.setText(history().canRedo() ? "&Redo " + history().getRedoCommand().getLabel() : "&Redo");
    getEditorSite().getActionBars().getStatusLineManager().setMessage(null);
    editorDirtyStateChanged();
  }

  private static final class NoLabels extends ListResourceBundle {
    @Override
    protected Object[][] getContents() {
      return new Object[0][];
    }
  }
}
