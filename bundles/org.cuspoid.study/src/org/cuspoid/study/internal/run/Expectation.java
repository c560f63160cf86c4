package org.cuspoid.study.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.model.StepReference;
import org.cuspoid.model.internal.Problems;
import org.cuspoid.model.internal.Values;
import org.cuspoid.model.internal.Wording;
import org.cuspoid.model.study.Expect;
import org.cuspoid.model.study.Grid;
import org.cuspoid.model.study.Near;
import org.cuspoid.model.study.Problem;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.internal.places.Origin;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;

/** Compares the points of a step with those that the study states. */
final class Expectation {
  private final Expect expect;
  private final Problem problem;
  private final List<String> parameters;

  /** The id of the point that a number in from stands for, wherever that is listed now. */
  private final String named;

  /** The label of the grid that points must lie on; null for any. */
  private final String grid;

  Expectation(Expect expect, Problem problem, Optional<Origin> origin) {
    named =
        origin.orElse(null) instanceof Origin.AtPoint(PointResult point)
            ? point.id()
            : expect.getFrom();
    this.expect = expect;
    this.problem = problem;
    parameters = Problems.parameterNames(problem);
    grid = expect.getGrid() == null ? null : label(expect.getGrid());
  }

  Diagnostic check(StepResult source) {
    Set<String> used = grids(source);
    if (grid != null && !used.contains(grid)) {
      String mend = "leave grid out" + (used.isEmpty() ? "" : ", or write " + Wording.either(used));
      return WorkflowKind.NO_SUCH_GRID.with(source.id(), Wording.quote(grid), mend);
    }
    List<PointResult> candidates = source.points().stream().filter(this::isCandidate).toList();
    long found = candidates.stream().filter(p -> error(p) <= expect.getTolerance()).count();
    boolean met = expect.isSetCount() ? found == expect.getCount() : found > 0;
    if (met) {
      return WorkflowKind.EXPECTATION_MET.with(describe(), found);
    }
    return found == 0 && !candidates.isEmpty()
        ? nearest(candidates)
        : WorkflowKind.EXPECTATION_MISSED.with(describe(), found);
  }

  /** Spells a grid as results do, so that 15 and 15 × 15 are both 15x15 on a square. */
  private String label(String typed) {

    try {
      return Arrays.stream(Values.gridNodes(typed, Problems.axes(problem)))
          .mapToObj(Integer::toString)
          .collect(Collectors.joining("x"));
    } catch (IllegalArgumentException otherLabel) {
      return typed;
    }
  }

  /** Returns the grids that a step worked on; the problem's own if it found nothing at all. */
  private Set<String> grids(StepResult source) {
    Set<String> used = new LinkedHashSet<>();
    source.points().forEach(point -> used.add(point.grid()));
    source.curves().forEach(curve -> used.add(curve.grid()));
    if (used.isEmpty() && problem.getResolution() instanceof Grid own) {
      used.add(label(own.getNodes()));
    }
    used.remove("");
    return used;
  }

  private boolean isCandidate(PointResult point) {
    String selector = StepReference.parse(expect.getFrom()).orElseThrow().selector().orElse(null);
    return !point.type().equals(Singularity.NOT_CRITICAL)
        && point.trust() != PointResult.Trust.ARTEFACT
        && (hasType(point, selector) || point.id().equals(named))
        && hasType(point, expect.getType())
        && (grid == null || grid.equals(point.grid()));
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
    if (grid != null) {
      words.add("on the grid " + grid);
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

  private Diagnostic nearest(List<PointResult> candidates) {
    PointResult point =
        candidates.stream().min(Comparator.comparingDouble(this::error)).orElseThrow();
    List<String> values =
        expect.getValues().stream()
            .map(n -> n.getParameter() + " = " + Values.format(value(point, n)))
            .toList();
    return WorkflowKind.EXPECTED_ELSEWHERE.at(point.parameters(), describe(), point.id(), values);
  }
}
