package org.cuspoid.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The command line as a plain Java program, which starts far sooner than a framework. */
public final class Main {
  private static final long SECONDS_TO_STOP = 10;

  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    // EMF sets up date formats as it starts, and the root locale spares it their translations.
    Locale.setDefault(Locale.ROOT);
    Preloader.start();
    int code = run(args);
    if (code != 0) {
      System.exit(code);
    }
  }

  /** Runs on the process's streams. Ctrl-C cancels, and lets the run store what it has found. */
  static int run(String[] args) {
    System.setProperty("java.awt.headless", "true");
    Console console = new Console(stream(FileDescriptor.out), stream(FileDescriptor.err));
    CountDownLatch ended = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(console, ended)));
    try {
      return Cli.run(args, console).code();
    } finally {
      ended.countDown();
    }
  }

  private static void stop(Console console, CountDownLatch ended) {
    console.cancel();
    try {
      ended.await(SECONDS_TO_STOP, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static PrintStream stream(FileDescriptor descriptor) {
    return new PrintStream(new FileOutputStream(descriptor), false, StandardCharsets.UTF_8);
  }
}
