package org.cuspoid.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.cuspoid.model.Issue;
import org.cuspoid.study.StudyJob;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;

/** Keeps the Problems view in step with the study files of the workspace. */
public final class Markers implements IResourceChangeListener {
  /** The type of the markers. */
  public static final String TYPE = "org.cuspoid.ui.problem";

  /** The attribute that holds a marker's column, counted from 1. */
  public static final String COLUMN = "column";

  /** Checks a study in the background and replaces its markers. */
  public static void update(IFile file) {
    ICoreRunnable marking =
        monitor -> {
          if (file.isAccessible() && file.getLocation() != null) {
            replace(file);
          }
        };
    Job job =
        Jobs.quiet(
            "Checking " + file.getName(),
            monitor -> file.getWorkspace().run(marking, file, IWorkspace.AVOID_UPDATE, monitor));
    job.setRule(file);

    job.schedule();
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    try {
      event.getDelta().accept(Markers::visit);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private static boolean visit(IResourceDelta delta) {
    boolean changed =
        delta.getKind() != IResourceDelta.CHANGED
            || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
    if (changed && delta.getResource() instanceof IFile file) {
      if (StudyFiles.isStudy(file)) {
        update(file);
      } else if (StudyFiles.MESH.equals(file.getFileExtension())) {
        StudyFiles.find(file.getProject(), StudyFiles.STUDY).forEach(Markers::update);
      }
    }
    return true;
  }

  private static void replace(IFile file) throws CoreException {
    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
    Path path = file.getLocation().toPath();
    try {
      for (Issue issue : CuspoidPlugin.get().service().validate(StudyJob.read(path))) {
        mark(file, issue.describe(), issue.line(), issue.column());
      }
    } catch (IOException e) {
      mark(file, StudyFiles.explain(path, e), 1, 1);
    }
  }

  private static void mark(IFile file, String message, int line, int column) throws CoreException {
    file.createMarker(
        TYPE,
        Map.of(
            IMarker.SEVERITY,
            IMarker.SEVERITY_ERROR,
            IMarker.MESSAGE,
            message,
            IMarker.LINE_NUMBER,
            Math.max(1, line),
            IMarker.LOCATION,
            "line " + line + ", column " + column,
            COLUMN,
            column));
  }
}
