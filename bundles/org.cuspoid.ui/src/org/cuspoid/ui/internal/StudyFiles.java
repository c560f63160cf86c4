package org.cuspoid.ui.internal;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.study.internal.store.Content;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PlatformUI;

/** Study files, which may lie inside the workspace or outside it. */
public final class StudyFiles {
  /** The extension of a study. */
  public static final String STUDY = "study";

  /** The extension of a Gmsh mesh. */
  public static final String MESH = "msh";

  private StudyFiles() {}

  /** Tells whether a resource is a study file. */
  public static boolean isStudy(IResource resource) {
    return resource instanceof IFile && STUDY.equals(resource.getFileExtension());
  }

  /** Returns the local file behind an editor. */
  public static Optional<Path> path(IEditorInput input) {
    URI uri = input instanceof IURIEditorInput located ? located.getURI() : null;
    return Optional.ofNullable(uri)
        .filter(found -> "file".equals(found.getScheme()))
        .map(found -> new File(found).toPath());
  }

  /** Returns the workspace's resource for a file. */
  public static Optional<IFile> resource(Path file) {
    return Optional.ofNullable(
        ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromPath(file)));
  }

  /** Returns the files with an extension in a project. */
  public static List<IFile> find(IProject project, String extension) {
    List<IFile> files = new ArrayList<>();
    try {
      if (project.isAccessible()) {
        project.accept(
            resource -> {
              if (resource instanceof IFile file && extension.equals(file.getFileExtension())) {
                files.add(file);
              }
              return true;
            });
      }
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    return files;
  }

  /** Returns the text of a study, in whichever encoding it is stored. */
  public static String read(Path file) throws IOException {
    StudyDocument document = StudyDocument.read(file);
    if (document.text().isEmpty() && Files.size(file) > 0) {
      throw new IOException(document.issues().getFirst().message());
    }
    return document.text();
  }

  /** Returns the text with a declaration that is true of the file that {@link #write} makes. */
  public static String declaringUtf8(String text) {
    return text.replaceFirst(
        "\\A(<\\?xml[^>]*encoding\\s*=\\s*[\"'])(?!(?i)utf-8)[^\"']*", "$1UTF-8");
  }

  /** Replaces a study atomically. */
  public static void write(Path file, String text) throws IOException {
    AtomicFiles.write(file, Content.of(text));
    refresh(file);
  }

  /** Tells the workspace, in the background, that a file or folder has changed. */
  public static void refresh(Path changed) {
    IResource resource =
        Files.isDirectory(changed)
            ? ResourcesPlugin.getWorkspace()
                .getRoot()
                .getContainerForLocation(IPath.fromPath(changed))
            : resource(changed).orElse(null);
    // A closing workspace has been saved already, and refreshes itself when it next opens.
    if (resource != null && !PlatformUI.getWorkbench().isClosing()) {
      Jobs.quiet(
              "Refreshing " + resource.getName(),
              monitor -> resource.refreshLocal(IResource.DEPTH_INFINITE, monitor))
          .schedule();
    }
  }

  /** Returns a sentence about a file that could not be read or written. */
  public static String explain(Path file, IOException failure) {
    return file
        + ": "
        + switch (failure) {
          case NoSuchFileException missing -> "there is no such file or folder.";
          case AccessDeniedException denied -> "access is denied.";
          default -> failure.getMessage();
        };
  }
}
