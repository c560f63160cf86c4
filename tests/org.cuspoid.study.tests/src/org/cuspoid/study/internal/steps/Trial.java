package org.cuspoid.study.internal.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.study.ContinuationService;
import org.cuspoid.study.InvalidStudyException;
import org.cuspoid.study.RunListener;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StepResult.Status;
import org.cuspoid.study.result.StudyResult;

/** Writes a small study, runs it as a user's file is run, and picks out what it found. */
final class Trial {
  static final String BRATU = "l1*exp(u/(1+l2*u))+l3*sin(l1*u)";
  static final String BUMP = "sin(pi*x)*sin(pi*y)";

  private final StringBuilder problem = new StringBuilder();

  private Trial(String equation) {
    problem.append(equation);
  }

  static Trial source(String formula) {
    return new Trial("<source formula='" + formula + "'/>");
  }

  static Trial lagrangian(String formula, String fields) {
    return new Trial("<lagrangian formula='" + formula + "' fields='" + fields + "'/>");
  }

  static Trial potential(String formula, String unknowns) {
    return new Trial("<potential formula='" + formula + "' unknowns='" + unknowns + "'/>");
  }

  Trial parameter(String name, double value) {
    return with("<parameter name='" + name + "' value='" + value + "'/>");
  }

  Trial parameter(String name, double value, double min, double max) {
    return with(
        "<parameter name='%s' value='%s' min='%s' max='%s'/>".formatted(name, value, min, max));
  }

  Trial interval(String from, String to) {
    return with("<box><axis from='" + from + "' to='" + to + "'/></box>");
  }

  Trial unitBox(int axes) {
    return with("<box>" + "<axis from='0' to='1'/>".repeat(axes) + "</box>");
  }

  Trial ball(int dimension) {
    return with("<ball dimension='" + dimension + "'/>");
  }

  Trial grid(String nodes) {
    return with("<grid nodes='" + nodes + "'/>");
  }

  Trial tolerance(double tolerance) {
    return with("<continuous tolerance='" + tolerance + "'/>");
  }

  Trial sides(String kind) {
    return with("<boundary where='all' kind='" + kind + "'/>");
  }

  Trial guess(String formula) {
    return with("<guess formula='" + formula + "'/>");
  }

  Trial guess(String field, double value) {
    return with("<guess field='" + field + "' formula='" + value + "'/>");
  }

  Trial with(String element) {
    problem.append(element);
    return this;
  }

  /** Returns the last step's result, whatever its status. */
  StepResult attempt(String steps, RunListener listener) {
    String text =
        "<study version='1'><problem>%s</problem><workflow>%s</workflow></study>"
            .formatted(problem, steps);
    return run(
            new StudyJob(StudyDocument.read(text), Path.of("."), Optional.empty(), "trial"),
            listener)
        .steps()
        .getLast();
  }

  StepResult attempt(String steps) {
    return attempt(steps, new RunListener() {});
  }

  /** Returns the last step's result, which must be done with nothing in doubt or cut short. */
  StepResult run(String steps) {
    StepResult result = attempt(steps);
    assertComplete(result);
    return result;
  }

  StepResult explore(String vary) {
    return run("<explore id='search' vary='" + vary + "'/>");
  }

  StepResult explore(String vary, double maxU) {
    return run("<explore id='search' vary='" + vary + "' maxU='" + maxU + "'/>");
  }

  PointResult locate(String type, String vary) {
    return run("<locate id='point' type='" + type + "' vary='" + vary + "'/>").points().getFirst();
  }

  PointResult classify() {
    return run("<classify id='point'/>").points().getFirst();
  }

  static StudyResult run(StudyJob job, RunListener listener) {
    try {
      return ContinuationService.create().run(job, listener);
    } catch (InvalidStudyException | IOException cause) {
      throw new AssertionError(cause);
    }
  }

  static void assertComplete(StepResult result) {
    assertEquals(Status.DONE, result.status(), result.id() + ": " + result.notes());
    assertEquals(
        List.of(),
        result.notes().stream()
            .filter(note -> note.matches("(Cut short|Something may).*"))
            .toList());
  }

  static List<PointResult> ofType(StepResult result, String type) {
    return result.points().stream().filter(point -> point.type().label().equals(type)).toList();
  }

  static long curves(StepResult result, CurveEnd.Reason reason) {
    return result.curves().stream()
        .filter(curve -> curve.ends().getLast().reason() == reason)
        .count();
  }

  /** Returns the first point of a type whose leading parameters have these values. */
  static PointResult find(StepResult result, String type, double tolerance, double... values) {
    return ofType(result, type).stream()
        .filter(point -> isAt(point, tolerance, values))
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(
                    "no " + type + " at " + Arrays.toString(values) + " among " + summary(result)));
  }

  static void assertAt(PointResult point, double tolerance, double... values) {
    assertTrue(isAt(point, tolerance, values), Arrays.toString(point.parameters()));
  }

  static List<String> summary(StepResult result) {
    return result.points().stream()
        .map(point -> point.type().label() + Arrays.toString(point.parameters()))
        .toList();
  }

  private static boolean isAt(PointResult point, double tolerance, double... values) {
    return IntStream.range(0, values.length)
        .allMatch(
            j ->
                Math.abs(point.parameters()[j] - values[j])
                    <= tolerance * (values[j] == 0 ? 1 : Math.abs(values[j])));
  }
}
