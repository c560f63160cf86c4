package org.cuspoid.ui.internal.welcome;

import org.cuspoid.ui.internal.StudyFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** Creates a project with a first study. */
public final class NewProjectWizard extends StudyWizard {
  private final WizardNewProjectCreationPage place = new WizardNewProjectCreationPage("place");
  private final TemplatePage template = new TemplatePage();

  /** Creates the wizard. */
  public NewProjectWizard() {
    super("New Study Project");
  }

  @Override
  public void addPages() {
    place.setTitle("Study project");
    place.setDescription("A folder for studies, their meshes and their results.");
    addPage(place);
    addPage(template);
  }

  @Override
  IFile create() throws CoreException {
    String name = place.getProjectName();
    IProjectDescription description = ResourcesPlugin.getWorkspace().newProjectDescription(name);
    description.setLocationURI(place.useDefaults() ? null : place.getLocationURI());
    IFile file = Projects.open(description).getFile(name + "." + StudyFiles.STUDY);
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (!file.exists()) {
      Projects.createFile(file, template.chosen().file(name));
    }
    return file;
  }
}
