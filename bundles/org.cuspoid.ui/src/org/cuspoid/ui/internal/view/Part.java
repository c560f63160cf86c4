package org.cuspoid.ui.internal.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cuspoid.figure.internal.plots.Findings;
import org.cuspoid.figure.internal.plots.Styles;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.ui.internal.run.Results;

/** A part of the results that a diagram can be limited to. */
record Part(String name, Supplier<Findings> findings) {
  /** Returns the whole, then the curves of each kind, then the findings of each step. */
  static List<Part> of(Results results) {
    Findings all = results.findings();
    List<Part> parts = new ArrayList<>(List.of(new Part("all", () -> all)));
    Map<String, List<CurveResult>> kinds =
        all.curves().stream()
            .collect(Collectors.groupingBy(Styles::name, LinkedHashMap::new, Collectors.toList()));
    if (kinds.size() > 1) {
      kinds.forEach((name, curves) -> parts.add(new Part(name, () -> all.along(curves))));
    }
    List<StepResult> steps =
        results.study().steps().stream()
            .filter(step -> !step.curves().isEmpty() || !step.points().isEmpty())
            .toList();
    if (steps.size() > 1) {
      steps.forEach(
          step ->
              parts.add(
                  new Part(
                      "step " + step.id(),
                      () -> Findings.of(results.parameters(), List.of(step)))));
    }
    return parts;
  }
}
