package org.cuspoid.cli.internal;

/** What the user typed cannot be run. The message names the option or file, and the mend. */
final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadInput(String message) {
    super(message);
  }

  BadInput(Option option, String message) {
    super(option.flag() + ": " + message);
  }
}
