package org.cuspoid.ui.internal.run;

import java.util.Optional;
import org.cuspoid.study.internal.export.ExportFormat;
import org.cuspoid.ui.internal.CuspoidPlugin;
import org.cuspoid.ui.internal.StudyFiles;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The commands that run, resume and stop a study, and that open its report. */
public abstract class RunHandler extends AbstractHandler {

  /** Tells whether the command makes sense for a study. */
  abstract boolean appliesTo(StudySession session);

  /** Carries the command out. */
  abstract void apply(StudySession session, ExecutionEvent event) throws CoreException;

  @Override
  public boolean isEnabled() {
    return target().filter(this::appliesTo).isPresent();
  }

  @Override
  public Object execute(ExecutionEvent event) {
    Optional<StudySession> target = target().filter(this::appliesTo);
    try {
      if (target.isPresent()) {
        apply(target.get(), event);
      }
    } catch (CoreException e) {
      Ui.refuse("The study was not opened", e.getMessage());
    }
    return null;
  }

  /** Returns the study selected in the view in front, or else the one on show. */
  Optional<StudySession> target() {
    Inspector inspector = CuspoidPlugin.get().inspector();
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    if (window != null
        && window.getPartService().getActivePart() instanceof IViewPart
        && window.getSelectionService().getSelection() instanceof IStructuredSelection selection
        && selection.getFirstElement() instanceof IFile file
        && StudyFiles.isStudy(file)
        && file.getLocation() != null) {
      return Optional.of(inspector.session(file.getLocation().toPath()));
    }
    return inspector.current();
  }

  /** Runs the steps that have changed. */
  public static class Run extends RunHandler {
    @Override
    boolean appliesTo(StudySession session) {
      return !session.isRunning();
    }

    @Override
    void apply(StudySession session, ExecutionEvent event) throws CoreException {
      Runs.start(session.file());
    }
  }

  /** Goes on with a run that was stopped. */
  public static final class Resume extends Run {
    @Override
    boolean appliesTo(StudySession session) {
      return session.canResume();
    }
  }

  /** Stops the study in front or, if that is idle, another that is running. */
  public static final class Stop extends RunHandler {
    @Override
    Optional<StudySession> target() {
      return super.target()
          .filter(StudySession::isRunning)
          .or(() -> CuspoidPlugin.get().inspector().running().stream().findFirst());
    }

    @Override
    boolean appliesTo(StudySession session) {
      return session.isRunning();
    }

    @Override
    void apply(StudySession session, ExecutionEvent event) {
      session.stop();
    }
  }

  /** Opens the report in the system's browser. */
  public static class Report extends RunHandler {
    @Override
    boolean appliesTo(StudySession session) {
      return !session.isRunning() && session.results().isPresent();
    }

    @Override
    void apply(StudySession session, ExecutionEvent event) {
      Reports.open(session);
    }
  }

  /** Exports all results in the format that the command's parameter names. */
  public static final class Export extends Report {
    @Override
    void apply(StudySession session, ExecutionEvent event) {
      Exports.results(session, ExportFormat.valueOf(event.getParameter("format")));
    }
  }
}
