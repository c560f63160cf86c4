package org.cuspoid.ui.internal.welcome;

import org.cuspoid.ui.internal.Icon;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Asks which kind of problem a new study begins as. */
final class TemplatePage extends WizardPage {
  private Template chosen = Template.SEMILINEAR;

  TemplatePage() {
    super("template", "Kind of problem", Icon.BANNER.descriptor());
    setDescription("The study begins as a small problem that runs, for you to change.");
  }

  Template chosen() {
    return chosen;
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 4).spacing(0, 2).applyTo(area);
    for (Template template : Template.values()) {
      Button button = new Button(area, SWT.RADIO);
      button.setText(template.title());
      button.setSelection(template == chosen);
      button.addListener(
          SWT.Selection, event -> chosen = button.getSelection() ? template : chosen);
      GridDataFactory.swtDefaults().indent(0, 12).applyTo(button);
      Label description = new Label(area, SWT.WRAP);
      description.setText(template.description());
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .indent(24, 0)
          .hint(400, SWT.DEFAULT)
          .applyTo(description);
    }
    setControl(area);
  }
}
