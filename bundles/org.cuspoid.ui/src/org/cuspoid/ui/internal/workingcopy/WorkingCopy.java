package org.cuspoid.ui.internal.workingcopy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cuspoid.model.Issue;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.model.study.Element;
import org.cuspoid.model.study.Study;
import org.cuspoid.study.StudyJob;
import org.cuspoid.ui.internal.CuspoidPlugin;
import org.cuspoid.ui.internal.Jobs;
import org.cuspoid.ui.internal.Listeners;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;

/** A study while it is being edited: its text, its model, its history and what is wrong with it. */
public final class WorkingCopy {
  private static final int CHECK_DELAY_MILLIS = 150;

  private final History history;
  private final EditingDomain domain;
  private final Listeners changed = new Listeners();
  private final Listeners checked = new Listeners();
  private final Map<Object, String> unreadInputs = new LinkedHashMap<>();
  private final Job checker = Jobs.quiet("Checking the study", monitor -> check());
  private volatile Revision toCheck;
  private volatile Path file;
  private String savedText;
  private List<Issue> issues = List.of();

  /** Begins with the text that the file holds. */
  public WorkingCopy(Path file, String text) {
    this.file = file;
    savedText = text;
    history = new History(Revision.parse(text));
    domain = new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), history);
    history.addCommandStackListener(
        event -> {
          recheck();
          changed.fire();
        });
    recheck();
  }

  /** Returns where the study is stored. */
  public Path file() {
    return file;
  }

  /** Returns the model. Typing in the source replaces it with another. */
  public Study study() {
    return history.current().study();
  }

  /** Returns the text that saving would write. */
  public String text() {
    return history.current().text();
  }

  /** Returns the text that was last read from the file or written to it. */
  public String savedText() {
    return savedText;
  }

  /** Tells whether the model holds all that the text says, so that forms may edit it. */
  public boolean isComplete() {
    return history.current().complete();
  }

  /** Tells whether there is something to save. */
  public boolean isDirty() {
    return !text().equals(savedText);
  }

  /** Returns the domain through which the model is changed. */
  public EditingDomain domain() {
    return domain;
  }

  /** Returns those who hear of every change, and of saving. */
  public Listeners changed() {
    return changed;
  }

  /** Returns those who hear when {@link #issues} has caught up with a change. */
  public Listeners checked() {
    return checked;
  }

  /** Returns what the latest check found. */
  public List<Issue> issues() {
    return issues;
  }

  /** Makes a change that is undone as one. */
  public void execute(String label, Command command) {
    history.execute(new CompoundCommand(label, new ArrayList<>(List.of(command))));
  }

  /**
   * Makes any changes to a copy of the model, and takes that as one change if they did anything.
   */
  public void rewrite(String label, Consumer<Study> changes) {
    if (isComplete()) {
      Study copy = EcoreUtil.copy(study());
      changes.accept(copy);
      if (!EcoreUtil.equals(copy, study())) {
        history.seal();
        history.type(label, StudyDocument.toText(copy));
        history.seal();
      }
    }
  }

  /** Takes the text as the user has typed it. */
  public void type(String text) {
    if (!text.equals(text())) {
      history.type("Typing", text);
    }
  }

  /** Takes the file's new text. This can be undone, so no edit is lost by it. */
  public void reload(String text) {
    savedText = text;
    history.seal();
    history.type("Reload", text);
  }

  /** Notes that a file now holds this text. */
  public void stored(Path where, String text) {
    file = where;
    savedText = text;
    history.seal();
    recheck();
    changed.fire();
  }

  /** Notes that a field holds text that the model could not take, or that it no longer does. */
  public void setUnreadInput(Object field, Optional<String> complaint) {
    complaint.ifPresentOrElse(
        text -> unreadInputs.put(field, text), () -> unreadInputs.remove(field));
  }

  /** Returns why the model differs from what a field shows, if it does. */
  public Optional<String> unreadInput() {
    return unreadInputs.values().stream().findFirst();
  }

  /** Checks the study again soon, as when its mesh has changed. */
  public void recheck() {
    toCheck = history.current();
    checker.cancel();
    checker.schedule(CHECK_DELAY_MILLIS);
  }

  /** Works on a model of its own, because the user may be changing the real one. */
  private void check() {
    Revision revision = toCheck;
    List<Issue> found =
        CuspoidPlugin.get()
            .service()
            .validate(StudyJob.of(StudyDocument.read(revision.text()), file));
    Ui.later(
        () -> {
          if (revision == history.current()) {
            issues = found.stream().map(issue -> inModel(issue, revision.study())).toList();
            checked.fire();
          }
        });
  }

  private static Issue inModel(Issue issue, Study study) {
    return new Issue(
        (Element) counterpart(issue.element(), study),
        issue.feature(),
        issue.message(),
        issue.formulaColumn(),
        issue.line(),
        issue.column());
  }

  /** Returns the element at the same place in another model of the study, or the nearest above. */
  public static EObject counterpart(EObject element, Study study) {
    if (element.eContainer() == null) {
      return study;
    }
    EObject parent = counterpart(element.eContainer(), study);
    int index = element.eContainer().eContents().indexOf(element);
    List<EObject> children = parent.eContents();
    return index < children.size() && children.get(index).eClass() == element.eClass()
        ? children.get(index)
        : parent;
  }
}
