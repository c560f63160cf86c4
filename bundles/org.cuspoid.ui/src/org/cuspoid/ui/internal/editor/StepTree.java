package org.cuspoid.ui.internal.editor;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.StudyPackage;
import org.cuspoid.model.study.Sweep;
import org.cuspoid.model.study.Workflow;
import org.cuspoid.ui.internal.Branches;
import org.cuspoid.ui.internal.Icon;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.form.Captions;
import org.cuspoid.ui.internal.form.Defaults;
import org.cuspoid.ui.internal.form.Metamodel;
import org.cuspoid.ui.internal.workingcopy.WorkingCopy;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.MoveCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The list of steps, with the buttons that add, remove and reorder them. */
final class StepTree {
  private final WorkingCopy workingCopy;
  private final TreeViewer viewer;
  private final Button remove;
  private final Button up;
  private final Button down;

  StepTree(
      Composite parent,
      FormToolkit toolkit,
      WorkingCopy workingCopy,
      Consumer<Optional<Step>> onSelection) {
    this.workingCopy = workingCopy;
    Composite area = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(4, 6).applyTo(area);
    viewer = new TreeViewer(toolkit.createTree(area, SWT.SINGLE | SWT.BORDER));
    GridDataFactory.fillDefaults().grab(true, true).span(4, 1).applyTo(viewer.getTree());
    viewer.setContentProvider(new Branches(element -> steps((EObject) element)));
    viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    viewer.setInput(workingCopy.study().getWorkflow());
    viewer.expandAll();
    Menu additions = Ui.menu(area, this::fillAdditions);
    Button add = toolkit.createButton(area, "Add", SWT.PUSH);
    add.setImage(Icon.ADD.image());
    add.addListener(SWT.Selection, event -> Ui.dropDown(additions, add));
    add.setMenu(additions);
    GridDataFactory.swtDefaults().grab(true, false).applyTo(add);
    up = button(toolkit, area, Icon.UP, "Move the step up", () -> move(-1));
    down = button(toolkit, area, Icon.DOWN, "Move the step down", () -> move(1));
    remove = button(toolkit, area, Icon.REMOVE, "Remove the step", this::remove);
    viewer.addSelectionChangedListener(
        event -> {
          enableButtons();
          onSelection.accept(selection());
        });
    viewer
        .getTree()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.DEL) {
                remove();
              }
            });
    workingCopy.changed().add(area, this::refresh);
    workingCopy.checked().add(area, this::refresh);
    enableButtons();
  }

  void select(Step step) {
    viewer.setSelection(new StructuredSelection(step), true);
  }

  private static Button button(
      FormToolkit toolkit, Composite parent, Icon icon, String tip, Runnable task) {
    Button button = toolkit.createButton(parent, "", SWT.PUSH);
    button.setImage(icon.image());
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> task.run());
    GridDataFactory.fillDefaults().applyTo(button);
    return button;
  }

  private static List<Step> steps(EObject owner) {
    return switch (owner) {
      case Workflow workflow -> workflow.getSteps();
      case Sweep sweep -> sweep.getSteps();
      default -> List.of();
    };
  }

  private Optional<Step> selection() {
    return Optional.ofNullable((Step) viewer.getStructuredSelection().getFirstElement())
        .filter(step -> step.eContainer() != null);
  }

  private void refresh() {
    viewer.refresh();
    viewer.expandAll();
    enableButtons();
  }

  private void enableButtons() {
    List<Step> siblings = selection().map(step -> steps(step.eContainer())).orElse(List.of());
    int index = selection().map(siblings::indexOf).orElse(-1);
    remove.setEnabled(index >= 0);
    up.setEnabled(index > 0);
    down.setEnabled(index >= 0 && index < siblings.size() - 1);
  }

  private void fillAdditions(IMenuManager menu) {
    EObject owner = selection().map(Step::eContainer).orElse(workingCopy.study().getWorkflow());
    fillKinds(
        menu,
        owner,
        selection().map(step -> steps(owner).indexOf(step) + 1).orElse(steps(owner).size()));
    if (selection().orElse(null) instanceof Sweep sweep) {
      MenuManager inside = new MenuManager("Inside the Sweep");
      fillKinds(inside, sweep, sweep.getSteps().size());
      menu.add(new Separator());
      menu.add(inside);
    }
  }

  private void fillKinds(IMenuManager menu, EObject owner, int index) {
    for (EClass kind : Metamodel.kinds(StudyPackage.Literals.WORKFLOW__STEPS)) {
      if (kind != owner.eClass()) {
        Action action = Ui.action(Captions.of(kind), () -> add(kind, owner, index));
        action.setImageDescriptor(ImageDescriptor.createFromImage(Icon.of(kind)));
        action.setToolTipText(Captions.help(kind));
        menu.add(action);
      }
    }
  }

  private void add(EClass kind, EObject owner, int index) {
    Step step = (Step) Defaults.create(kind, owner);
    EReference list =
        owner instanceof Sweep
            ? StudyPackage.Literals.SWEEP__STEPS
            : StudyPackage.Literals.WORKFLOW__STEPS;
    workingCopy.execute("Add Step", new AddCommand(workingCopy.domain(), owner, list, step, index));
    select(step);
  }

  private void move(int distance) {
    selection()
        .ifPresent(
            step -> {
              int index = steps(step.eContainer()).indexOf(step) + distance;
              workingCopy.execute(
                  "Move Step",
                  new MoveCommand(
                      workingCopy.domain(),
                      step.eContainer(),
                      step.eContainmentFeature(),
                      step,
                      index));
              select(step);
            });
  }

  private void remove() {
    selection()
        .ifPresent(
            step -> {
              List<Step> siblings = steps(step.eContainer());
              int index = siblings.indexOf(step);
              workingCopy.execute(
                  "Remove Step",
                  new RemoveCommand(
                      workingCopy.domain(), step.eContainer(), step.eContainmentFeature(), step));
              if (!siblings.isEmpty()) {
                select(siblings.get(Math.min(index, siblings.size() - 1)));
              }
            });
  }

  private final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      Step step = (Step) element;
      StyledString text = new StyledString(Objects.requireNonNullElse(step.getId(), "(no name)"));
      String kind = Captions.of(step.eClass()).toLowerCase(Locale.ROOT);
      return text.append(
          "  " + kind + (step.getFrom() == null ? "" : " from " + step.getFrom()),
          Theme.mutedText());
    }

    @Override
    public Image getImage(Object element) {
      Step step = (Step) element;
      boolean faulty =
          workingCopy.issues().stream()
              .anyMatch(issue -> EcoreUtil.isAncestor(step, issue.element()));
      return faulty ? Icon.FAILED.image() : Icon.of(step.eClass());
    }
  }
}
