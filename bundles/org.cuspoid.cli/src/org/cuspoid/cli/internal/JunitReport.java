package org.cuspoid.cli.internal;

import static org.cuspoid.model.internal.StudyWriter.escape;

import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StepResult.Status;
import org.cuspoid.study.result.StudyResult;

/** A result in the JUnit XML that build servers read: the study is a suite, each step a test. */
final class JunitReport {
  private JunitReport() {}

  static String text(StudyResult result) {
    StringBuilder tests = new StringBuilder();
    int failures = 0;
    int errors = 0;
    for (StepResult step : result.steps()) {
      String notes = escape(String.join("\n", step.notes()));
      tests.append(
          "  <testcase classname=\""
              + escape(result.name())
              + "\" name=\""
              + escape(step.id())
              + "\">\n");
      if (step.status() == Status.DONE) {
        tests.append("    <system-out>" + notes + "</system-out>\n");
      } else if (step.status() == Status.FAILED) {
        failures++;
        tests.append(
            "    <failure message=\""
                + escape(step.notes().getLast())
                + "\">"
                + notes
                + "</failure>\n");
      } else {
        errors++;
        tests.append("    <error message=\"The run was stopped.\"/>\n");
      }
      tests.append("  </testcase>\n");
    }
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <testsuite name="%s" tests="%s" failures="%s" errors="%s" skipped="0">
        %s</testsuite>
        """
        .formatted(escape(result.name()), result.steps().size(), failures, errors, tests);
  }
}
