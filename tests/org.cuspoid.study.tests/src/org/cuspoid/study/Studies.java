package org.cuspoid.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.StepResult;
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

  static List<Diagnostic.Kind> kinds(StepResult step) {
    return step.diagnostics().stream().map(DiagnosticResult::kind).toList();
  }

  /** Remembers the kinds of progress, and the steps that they came from. */
  static class Log implements RunListener {
    private final List<Map.Entry<String, Diagnostic.Kind>> events = new CopyOnWriteArrayList<>();

    @Override
    public void progress(String step, DiagnosticResult event) {
      events.add(Map.entry(step, event.kind()));
    }

    List<String> steps(Diagnostic.Kind kind) {
      return events.stream()
          .filter(event -> event.getValue() == kind)
          .map(Map.Entry::getKey)
          .toList();
    }

    List<String> kept() {
      return steps(WorkflowKind.STEP_KEPT);
    }
  }
}
