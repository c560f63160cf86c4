package org.cuspoid.ui.internal.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuspoid.ui.internal.Listeners;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/**
 * Says which study the views show: that of the editor last in front, or the one last run. It lives
 * on the display thread.
 */
public final class Inspector {
  private final Map<Path, StudySession> sessions = new HashMap<>();
  private final Listeners changed = new Listeners();
  private Optional<StudySession> current = Optional.empty();

  /** Returns those who hear when the study, its results or the selection change. */
  public Listeners changed() {
    return changed;
  }

  /** Returns the study on show. */
  public Optional<StudySession> current() {
    return current;
  }

  /** Returns the session of a study. */
  public StudySession session(Path file) {
    return sessions.computeIfAbsent(file, key -> new StudySession(key, this::announce));
  }

  /** Shows a study, with whatever results are stored beside it. */
  public StudySession inspect(Path file) {
    StudySession session = session(file);
    session.load();
    if (!current.equals(Optional.of(session))) {
      current = Optional.of(session);
      // Results can be large, and those of a study that is not on show can be read again.
      sessions.values().stream().filter(other -> other != session).forEach(StudySession::release);
      announce();
    }
    return session;
  }

  /** Stops showing a study whose editor has closed, unless it is running. */
  public void leave(Path file) {
    StudySession session = session(file);
    session.compareWith(Optional.empty());
    if (current.equals(Optional.of(session)) && !session.isRunning()) {
      current = Optional.empty();
      session.release();
      announce();
    }
  }

  /** Returns the studies that are running. */
  List<StudySession> running() {
    return sessions.values().stream().filter(StudySession::isRunning).toList();
  }

  private void announce() {
    changed.fire();

    // This has the tool bar ask again which of its buttons apply.
    PlatformUI.getWorkbench()
        .getService(IEvaluationService.class)
        .requestEvaluation(Inspector.class.getName());
  }
}
