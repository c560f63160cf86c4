package org.cuspoid.study.internal.store;

import java.io.IOException;
import java.nio.file.Path;

/** A process that keeps replacing a folder's result, and says when the first is in place. */
final class EndlessWriter {
  static final int VERSIONS = 3;

  private EndlessWriter() {}

  public static void main(String[] arguments) throws IOException {
    try (ResultsFolder results = ResultsFolder.open(Path.of(arguments[0]))) {
      // The bound ends a process whose test has died.
      for (int round = 0; round < 10_000; round++) {
        results.write(new Samples(round % VERSIONS).whole("search"));
        if (round == 0) {
          System.out.println("written");
        }
      }
    }
  }
}
