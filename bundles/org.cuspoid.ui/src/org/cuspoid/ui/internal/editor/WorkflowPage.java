package org.cuspoid.ui.internal.editor;

import java.util.Arrays;
import java.util.Optional;
import org.cuspoid.model.study.Step;
import org.cuspoid.ui.internal.form.Captions;
import org.cuspoid.ui.internal.workingcopy.WorkingCopy;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;
import org.eclipse.ui.forms.widgets.TableWrapData;
import org.eclipse.ui.forms.widgets.TableWrapLayout;

/** The steps of the study as a tree, beside the form of the selected one. */
final class WorkflowPage extends ModelPage {
  static final String ID = "workflow";

  private StepTree tree;
  private ScrolledForm details;
  private Optional<Step> selected = Optional.empty();

  WorkflowPage(StudyEditor editor) {
    super(editor, ID, "Workflow");
  }

  /** Shows the form of a step. */
  void select(Step step) {
    if (tree != null) {
      tree.select(step);
    }
  }

  @Override
  void fill(Composite body) {
    FormToolkit toolkit = getManagedForm().getToolkit();
    GridLayoutFactory.fillDefaults().margins(8, 8).applyTo(body);
    SashForm sash = new SashForm(body, SWT.HORIZONTAL);
    toolkit.adapt(sash);
    sash.setSashWidth(10);
    // Each half scrolls by itself, so the page never does.
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
    Optional<EObject> before =
        selected.map(step -> WorkingCopy.counterpart(step, workingCopy.study()));
    tree = new StepTree(sash, toolkit, workingCopy, this::show);
    details = toolkit.createScrolledForm(sash);
    details.getBody().setLayout(new TableWrapLayout());
    sash.setWeights(38, 62);
    show(Optional.empty());
    before
        .filter(Step.class::isInstance)
        .map(Step.class::cast)
        .or(() -> workingCopy.study().getWorkflow().getSteps().stream().findFirst())
        .ifPresent(this::select);
  }

  private void show(Optional<Step> step) {
    if (step.isPresent() && step.equals(selected)) {
      return;
    }
    selected = step;
    Arrays.stream(details.getBody().getChildren()).forEach(Control::dispose);
    Section section =
        getManagedForm()
            .getToolkit()
            .createSection(details.getBody(), ExpandableComposite.TITLE_BAR);
    section.setLayoutData(new TableWrapData(TableWrapData.FILL_GRAB));
    section.setText(step.map(chosen -> Captions.of(chosen.eClass())).orElse("No step is selected"));
    Composite client = forms.grid(section, 1);
    section.setClient(client);
    step.ifPresentOrElse(chosen -> forms.addElement(client, chosen), () -> invite(client));
    forms.showIssues();
    details.reflow(true);
  }

  private void invite(Composite parent) {
    Label label =
        getManagedForm()
            .getToolkit()
            .createLabel(
                parent,
                "Add a step with the Add button. Explore is a good first one: it needs only the ranges of the parameters.",
                SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(150, SWT.DEFAULT).applyTo(label);
  }
}
