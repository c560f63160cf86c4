package org.cuspoid.ui.internal.workingcopy;

import org.eclipse.emf.common.command.CompoundCommand;

/** The changes of one keystroke. Those that follow each other in one field are undone as one. */
public final class Keystroke extends CompoundCommand {
  private final Object field;

  /** Creates an empty command for a field, which is any object that identifies it. */
  public Keystroke(String label, Object field) {
    super(label);
    this.field = field;
  }

  Object field() {
    return field;
  }
}
