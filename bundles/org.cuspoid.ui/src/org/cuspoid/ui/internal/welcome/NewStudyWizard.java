package org.cuspoid.ui.internal.welcome;

import java.util.Arrays;
import java.util.Optional;
import org.cuspoid.ui.internal.CuspoidPlugin;
import org.cuspoid.ui.internal.StudyFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** Adds a study to a project. */
public final class NewStudyWizard extends StudyWizard {
  private final TemplatePage template = new TemplatePage();
  private WizardNewFileCreationPage place;

  /** Creates the wizard. */
  public NewStudyWizard() {
    super("New Study");
  }

  @Override
  public void addPages() {
    IProject[] projects = ResourcesPlugin.getWorkspace().getRoot().getProjects();
    Optional<IResource> likely =
        CuspoidPlugin.get()
            .inspector()
            .current()
            .<IResource>flatMap(session -> StudyFiles.resource(session.file()))
            .or(() -> Arrays.stream(projects).filter(IProject::isOpen).findFirst());
    IStructuredSelection start =
        selection.isEmpty() ? new StructuredSelection(likely.stream().toList()) : selection;
    place =
        new WizardNewFileCreationPage("place", start) {
          @Override
          protected void createAdvancedControls(Composite parent) {
            // A link to a file elsewhere would not be a new study.
          }

          @Override
          protected IStatus validateLinkedResource() {
            return Status.OK_STATUS;
          }
        };
    place.setTitle("Study");
    place.setDescription(
        projects.length == 0
            ? "A study lies in a project. Make one first, with File > New > Study Project."
            : "A problem, and the steps that are run on it.");
    place.setFileExtension(StudyFiles.STUDY);
    place.setFileName("new." + StudyFiles.STUDY);
    addPage(place);
    addPage(template);
  }

  @Override
  IFile create() throws CoreException {
    IPath path = place.getContainerFullPath().append(place.getFileName());
    IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(path);
    Projects.open(file.getProject().getName());
    Projects.createFile(file, template.chosen().file(path.removeFileExtension().lastSegment()));
    return file;
  }
}
