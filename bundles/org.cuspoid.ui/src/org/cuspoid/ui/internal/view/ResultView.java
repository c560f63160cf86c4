package org.cuspoid.ui.internal.view;

import java.util.Optional;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.ui.internal.CuspoidPlugin;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.run.Place;
import org.cuspoid.ui.internal.run.Results;
import org.cuspoid.ui.internal.run.Runs;
import org.cuspoid.ui.internal.run.StudySession;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;

/**
 * A view of the study on show. It explains itself while it has nothing to show, says when results
 * are stale, and does no work while it is hidden.
 */
public abstract class ResultView extends ViewPart {
  private Composite root;
  private Link notice;
  private Composite content;
  private Composite placeholder;
  private Label explanation;
  private boolean outdated;

  /** Creates the controls in a grid of one column. */
  abstract void createContent(Composite parent);

  /** Shows results. Returns why there is nothing to see, if there is not. */
  abstract Optional<String> show(Results results, Optional<Place> selection);

  /** Returns the session of the study on show. */
  static Optional<StudySession> session() {
    return CuspoidPlugin.get().inspector().current();
  }

  @Override
  public final void createPartControl(Composite parent) {
    root = pane(parent);
    Composite strip = pane(root);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    GridLayoutFactory.fillDefaults().margins(8, 3).applyTo(strip);
    strip.setBackground(Theme.notice());
    notice = Theme.unstyled(new Link(strip, SWT.WRAP));
    notice.setForeground(Theme.ink());
    notice.setLinkForeground(Theme.accent());
    notice.addListener(SWT.Selection, event -> run());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(notice);
    content = pane(root);
    createContent(content);
    placeholder = pane(root);
    GridLayoutFactory.fillDefaults().margins(20, 8).applyTo(placeholder);
    explanation = Theme.unstyled(new Label(placeholder, SWT.WRAP | SWT.CENTER));
    explanation.setForeground(Theme.muted());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, true)
        .hint(100, SWT.DEFAULT)
        .applyTo(explanation);
    CuspoidPlugin.get().inspector().changed().add(root, this::refreshIfVisible);
    Ui.onVisible(
        this,
        root,
        () -> {
          if (outdated) {
            refresh();
          }
        });
    refresh();
  }

  @Override
  public void setFocus() {
    if (!content.setFocus()) {
      root.setFocus();
    }
  }

  /** Returns the outermost control. */
  public final Composite control() {
    return root;
  }

  /** Shows the current state again. */
  final void refresh() {
    outdated = false;
    Optional<StudySession> session = session();
    Optional<Results> results = session.flatMap(StudySession::results);
    Optional<String> empty =
        results.isPresent()
            ? show(results.get(), session.get().selection())
            : Optional.of(whyEmpty(session));
    Optional<String> remark =
        session.filter(found -> results.isPresent()).flatMap(ResultView::remark);
    if (!explanation.getText().equals(empty.orElse(""))
        || !notice.getText().equals(remark.orElse(""))
        || content.getVisible() == placeholder.getVisible()) {
      explanation.setText(empty.orElse(""));
      notice.setText(remark.orElse(""));
      Ui.include(notice.getParent(), remark.isPresent());
      Ui.include(content, empty.isEmpty());
      Ui.include(placeholder, empty.isPresent());
      root.layout(true, true);
    }
  }

  /** Returns a grid of one column on the paper colour, which fills its parent. */
  static Composite pane(Composite parent) {
    Composite pane = Theme.onPaper(new Composite(parent, SWT.NONE));
    pane.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
    }
    return pane;
  }

  private void refreshIfVisible() {
    outdated = true;
    if (getSite().getPage().isPartVisible(this)) {
      refresh();
    }
  }

  private static String whyEmpty(Optional<StudySession> shown) {
    if (shown.isEmpty()) {
      return "Open a study to see its results.";
    }
    StudySession session = shown.get();
    String idle =
        session.isLoading() ? "Reading the results…" : "No results yet. Choose Study > Run.";
    return session.isRunning() ? "Running…" : session.failure().map(Ui::literal).orElse(idle);
  }

  private static Optional<String> remark(StudySession session) {
    if (session.isRunning()) {
      return Optional.empty();
    }
    if (session.isStale()) {
      return Optional.of("Stale: the study has changed. <a>Run it</a>");
    }
    if (session.canResume()) {
      return Optional.of("Stopped before the end. <a>Resume</a>");
    }
    return session.results().stream()
        .flatMap(results -> results.study().steps().stream())
        .filter(step -> step.status() == StepResult.Status.FAILED)
        .findFirst()
        .map(step -> "The step " + step.id() + " failed; the Steps view says why.");
  }

  private static void run() {
    try {
      Runs.start(session().orElseThrow().file());
    } catch (PartInitException e) {
      Ui.refuse("The study was not opened", e.getMessage());
    }
  }
}
