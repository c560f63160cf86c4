package org.cuspoid.ui.internal.editor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cuspoid.model.study.Problem;
import org.cuspoid.model.study.StudyPackage;
import org.cuspoid.ui.internal.form.Captions;
import org.cuspoid.ui.internal.form.Metamodel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.ColumnLayout;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.Section;

/** The equation, parameters, domain and discretisation: one section for each part of the model. */
final class ProblemPage extends ModelPage {
  static final String ID = "problem";

  /** The order in which people state a problem. Other parts follow in the metamodel's order. */
  private static final List<EReference> LEADING =
      List.of(
          StudyPackage.Literals.PROBLEM__EQUATION,
          StudyPackage.Literals.PROBLEM__PARAMETERS,
          StudyPackage.Literals.PROBLEM__DOMAIN,
          StudyPackage.Literals.PROBLEM__BOUNDARIES,
          StudyPackage.Literals.PROBLEM__RESOLUTION);

  ProblemPage(StudyEditor editor) {
    super(editor, ID, "Problem");
  }

  @Override
  void fill(Composite body) {
    ColumnLayout layout = new ColumnLayout();
    layout.maxNumColumns = 2;
    layout.leftMargin = 10;
    layout.rightMargin = 10;
    layout.horizontalSpacing = 20;
    layout.verticalSpacing = 8;
    body.setLayout(layout);
    Problem problem = workingCopy.study().getProblem();
    Set<EReference> parts = new LinkedHashSet<>(LEADING);
    parts.addAll(Metamodel.parts(problem.eClass()));
    for (EReference part : parts) {
      forms.addReference(section(body, Captions.of(part)), problem, part);
    }
    Composite general = section(body, "Study");
    for (EObject element :
        List.of(workingCopy.study(), problem, workingCopy.study().getWorkflow())) {
      forms.addAttributes(general, element);
    }
  }

  private Composite section(Composite body, String title) {
    Section section =
        getManagedForm()
            .getToolkit()
            .createSection(
                body,
                ExpandableComposite.TITLE_BAR
                    | ExpandableComposite.TWISTIE
                    | ExpandableComposite.EXPANDED);
    section.setText(title);
    Composite client = forms.grid(section, 1);
    ((GridLayout) client.getLayout()).marginWidth = 6;
    // This width decides when there is room for a second column.
    GridDataFactory.fillDefaults().hint(440, 0).applyTo(new Label(client, SWT.NONE));
    section.setClient(client);
    return client;
  }
}
