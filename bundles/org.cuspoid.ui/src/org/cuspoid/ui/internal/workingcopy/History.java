package org.cuspoid.ui.internal.workingcopy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.IdentityCommand;

/**
 * The one undo history of the forms and the source. Every entry remembers the text before it, so
 * that undoing restores the file letter for letter, and a run of keystrokes is one entry.
 */
final class History extends BasicCommandStack {
  private static final long TYPING_PAUSE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private Revision current;
  private Entry open;
  private long lastTyped;

  History(Revision first) {
    current = first;
  }

  Revision current() {
    return current;
  }

  /** Makes the next change an entry of its own. */
  void seal() {
    open = null;
  }

  /** Replaces the whole text. */
  void type(String label, String text) {
    long now = System.nanoTime();
    if (now - lastTyped > TYPING_PAUSE_NANOS) {
      seal();
    }
    lastTyped = now;
    Revision next = Revision.parse(text);
    record(label, label, IdentityCommand.INSTANCE, () -> next);
  }

  @Override
  public void execute(Command command) {
    if (current.complete() && command.canExecute()) {
      Object target = command instanceof Keystroke keystroke ? keystroke.field() : command;
      record(command.getLabel(), target, command, () -> Revision.of(current.study()));
    }
  }

  @Override
  public void undo() {
    seal();
    super.undo();
  }

  private void record(String label, Object target, Command change, Supplier<Revision> outcome) {
    boolean continues = open != null && open.target.equals(target);
    if (!continues) {
      open = new Entry(label, target);
    }
    change.execute();
    open.changes.add(change);
    open.after = outcome.get();
    current = open.after;
    if (continues) {
      notifyListeners();
    } else {
      super.execute(open);
    }
  }

  private final class Entry extends AbstractCommand {
    private final Object target;
    private final List<Command> changes = new ArrayList<>();
    private final Revision before = current;
    private Revision after;

    Entry(String label, Object target) {
      super(label);
      this.target = target;
    }

    @Override
    protected boolean prepare() {
      return true;
    }

    @Override
    public void execute() {
      // Its changes were made as they came.
    }

    @Override
    public void undo() {
      changes.reversed().forEach(Command::undo);
      current = before;
    }

    @Override
    public void redo() {
      changes.forEach(Command::redo);
      current = after;
    }
  }
}
