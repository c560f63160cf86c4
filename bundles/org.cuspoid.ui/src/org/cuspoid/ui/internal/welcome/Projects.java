package org.cuspoid.ui.internal.welcome;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.cuspoid.ui.internal.Perspective;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.editor.StudyEditor;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroPart;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Creates projects and files for the wizards and the welcome page. */
public final class Projects {
  private Projects() {}

  /** Returns the open project of a name, which is created if need be. */
  public static IProject open(String name) throws CoreException {
    return open(ResourcesPlugin.getWorkspace().newProjectDescription(name));
  }

  /** Returns the open project that is described, which is created if need be. */
  static IProject open(IProjectDescription description) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(description.getName());
    if (!project.exists()) {
      project.create(description, null);
    }
    project.open(null);
    if (project.getDefaultCharset(false) == null) {
      project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
    }
    return project;
  }

  /** Creates a file and the folders above it. */
  static void createFile(IFile file, byte[] contents) throws CoreException {
    createFolder(file.getParent());
    file.create(new ByteArrayInputStream(contents), false, null);
  }

  /** Opens a study in the Cuspoid perspective, and shows where it lies. */
  static void show(IFile study) throws CoreException {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow window = Ui.page().getWorkbenchWindow();
    IIntroPart welcome = workbench.getIntroManager().getIntro();
    if (welcome != null) {
      workbench.getIntroManager().closeIntro(welcome);
    }
    workbench.showPerspective(Perspective.ID, window);
    BasicNewResourceWizard.selectAndReveal(study, window);
    StudyEditor.open(study.getLocation().toPath());
  }

  private static void createFolder(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      createFolder(folder.getParent());
      folder.create(true, true, null);
    }
  }
}
