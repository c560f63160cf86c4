package org.cuspoid.ui.internal.welcome;

import java.util.ArrayList;
import java.util.List;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Copies examples into a project. */
public final class ExamplesWizard extends StudyWizard {
  private CheckboxTableViewer list;
  private Text project;

  /** Creates the wizard. */
  public ExamplesWizard() {
    super("Cuspoid Examples");
  }

  @Override
  public void addPages() {
    addPage(new Choice());
  }

  @Override
  IFile create() throws CoreException {
    IProject target = Projects.open(project.getText().strip());
    List<IFile> files = new ArrayList<>();
    for (Object example : list.getCheckedElements()) {
      files.add(((Example) example).copyTo(target));
    }
    return files.getFirst();
  }

  private final class Choice extends WizardPage {
    Choice() {
      super("examples", "Examples", null);
      setDescription("Copies studies into a project. Files that are there already are kept.");
    }

    @Override
    public void createControl(Composite parent) {
      Composite area = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
      list = CheckboxTableViewer.newCheckList(area, SWT.BORDER);
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .span(2, 1)
          .hint(480, 280)
          .applyTo(list.getTable());
      list.setContentProvider(ArrayContentProvider.getInstance());
      list.setLabelProvider(
          LabelProvider.createTextProvider(example -> ((Example) example).title()));
      List<Example> examples = Example.all();
      list.setInput(examples);
      list.setAllChecked(true);
      Label description = new Label(area, SWT.WRAP);
      GridDataFactory.fillDefaults().span(2, 1).hint(480, 60).applyTo(description);
      list.addSelectionChangedListener(
          event ->
              description.setText(
                  event.getStructuredSelection().getFirstElement() instanceof Example example
                      ? Ui.literal(example.description())
                      : ""));
      list.setSelection(new StructuredSelection(examples.stream().limit(1).toList()));
      new Label(area, SWT.NONE).setText("&Project:");
      project = new Text(area, SWT.BORDER);
      project.setText(Example.PROJECT);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(project);
      project.addModifyListener(event -> validate());
      list.addCheckStateListener(event -> validate());
      setControl(area);
      validate();
    }

    private void validate() {
      IStatus name =
          ResourcesPlugin.getWorkspace().validateName(project.getText().strip(), IResource.PROJECT);
      setErrorMessage(
          !name.isOK()
              ? name.getMessage()
              : list.getCheckedElements().length == 0 ? "Tick at least one example." : null);
      setPageComplete(getErrorMessage() == null);
    }
  }
}
