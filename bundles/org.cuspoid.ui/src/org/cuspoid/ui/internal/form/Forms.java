package org.cuspoid.ui.internal.form;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cuspoid.model.Issue;
import org.cuspoid.model.study.Step;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.workingcopy.WorkingCopy;
import org.eclipse.emf.databinding.EMFDataBindingContext;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.SharedScrolledComposite;

/** What the fields of one page share: the toolkit, the working copy, and where issues are shown. */
public final class Forms {
  private final FormToolkit toolkit;
  private final WorkingCopy workingCopy;
  private final EMFDataBindingContext bindings = new EMFDataBindingContext();
  private final Map<Slot, Consumer<Optional<Issue>>> displays = new HashMap<>();

  /** A feature of an element; with no feature, the element as a whole. */
  private record Slot(EObject element, Optional<EStructuralFeature> feature) {}

  /** Serves a page until its body is disposed. */
  public Forms(Composite body, FormToolkit toolkit, WorkingCopy workingCopy) {
    this.toolkit = toolkit;
    this.workingCopy = workingCopy;
    workingCopy.checked().add(body, this::showIssues);
    body.addListener(SWT.Dispose, event -> bindings.dispose());
  }

  /** Lays out again the scrolled form around a control whose size has changed. */
  public static void reflow(Control changed) {
    for (Composite parent = changed.getParent(); parent != null; parent = parent.getParent()) {
      if (parent instanceof SharedScrolledComposite scrolled) {
        scrolled.reflow(true);
        return;
      }
    }
  }

  /** Returns a grid that fills the width of its parent. */
  public Composite grid(Composite parent, int columns) {
    Composite grid = toolkit.createComposite(parent);
    grid.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(10, 4).applyTo(grid);
    if (parent.getLayout() instanceof GridLayout layout) {
      GridDataFactory.fillDefaults().grab(true, false).span(layout.numColumns, 1).applyTo(grid);
    }
    return grid;
  }

  /** Adds the editor of a reference: rows for a list, otherwise a choice of kind with its form. */
  public void addReference(Composite parent, EObject owner, EReference reference) {
    if (reference.isMany()) {
      new RowList(this, parent, owner, reference).rebuild();
    } else {
      new KindChoice(this, parent, owner, reference).rebuild();
    }
  }

  /** Adds a captioned field for each attribute of an element. */
  public void addAttributes(Composite parent, EObject element) {
    Composite grid = grid(parent, 2);
    for (EAttribute attribute : Metamodel.attributes(element.eClass())) {
      Label caption = toolkit.createLabel(grid, Captions.of(attribute));
      Field field = new Field(this, grid, element, attribute);
      GridDataFactory.swtDefaults().applyTo(caption);
      Note note = new Note(grid, Captions.help(attribute));
      // The help stands under the field, not under its caption.
      Label spacer = toolkit.createLabel(grid, "");
      spacer.moveAbove(note.control());
      GridDataFactory.swtDefaults().hint(1, 1).applyTo(spacer);
      field.reportTo(note, "");
    }
    Ui.include(grid, grid.getChildren().length > 0);
  }

  /** Adds the whole form of an element: what it is for, its attributes and its parts. */
  public void addElement(Composite parent, EObject element) {
    Note note = new Note(parent, Captions.help(element.eClass()));
    report(note, element, Optional.empty());
    addAttributes(parent, element);
    if (element instanceof Step step) {
      new PlaceSummary(this, parent, step).rebuild();
    }
    for (EReference part : Metamodel.parts(element.eClass())) {
      Label heading = toolkit.createLabel(parent, Captions.of(part));
      heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      GridDataFactory.swtDefaults().indent(0, 6).applyTo(heading);
      addReference(parent, element, part);
    }
  }

  /** Shows each issue at its field, or else at the nearest form around it. */
  public void showIssues() {
    Map<Slot, Issue> placed = new HashMap<>();
    for (Issue issue : workingCopy.issues()) {
      nearest(new Slot(issue.element(), issue.feature()))
          .ifPresent(slot -> placed.putIfAbsent(slot, issue));
    }
    Map.copyOf(displays)
        .forEach((slot, display) -> display.accept(Optional.ofNullable(placed.get(slot))));
  }

  FormToolkit toolkit() {
    return toolkit;
  }

  WorkingCopy workingCopy() {
    return workingCopy;
  }

  EMFDataBindingContext bindings() {
    return bindings;
  }

  /** Sends the issues about an element or its feature to a note. */
  void report(Note note, EObject element, Optional<EStructuralFeature> feature) {
    display(
        note.control(),
        element,
        feature,
        issue -> note.show(element, issue.map(found -> Captions.capitalised(found.message()))));
  }

  /** Sends the issues about an element or its feature to a display, while a widget lasts. */
  void display(
      Widget lifetime,
      EObject element,
      Optional<EStructuralFeature> feature,
      Consumer<Optional<Issue>> display) {
    Slot slot = new Slot(element, feature);
    displays.put(slot, display);
    lifetime.addListener(SWT.Dispose, event -> displays.remove(slot, display));
  }

  private Optional<Slot> nearest(Slot slot) {
    EObject element = slot.element();
    if (displays.containsKey(slot)) {
      return Optional.of(slot);
    }
    if (slot.feature().isPresent()) {
      return nearest(new Slot(element, Optional.empty()));
    }
    // A step's issues belong to that step, not to the sweep around it.
    return element.eContainer() == null || element instanceof Step
        ? Optional.empty()
        : nearest(new Slot(element.eContainer(), Optional.of(element.eContainmentFeature())));
  }
}
