package org.cuspoid.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cuspoid.model.study.StudyPackage;
import org.cuspoid.ui.internal.editor.StudyEditor;
import org.cuspoid.ui.internal.form.Field;
import org.cuspoid.ui.internal.run.Results;
import org.cuspoid.ui.internal.run.StudySession;
import org.cuspoid.ui.internal.view.ResultView;
import org.cuspoid.ui.internal.welcome.Projects;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.IconAndMessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.intro.IIntroManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * Drives the real workbench as a user would, and fails any test that leaves an error in the log.
 */
abstract class Bench {
  /** Only a hang reaches this, however busy the machine is. */
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  /** The messages of the dialogs that opened; each is answered with its first button. */
  final List<String> dialogs = new ArrayList<>();

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };
  private final Listener answering =
      event -> {
        if (event.widget instanceof Shell shell
            && shell.getData() instanceof IconAndMessageDialog) {
          dialogs.add(
              widgets(shell, Label.class).map(Label::getText).collect(Collectors.joining()));
          Ui.later(
              shell,
              () ->
                  press(
                      widgets(shell, Button.class)
                          .filter(button -> Integer.valueOf(0).equals(button.getData()))
                          .findFirst()
                          .orElseThrow()));
        }
      };

  @BeforeEach
  void watch() {
    Platform.addLogListener(log);
    Display.getCurrent().addFilter(SWT.Show, answering);
    Ui.page().getWorkbenchWindow().getShell().setBounds(0, 0, 1500, 950);
    IIntroManager intros = PlatformUI.getWorkbench().getIntroManager();
    if (intros.getIntro() != null) {
      intros.closeIntro(intros.getIntro());
    }
  }

  @AfterEach
  void cleanUp() throws CoreException {
    Job.getJobManager().cancel(Jobs.FAMILY);
    Ui.page().closeAllEditors(false);
    settle();
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      project.delete(true, true, null);
    }
    settle();
    Display.getCurrent().removeFilter(SWT.Show, answering);
    Platform.removeLogListener(log);
    assertEquals(List.of(), errors);
    assertEquals(List.of(), dialogs, "dialogs that the test did not expect");
  }

  /** Handles events until a condition holds. */
  static void until(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      assertTrue(Instant.now().isBefore(deadline), "waited in vain for " + what);
      if (!display.readAndDispatch()) {
        display.timerExec(20, () -> {});
        display.sleep();
      }
    }
  }

  /** Handles events until no job of ours is left, and all that they posted has been done. */
  static void settle() {
    for (int quietRounds = 0; quietRounds < 3; ) {
      boolean idle = isIdle();
      until("the jobs to end", Bench::isIdle);
      AtomicBoolean reached = new AtomicBoolean();
      Display.getCurrent().asyncExec(() -> reached.set(true));
      until("the event queue", reached::get);
      quietRounds = idle ? quietRounds + 1 : 0;
    }
  }

  static <T> Stream<T> widgets(Control root, Class<T> type) {
    Stream<T> below =
        root instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(child -> widgets(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
  }

  static void press(Widget widget) {
    widget.notifyListeners(SWT.Selection, new Event());
  }

  static void follow(Control root, String text) {
    Event enter = new Event();
    enter.character = SWT.CR;
    widgets(root, Hyperlink.class)
        .filter(link -> text.equals(link.getText()))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.KeyDown, enter);
    settle();
  }

  /** Opens a menu and chooses along a path of labels. */
  static void choose(Menu menu, String... labels) {
    MenuItem item =
        item(menu, labels[0]).orElseThrow(() -> new AssertionError("no menu item " + labels[0]));
    assertTrue(item.isEnabled(), labels[0]);
    if (labels.length > 1) {
      choose(item.getMenu(), Arrays.copyOfRange(labels, 1, labels.length));
    } else {
      item.setSelection(true);
      press(item);
      settle();
    }
  }

  static Optional<MenuItem> item(Menu menu, String label) {
    menu.notifyListeners(SWT.Show, new Event());
    return Arrays.stream(menu.getItems())
        .filter(item -> item.getText().replace("&", "").equals(label))
        .findFirst();
  }

  static void command(String id) throws CommandException {
    Ui.page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
  }

  static boolean isEnabled(String command) {
    return PlatformUI.getWorkbench()
        .getService(ICommandService.class)
        .getCommand(command)
        .isEnabled();
  }

  /** Saves the study in front, runs it and waits for the end. */
  static void run() throws CommandException {
    command("org.cuspoid.ui.run");
    awaitRun();
  }

  static void awaitRun() {
    until("the run to end", () -> !session().isRunning());
    settle();
  }

  static StudySession session() {
    return CuspoidPlugin.get().inspector().current().orElseThrow();
  }

  static Results results() {
    return session().results().orElseThrow();
  }

  static StudyEditor editor() {
    return (StudyEditor) Ui.page().getActiveEditor();
  }

  static IFile open(String text) throws CoreException {
    IFile file = Projects.open("test").getFile("test.study");
    file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), true, null);
    StudyEditor.open(file.getLocation().toPath());
    settle();
    return file;
  }

  static Control page(String id) {
    Control page = editor().setActivePage(id).getPartControl();
    settle();
    return page;
  }

  static Optional<Control> field(Control page, EObject element, EAttribute attribute) {
    return widgets(page, Control.class)
        .filter(
            control ->
                control.getData(Field.ELEMENT) == element
                    && control.getData(Field.ATTRIBUTE) == attribute)
        .findFirst();
  }

  static StyledText equation() {
    EObject equation = editor().workingCopy().study().getProblem().getEquation();
    return (StyledText)
        field(page("problem"), equation, StudyPackage.Literals.EQUATION__FORMULA).orElseThrow();
  }

  static <T extends ResultView> T view(String name, Class<T> type) throws PartInitException {
    T view = type.cast(Ui.page().showView("org.cuspoid.ui.view." + name));
    settle();
    return view;
  }

  /** Returns the words that are on show in a control. */
  static String words(Control root) {
    return widgets(root, Control.class)
        .filter(Control::isVisible)
        .map(
            control ->
                switch (control) {
                  case Label label -> label.getText();
                  case Link link -> link.getText();
                  case StyledText text -> text.getText();
                  default -> "";
                })
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  static void assertContains(String expected, String text) {
    assertTrue(text.contains(expected), () -> "“" + expected + "” is not in:\n" + text);
  }

  private static boolean isIdle() {
    return Job.getJobManager().find(Jobs.FAMILY).length == 0;
  }
}
