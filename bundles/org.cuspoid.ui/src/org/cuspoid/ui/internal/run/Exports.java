package org.cuspoid.ui.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.internal.export.ExportFormat;
import org.cuspoid.study.internal.store.Content;
import org.cuspoid.study.internal.store.ResultsFolder;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StudyResult;
import org.cuspoid.ui.internal.AtomicFiles;
import org.cuspoid.ui.internal.CuspoidPlugin;
import org.cuspoid.ui.internal.Icon;
import org.cuspoid.ui.internal.Jobs;
import org.cuspoid.ui.internal.StudyFiles;
import org.cuspoid.ui.internal.Ui;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;

/** Saves figures, states, curves and equations as files that other programs open. */
public final class Exports {
  /** The folder of the last export, where the next one begins. */
  private static Optional<Path> folder = Optional.empty();

  private Exports() {}

  /** One kind of file that something can be saved as; the description follows the word Export. */
  public record Format(String description, String extension, Content content) {}

  /** Returns the action that asks where to save something in a format, and saves it. */
  public static Action action(String title, Format format) {
    return Ui.action("Export " + format.description() + "…", Icon.EXPORT, () -> ask(title, format));
  }

  /** Adds the export of a point's state and jets to a menu. */
  static void fill(IMenuManager menu, List<String> parameters, PointResult point) {
    for (Content file : ExportFormat.VTU.files(parameters, point).values()) {
      menu.add(action(point.id(), new Format("the Point for ParaView", "vtu", file)));
    }
  }

  /** Writes all results in a format into the results folder, and says where they are. */
  static void results(StudySession session, ExportFormat format) {
    StudyResult result = session.results().orElseThrow().study();
    inBackground(
        "Exporting " + result.name(),
        session.file(),
        () -> {
          Map<String, Content> files = format.files(result);
          Path results = StudyJob.read(session.file()).results().orElseThrow();
          String subfolder = "export";
          try (ResultsFolder opened = ResultsFolder.open(results)) {
            for (Map.Entry<String, Content> file : files.entrySet()) {
              opened.attach(subfolder + "/" + file.getKey(), file.getValue());
            }
          }
          StudyFiles.refresh(results);
          String outcome =
              files.isEmpty()
                  ? "These results hold nothing for that format."
                  : (files.size() == 1 ? "One file is in " : files.size() + " files are in ")
                      + results.resolve(subfolder);
          Ui.later(
              () ->
                  MessageDialog.openInformation(
                      Ui.page().getWorkbenchWindow().getShell(), "Export", outcome));
        });
  }

  /** Writes a file in the background. */
  public static void save(Path file, Format format) {
    inBackground(
        "Exporting " + file.getFileName(),
        file,
        () -> {
          AtomicFiles.write(file, format.content());
          StudyFiles.refresh(file);
        });
  }

  private static void ask(String title, Format format) {
    String ending = "." + format.extension();
    FileDialog dialog = new FileDialog(Ui.page().getWorkbenchWindow().getShell(), SWT.SAVE);
    dialog.setText("Export " + format.description());
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {"*" + ending});
    folder
        .or(
            () ->
                CuspoidPlugin.get()
                    .inspector()
                    .current()
                    .map(session -> session.file().getParent()))
        .ifPresent(start -> dialog.setFilterPath(start.toString()));
    dialog.setFileName(title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-") + ending);
    String name = dialog.open();
    if (name == null) {
      return;
    }
    boolean complete = name.toLowerCase(Locale.ROOT).endsWith(ending);
    Path file = Path.of(complete ? name : name + ending);
    folder = Optional.of(file.getParent());
    // The dialog has asked only about the name as it was typed.
    if (complete
        || !Files.exists(file)
        || MessageDialog.openConfirm(dialog.getParent(), "Export", "Replace " + file + "?")) {
      save(file, format);
    }
  }

  interface Writing {
    void run() throws IOException;
  }

  static void inBackground(String name, Path file, Writing task) {
    Jobs.create(
            name,
            monitor -> {
              try {
                task.run();
              } catch (IOException e) {
                Ui.later(() -> Ui.refuse("The file was not written", StudyFiles.explain(file, e)));
              }
            })
        .schedule();
  }
}
