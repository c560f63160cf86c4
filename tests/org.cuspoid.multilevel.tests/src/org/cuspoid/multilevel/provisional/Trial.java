package org.cuspoid.multilevel.provisional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.discretisation.Boundary;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Verdict;

/** States a problem in few words, hears the events of its analysis, and picks out the findings. */
final class Trial implements Listener {
  static final String BRATU = "l1*exp(u/(1+l2*u))+l3*sin(l1*u)";
  static final String BUMP = "sin(pi*x)*sin(pi*y)";

  private final Problem.Builder builder;
  private final List<Consumer<Analysis>> settings = new ArrayList<>();
  private final List<Diagnostic> events = new ArrayList<>();

  Trial(Problem.Builder builder) {
    this.builder = builder;
  }

  static Trial source(String formula) {
    return new Trial(Problem.builder().source(formula));
  }

  static Trial potential(String formula, String unknowns) {
    return new Trial(Problem.builder().potential(formula, words(unknowns)));
  }

  Trial parameter(String name, double value) {
    return parameter(name, value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  Trial parameter(String name, double value, double min, double max) {
    builder.parameters(List.of(name));
    return set(analysis -> analysis.parameter(name, value, min, max));
  }

  Trial interval(String from, String to) {
    builder.axis(from, to);
    return this;
  }

  Trial unitBox(int axes) {
    return axes == 0 ? this : interval("0", "1").unitBox(axes - 1);
  }

  Trial ball(int dimension) {
    builder.ball(dimension);
    return this;
  }

  Trial boundary(String where, Boundary.Kind kind, String coefficient, String value) {
    builder.boundary(new Boundary(where, kind, coefficient, value));
    return this;
  }

  Trial sides(Boundary.Kind kind) {
    return boundary("all", kind, null, null);
  }

  Trial grid(int... nodes) {
    return set(analysis -> analysis.grid(nodes));
  }

  Trial tolerance(double tolerance) {
    return set(analysis -> analysis.tolerance(tolerance));
  }

  Trial guess(String formula) {
    return set(analysis -> analysis.guess("u", formula));
  }

  Analysis analysis() {
    Analysis analysis = new Analysis(builder.build()).listener(this);
    settings.forEach(setting -> setting.accept(analysis));
    return analysis;
  }

  Analysis from(Point point) {
    return analysis().from(point.asStart());
  }

  Outcome explore(String vary) {
    return explore(vary, Double.POSITIVE_INFINITY);
  }

  Outcome explore(String vary, double maxU) {
    return complete(analysis().maxNorm(maxU).explore(vary.split(" ")));
  }

  Point locate(String type, String vary) {
    List<Singularity> types = List.of(Singularity.parse(type).orElseThrow());
    return complete(analysis().locate(types, words(vary))).points().getFirst();
  }

  Point classify() {
    return complete(analysis().classify(Classifier.DEFAULT_MAX_ORDER)).points().getFirst();
  }

  @Override
  public void progress(Diagnostic event) {
    events.add(event);
  }

  List<Diagnostic> events(Diagnostic.Kind kind) {
    return events.stream().filter(event -> event.kind() == kind).toList();
  }

  /** Returns an outcome that is done, with nothing missed or cut short. */
  static Outcome complete(Outcome outcome) {
    assertEquals(Outcome.Status.DONE, outcome.status(), outcome.diagnostics()::toString);
    assertEquals(
        List.of(),
        outcome.diagnostics().stream()
            .filter(each -> each.kind().severity() != Diagnostic.Severity.NOTE)
            .toList());
    return outcome;
  }

  static Verdict verdict(Point point) {
    return point.special().verdict();
  }

  static double maxU(Discretisation level, Position position) {
    return level.energy().maxNorm(position.state(), position.parameters());
  }

  static double maxU(Point point) {
    return maxU(point.discretisation(), point.special().position());
  }

  static List<Point> ofType(Outcome outcome, String type) {
    return outcome.points().stream().filter(point -> point.type().label().equals(type)).toList();
  }

  static long curves(Outcome outcome, Reason reason) {
    return outcome.branches().stream().filter(c -> c.ends().getLast().reason() == reason).count();
  }

  /** Returns the first point of a type whose first parameters have these values. */
  static Point find(Outcome outcome, String type, double tolerance, double... values) {
    return ofType(outcome, type).stream()
        .filter(point -> error(point, values) <= tolerance)
        .findFirst()
        .orElseGet(() -> fail("no " + type + Arrays.toString(values) + " in " + summary(outcome)));
  }

  static void assertAt(Point point, double tolerance, double... values) {
    assertEquals(0, error(point, values), tolerance, Arrays.toString(point.parameters()));
  }

  static List<String> summary(Outcome outcome) {
    return outcome.points().stream()
        .map(point -> point.type().label() + Arrays.toString(point.parameters()))
        .toList();
  }

  /** The largest error, which is relative unless the value is zero. */
  private static double error(Point point, double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(
            j -> Math.abs((point.parameters()[j] - values[j]) / (values[j] == 0 ? 1 : values[j])))
        .max()
        .orElseThrow();
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  private Trial set(Consumer<Analysis> setting) {
    settings.add(setting);
    return this;
  }
}
