package org.cuspoid.cli.internal;

import java.io.PrintStream;
import org.cuspoid.study.RunListener;

/** Results go to standard output; progress and errors go to standard error. */
final class Console implements RunListener {
  private final PrintStream out;
  private final PrintStream err;
  private volatile boolean cancelled;
  private boolean quiet;
  private boolean debug;

  Console(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  void configure(Arguments arguments) {
    quiet = arguments.has(Option.QUIET);
    debug = arguments.has(Option.DEBUG);
  }

  void print(String text) {
    out.print(text);
  }

  boolean outputFailed() {
    return out.checkError();
  }

  void note(String message) {
    if (!quiet) {
      err.print(message + "\n");
    }
  }

  void error(String message) {
    err.print("cuspoid: " + message + "\n");
  }

  void error(String message, Throwable cause) {
    error(message);
    if (debug) {
      cause.printStackTrace(err);
    }
  }

  void cancel() {
    cancelled = true;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void progress(String step, String message) {
    note(step + ": " + message);
  }
}
