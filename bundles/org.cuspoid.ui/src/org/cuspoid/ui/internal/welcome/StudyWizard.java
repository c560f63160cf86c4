package org.cuspoid.ui.internal.welcome;

import org.cuspoid.ui.internal.Icon;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** A wizard that ends by opening the study that it has made. */
abstract class StudyWizard extends Wizard implements INewWizard {
  protected IStructuredSelection selection = StructuredSelection.EMPTY;

  StudyWizard(String title) {
    setWindowTitle(title);
    setDefaultPageImageDescriptor(Icon.BANNER.descriptor());
  }

  /** Creates the files, and returns the study to open. */
  abstract IFile create() throws CoreException;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection current) {
    selection = current;
  }

  @Override
  public void setContainer(IWizardContainer container) {
    if (container instanceof TrayDialog dialog) {
      dialog.setHelpAvailable(false);
    }
    super.setContainer(container);
  }

  @Override
  public boolean performFinish() {
    try {
      Projects.show(create());
      return true;
    } catch (CoreException e) {
      ErrorDialog.openError(getShell(), getWindowTitle(), null, e.getStatus());
      return false;
    }
  }
}
