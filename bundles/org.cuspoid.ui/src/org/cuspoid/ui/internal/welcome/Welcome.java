package org.cuspoid.ui.internal.welcome;

import org.cuspoid.ui.internal.CuspoidPlugin;
import org.cuspoid.ui.internal.Icon;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.form.Buttons;
import org.cuspoid.ui.internal.run.Runs;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.part.IntroPart;

/** The first page of the product: it runs an example with one click, or begins a study. */
public final class Welcome extends IntroPart {
  private static final int WIDTH = 940;

  private static final String WINDOW_SIZED = "windowSized";

  private FormToolkit toolkit;
  private ScrolledForm form;

  @Override
  public void createPartControl(Composite parent) {
    toolkit = new FormToolkit(parent.getDisplay());
    parent.addListener(SWT.Dispose, event -> toolkit.dispose());
    form = toolkit.createScrolledForm(parent);
    GridLayoutFactory.fillDefaults().margins(24, 28).applyTo(form.getBody());
    Composite column = grid(form.getBody(), 1, 14);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.BEGINNING)
        .grab(true, false)
        .hint(WIDTH, SWT.DEFAULT)
        .applyTo(column);
    addMasthead(column);
    heading(column, "Start a study of your own");
    Composite starts = grid(column, 3, 0);
    Buttons.link(
        toolkit, starts, Icon.NEW_PROJECT, "New study project", () -> open(new NewProjectWizard()));
    Buttons.link(
        toolkit,
        starts,
        Icon.EXAMPLE,
        "Copy examples into a project",
        () -> open(new ExamplesWizard()));
    Buttons.link(
        toolkit,
        starts,
        Icon.STEP,
        "Go to the workbench",
        () -> Ui.later(() -> PlatformUI.getWorkbench().getIntroManager().closeIntro(this)));
    heading(column, "Open and run an example");
    Composite examples = grid(column, 2, 14);
    ((GridLayout) examples.getLayout()).makeColumnsEqualWidth = true;
    Example.all().forEach(example -> addExample(examples, example));
    form.reflow(true);
    Ui.later(form, this::fillScreenOnce);
  }

  @Override
  public void setFocus() {
    form.setFocus();
  }

  @Override
  public void standbyStateChanged(boolean standby) {
    // The page scrolls, so it needs no smaller form.
  }

  /** The platform's first window is too small for the perspective. Later sizes are the user's. */
  private void fillScreenOnce() {
    IPreferenceStore preferences = CuspoidPlugin.get().getPreferenceStore();
    if (!preferences.getBoolean(WINDOW_SIZED)) {
      preferences.setValue(WINDOW_SIZED, true);
      form.getShell().setMaximized(true);
    }
  }

  private void addMasthead(Composite parent) {
    Composite masthead = grid(parent, 2, 0);
    ((GridLayout) masthead.getLayout()).horizontalSpacing = 16;
    Label logo = toolkit.createLabel(masthead, "");
    logo.setImage(Icon.LOGO.image());
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    enlarge(toolkit.createLabel(masthead, "Cuspoid"), 14);
    paragraph(
        masthead,
        "Finds the folds, cusps, swallowtails and higher singularities of variational PDEs, from the equation and the ranges of its parameters.");
  }

  private void addExample(Composite parent, Example example) {
    Composite card = grid(parent, 1, 1);
    Buttons.link(
            toolkit,
            card,
            Icon.RUN,
            Ui.literal(example.title()),
            () -> Ui.later(() -> run(example)))
        .setToolTipText("Open and run " + example.fileName());
    ((GridData) paragraph(card, example.description()).getLayoutData()).horizontalIndent = 22;
  }

  private static void run(Example example) {
    try {
      IFile study = example.copyTo(Projects.open(Example.PROJECT));
      Projects.show(study);
      Runs.start(study.getLocation().toPath());
    } catch (CoreException e) {
      Ui.refuse("The example was not opened", e.getMessage());
    }
  }

  private void open(StudyWizard wizard) {
    Ui.later(
        form, () -> new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard).open());
  }

  private void heading(Composite parent, String text) {
    Label label = toolkit.createLabel(parent, text);
    GridDataFactory.swtDefaults().indent(0, 14).applyTo(label);
    enlarge(label, 2);
  }

  private static void enlarge(Label label, int points) {
    FontDescriptor font =
        JFaceResources.getDefaultFontDescriptor().increaseHeight(points).withStyle(SWT.BOLD);
    label.setFont(JFaceResources.managerFor(label).create(font));
  }

  private static Label paragraph(Composite parent, String text) {
    Label label = Theme.unstyled(new Label(parent, SWT.WRAP));
    label.setText(Ui.literal(text));
    label.setForeground(Theme.muted());
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private Composite grid(Composite parent, int columns, int gap) {
    Composite grid = toolkit.createComposite(parent);
    grid.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(36, gap).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    return grid;
  }
}
