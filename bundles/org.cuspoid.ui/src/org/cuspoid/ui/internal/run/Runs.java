package org.cuspoid.ui.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cuspoid.model.Issue;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.study.internal.places.KeptPlaces;
import org.cuspoid.ui.internal.CuspoidPlugin;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.editor.StudyEditor;
import org.eclipse.ui.PartInitException;

/** Starts runs for the commands, the welcome page and the actions in pictures. */
public final class Runs {
  private Runs() {}

  /**
   * Opens a study, saves it with the places that its results know, and runs it. An error in it is
   * shown where it can be mended.
   */
  public static void start(Path file) throws PartInitException {
    StudyEditor editor = StudyEditor.open(file);
    if (!editor.save() || !recordPlaces(editor, file)) {
      return;
    }
    List<Issue> issues = StudyDocument.read(editor.workingCopy().text()).issues();
    if (issues.isEmpty()) {
      CuspoidPlugin.get().inspector().inspect(file).start();
    } else {
      editor.reveal(issues.getFirst());
      Ui.refuse("The study cannot run yet", issues.getFirst().describe());
    }
  }

  /** A study that cannot be written still runs, since its results keep the places too. */
  private static boolean recordPlaces(StudyEditor editor, Path file) {
    Optional<Results> results = CuspoidPlugin.get().inspector().session(file).results();
    if (results.isEmpty() || !Files.isWritable(file)) {
      return true;
    }
    editor
        .workingCopy()
        .rewrite("Record Places", study -> KeptPlaces.adopt(study, results.get().study()));
    return editor.save();
  }
}
