package org.cuspoid.study;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.study.result.StepResult.Status;
import org.cuspoid.study.result.StudyResult;

/** Small studies of E = a³/3 − k²a + l a, whose solutions a² = k² − l fold at l = k². */
final class Studies {
  static final ContinuationService SERVICE = ContinuationService.create();
  static final String SEARCH = "<explore id='search' vary='l'/>";

  private Studies() {}

  static StudyJob job(Path folder, String steps) {
    String text =
        """
        <study version='1'>
          <problem>
            <parameter name='l' value='0' min='-1' max='30'/>
            <parameter name='k' value='2'/>
            <potential formula='a^3/3 - k*abs(k)*a + l*a' unknowns='a'/>
            <guess formula='abs(k)'/>
          </problem>
          <workflow>
        %s
          </workflow>
        </study>
        """;
    return StudyJob.of(StudyDocument.read(text.formatted(steps)), folder.resolve("fold.study"));
  }

  static List<Status> statuses(StudyResult result) {
    return result.steps().stream().map(step -> step.status()).toList();
  }

  /** Remembers the lines of progress. */
  static class Log implements RunListener {
    private final List<String> lines = new CopyOnWriteArrayList<>();

    @Override
    public void progress(String step, String message) {
      lines.add(step + ": " + message);
    }

    boolean has(String text) {
      return lines.stream().anyMatch(line -> line.contains(text));
    }

    List<String> kept() {
      return lines.stream()
          .filter(line -> line.contains(": unchanged"))
          .map(line -> line.split(":")[0])
          .toList();
    }
  }
}
