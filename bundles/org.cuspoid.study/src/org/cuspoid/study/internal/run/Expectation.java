package org.cuspoid.study.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cuspoid.model.StepReference;
import org.cuspoid.model.internal.Values;
import org.cuspoid.model.study.Expect;
import org.cuspoid.model.study.Near;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StepResult.Status;

/** Compares the points of a step with those that the study states. */
final class Expectation {
  private final Expect expect;
  private final List<String> parameters;

  Expectation(Expect expect, List<String> parameters) {
    this.expect = expect;
    this.parameters = parameters;
  }

  StepResult check(StepResult source, String fingerprint) {
    List<PointResult> candidates = source.points().stream().filter(this::isCandidate).toList();
    long found = candidates.stream().filter(p -> error(p) <= expect.getTolerance()).count();
    boolean met = expect.isSetCount() ? found == expect.getCount() : found > 0;
    String note = "Expected " + describe() + "; found " + found + ".";
    if (found == 0 && !met && !candidates.isEmpty()) {
      note += nearest(candidates);
    }
    return Run.outcome(
        expect.getId(), fingerprint, met ? Status.DONE : Status.FAILED, List.of(note));
  }

  private boolean isCandidate(PointResult point) {
    String selector = StepReference.parse(expect.getFrom()).orElseThrow().selector().orElse(null);
    return !point.type().equals(Singularity.NOT_CRITICAL)
        && point.trust() != PointResult.Trust.ARTEFACT
        && (hasType(point, selector) || point.id().equals(expect.getFrom()))
        && hasType(point, expect.getType())
        && (expect.getGrid() == null || expect.getGrid().equals(point.grid()));
  }

  private static boolean hasType(PointResult point, String type) {
    String label = point.type().label();
    return type == null || label.equals(type) || type.equals("D4") && label.startsWith(type);
  }

  private double error(PointResult point) {
    double worst = 0;
    for (Near near : expect.getValues()) {
      double scale = near.getValue() == 0 ? 1 : Math.abs(near.getValue());
      worst = Math.max(worst, Math.abs(value(point, near) - near.getValue()) / scale);
    }
    return worst;
  }

  private double value(PointResult point, Near near) {
    return point.parameters()[parameters.indexOf(near.getParameter())];
  }

  private String describe() {
    List<String> words = new ArrayList<>();
    words.add(expect.isSetCount() ? "exactly " + expect.getCount() : "at least 1");
    if (expect.getType() != null) {
      words.add(expect.getType());
    }
    words.add(expect.isSetCount() && expect.getCount() != 1 ? "points" : "point");
    words.add("in " + expect.getFrom());
    if (expect.getGrid() != null) {
      words.add("on the grid " + expect.getGrid());
    }
    if (!expect.getValues().isEmpty()) {
      List<String> values =
          expect.getValues().stream()
              .map(n -> n.getParameter() + " = " + Values.format(n.getValue()))
              .toList();
      words.add("at " + String.join(", ", values) + ", to " + Values.format(expect.getTolerance()));
    }
    return String.join(" ", words);
  }

  private String nearest(List<PointResult> candidates) {
    PointResult point =
        candidates.stream().min(Comparator.comparingDouble(this::error)).orElseThrow();
    List<String> values =
        expect.getValues().stream()
            .map(n -> n.getParameter() + " = " + Values.format(value(point, n)))
            .toList();
    return " The nearest is " + point.id() + ", at " + String.join(", ", values) + ".";
  }
}
