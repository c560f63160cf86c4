package org.cuspoid.ui.internal.editor;

import java.util.Arrays;
import org.cuspoid.model.Issue;
import org.cuspoid.model.study.Study;
import org.cuspoid.ui.internal.Icon;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.form.Buttons;
import org.cuspoid.ui.internal.form.Forms;
import org.cuspoid.ui.internal.workingcopy.WorkingCopy;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;

/** A page of forms. It is built anew when the source has replaced the model. */
abstract class ModelPage extends FormPage {
  protected final WorkingCopy workingCopy;
  protected Forms forms;
  private Study shown;

  ModelPage(StudyEditor editor, String id, String title) {
    super(editor, id, title);
    workingCopy = editor.workingCopy();
  }

  /** Creates the page's controls in the empty body. */
  abstract void fill(Composite body);

  @Override
  protected void createFormContent(IManagedForm managed) {
    ScrolledForm form = managed.getForm();
    form.setText(getTitle());
    managed.getToolkit().decorateFormHeading(form.getForm());
    forms = new Forms(form.getBody(), managed.getToolkit(), workingCopy);
    workingCopy.changed().add(form, () -> Ui.later(form, this::refreshIfVisible));
    workingCopy.checked().add(form, this::summarise);
    form.getForm()
        .addMessageHyperlinkListener(
            IHyperlinkListener.linkActivatedAdapter(
                event -> workingCopy.issues().stream().findFirst().ifPresent(editor()::reveal)));
    refresh();
  }

  @Override
  public void setActive(boolean active) {
    super.setActive(active);
    if (active) {
      refresh();
    }
  }

  private StudyEditor editor() {
    return (StudyEditor) getEditor();
  }

  private void refreshIfVisible() {
    if (isActive()) {
      refresh();
    }
  }

  private void refresh() {
    if (shown == workingCopy.study()) {
      return;
    }
    shown = workingCopy.study();
    Composite body = getManagedForm().getForm().getBody();
    Arrays.stream(body.getChildren()).forEach(Control::dispose);
    if (workingCopy.isComplete() && shown.getProblem() != null && shown.getWorkflow() != null) {
      fill(body);
      forms.showIssues();
    } else {
      explainUnreadable(body);
    }
    summarise();
    getManagedForm().reflow(true);
  }

  private void explainUnreadable(Composite body) {
    FormToolkit toolkit = getManagedForm().getToolkit();
    GridLayoutFactory.fillDefaults().margins(16, 16).applyTo(body);
    Label label =
        toolkit.createLabel(
            body,
            "Part of the source cannot be read. The forms wait until it is mended, so that nothing in it is lost.",
            SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(label);
    Buttons.link(
        toolkit,
        body,
        Icon.FAILED,
        "Show the error in the source",
        () ->
            editor()
                .revealLine(
                    workingCopy.issues().stream().mapToInt(Issue::line).findFirst().orElse(1)));
  }

  private void summarise() {
    int count = workingCopy.issues().size();
    String message = count == 0 ? null : count == 1 ? "1 error" : count + " errors";
    getManagedForm()
        .getForm()
        .getForm()
        .setMessage(message, count == 0 ? IMessageProvider.NONE : IMessageProvider.ERROR);
  }
}
