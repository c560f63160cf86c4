package org.cuspoid.ui.internal.form;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cuspoid.model.study.Axis;
import org.cuspoid.ui.internal.Icon;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.MoveCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A list of elements as rows of fields, which can be added, moved and removed. */
final class RowList extends ReferenceEditor {
  private static final List<String> AXES = List.of("x", "y", "z");

  private Optional<EObject> added = Optional.empty();
  private Control focus;

  RowList(Forms forms, Composite parent, EObject owner, EReference reference) {
    super(forms, parent, owner, reference);
  }

  @Override
  void fill() {
    List<EObject> rows = Metamodel.children(owner, reference);
    List<EAttribute> columns = Metamodel.attributes(reference.getEReferenceType());
    Composite table = forms.grid(area, columns.size() + 2);
    Composite footer = forms.grid(area, 1 + Metamodel.kinds(reference).size());
    for (EClass kind : Metamodel.kinds(reference)) {
      String caption = "Add " + Captions.of(kind).toLowerCase(Locale.ROOT);
      focus = Buttons.link(forms.toolkit(), footer, Icon.ADD, caption, () -> add(kind));
      GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(focus);
    }
    // What the choices of a row mean cannot be guessed from their names.
    Stream<EAttribute> choices =
        columns.stream().filter(column -> !rows.isEmpty() && column.getEType() instanceof EEnum);
    Note note =
        new Note(
            footer,
            Stream.concat(Stream.of(reference), choices)
                .map(Captions::help)
                .collect(Collectors.joining("\n")));
    ((GridData) note.control().getLayoutData()).verticalAlignment = SWT.CENTER;
    forms.report(note, owner, Optional.of(reference));
    Ui.include(table, !rows.isEmpty());
    forms.toolkit().createLabel(table, "");
    for (EAttribute column : columns) {
      forms.toolkit().createLabel(table, Captions.of(column)).setToolTipText(Captions.help(column));
    }
    forms.toolkit().createLabel(table, "");
    for (int index = 0; index < rows.size(); index++) {
      addRow(table, rows.get(index), index, note);
    }
  }

  @Override
  void focus() {
    focus.setFocus();
  }

  private void addRow(Composite table, EObject row, int index, Note note) {
    String name =
        row instanceof Axis && index < AXES.size() ? AXES.get(index) : String.valueOf(index + 1);
    Theme.unstyled(forms.toolkit().createLabel(table, name)).setForeground(Theme.muted());
    table.getChildren()[table.getChildren().length - 1].setBackground(null);
    int first = table.getChildren().length;
    for (EAttribute column : Metamodel.attributes(reference.getEReferenceType())) {
      new Field(forms, table, row, column)
          .reportTo(note, Captions.of(column) + " in row " + name + ": ");
    }
    if (added.equals(Optional.of(row))) {
      focus = table.getChildren()[first];
      added = Optional.empty();
    }
    Composite tools = forms.toolkit().createComposite(table);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(tools);
    EditingDomain domain = forms.workingCopy().domain();
    Buttons.icon(
            forms.toolkit(),
            tools,
            Icon.UP,
            "Move up",
            () ->
                forms
                    .workingCopy()
                    .execute("Move Up", new MoveCommand(domain, owner, reference, row, index - 1)))
        .setVisible(index > 0);
    Buttons.icon(
        forms.toolkit(),
        tools,
        Icon.REMOVE,
        "Remove",
        () ->
            forms
                .workingCopy()
                .execute(
                    "Remove " + Captions.of(row.eClass()),
                    new RemoveCommand(domain, owner, reference, row)));
  }

  private void add(EClass kind) {
    EObject row = Defaults.create(kind, owner);
    added = Optional.of(row);
    forms
        .workingCopy()
        .execute(
            "Add " + Captions.of(kind),
            new AddCommand(forms.workingCopy().domain(), owner, reference, row));
  }
}
