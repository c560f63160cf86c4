package org.cuspoid.continuation.provisional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Position;

/** Makes one energy from formulas, works on it, and picks out what was found. */
public final class Trial {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final Problem.Builder builder;
  private final int[] nodes;
  private final List<String> names = new ArrayList<>();
  private final List<Range> ranges = new ArrayList<>();
  private final Map<String, String> guess = new HashMap<>();
  private final List<Region.Stop> stops = new ArrayList<>();
  private double maxU = NONE;
  private BooleanSupplier cancelled = () -> false;
  private Discretisation level;

  private record Range(double value, double min, double max, double width) {}

  /** Takes a grid of a problem, or without nodes its lowest level. */
  Trial(Problem.Builder builder, int... nodes) {
    this.builder = builder;
    this.nodes = nodes;
  }

  public static Trial potential(String formula, String unknowns) {
    return new Trial(Problem.builder().potential(formula, List.of(unknowns.split(" "))));
  }

  static Trial square(String source, int... nodes) {
    return new Trial(Problem.builder().source(source).axis("0", "1").axis("0", "1"), nodes);
  }

  static Trial interval(String source, String length, int nodes) {
    return new Trial(Problem.builder().source(source).axis("0", length), nodes);
  }

  Trial with(Consumer<Problem.Builder> part) {
    part.accept(builder);
    return this;
  }

  /** A parameter without a range is its own unit. */
  public Trial parameter(String name, double value) {
    names.add(name);
    ranges.add(new Range(value, -NONE, NONE, value == 0 ? 1 : Math.abs(value)));
    return this;
  }

  public Trial parameter(String name, double value, double min, double max) {
    names.add(name);
    ranges.add(new Range(value, min, max, max - min));
    return this;
  }

  public Trial guess(String field, Object formula) {
    guess.put(field, formula.toString());
    return this;
  }

  Trial maxU(double limit) {
    maxU = limit;
    return this;
  }

  Trial stopAt(int parameter, double value) {
    stops.add(new Region.Stop(parameter, value));
    return this;
  }

  Trial cancelledWhen(BooleanSupplier asked) {
    cancelled = asked;
    return this;
  }

  public Energy energy() {
    if (level == null) {
      Problem problem = builder.parameters(names).build();
      level = nodes.length == 0 ? problem.level(0) : problem.grid(nodes);
    }
    return level.energy();
  }

  public Position start() {
    energy();
    return new Position(level.state(guess, all(Range::value)), all(Range::value));
  }

  public Region region() {
    return new Region(all(Range::min), all(Range::max), maxU, Region.DEFAULT_STEPS, stops);
  }

  /** Returns the solver in the natural metric, with so many of the first parameters free. */
  public Continuation continuation(int free) throws NoConvergence {
    return new Continuation(
        Metric.natural(energy(), start(), all(Range::width), first(free), maxU), cancelled);
  }

  /** Returns the seed of the solutions through the start, in the first parameter. */
  public Seed seed(Continuation continuation) throws NoConvergence {
    Root root = continuation.locate(ExtendedSystem.FIXED, start());
    return Seed.ofSolutions(root, continuation.metric(), 0);
  }

  /** Returns a search in so many of the first parameters that has not been run. */
  Exploration begin(int free) throws NoConvergence {
    Continuation continuation = continuation(free);
    var plan = new Exploration.Plan(first(free), free, Exploration.Plan.DEFAULT_CURVES);
    Exploration exploration = new Exploration(continuation, region(), plan);
    exploration.add(seed(continuation));
    return exploration;
  }

  /** Returns what a search finds, whatever it warns of. */
  Diagram attempt(int free) throws NoConvergence {
    Exploration exploration = begin(free);
    assertTrue(exploration.run(Monitor.NONE));
    return exploration.diagram();
  }

  /** Returns what a search finds, with nothing in doubt or cut short. */
  Diagram explore(int free) throws NoConvergence {
    Exploration exploration = begin(free);
    assertTrue(exploration.run(Monitor.NONE));
    assertEquals(List.of(), exploration.warnings());
    return exploration.diagram();
  }

  /** Follows the curve of solutions through the start, and no other. */
  Diagram trace() throws NoConvergence {
    Continuation continuation = continuation(1);
    return complete(continuation.trace(seed(continuation), region()));
  }

  SpecialPoint locate(DefiningSystem system) throws NoConvergence {
    Continuation continuation = continuation(system.codimension());
    var extended = new ExtendedSystem(system, first(system.codimension()));
    return continuation.classify(continuation.locate(extended, start())).requirePassed();
  }

  double maxU(Position position) {
    return energy().maxNorm(position.state(), position.parameters());
  }

  static Diagram complete(Diagram diagram) {
    assertEquals(List.of(), diagram.warnings());
    return diagram;
  }

  static List<SpecialPoint> ofType(Diagram diagram, String type) {
    return diagram.points().stream().filter(p -> p.verdict().type().label().equals(type)).toList();
  }

  static long curves(Diagram diagram, Reason reason) {
    return diagram.branches().stream().filter(c -> c.ends().getLast().reason() == reason).count();
  }

  /** Returns the first point of a type whose leading parameters have these values. */
  public static SpecialPoint find(
      Diagram diagram, String type, double tolerance, double... values) {
    return ofType(diagram, type).stream()
        .filter(point -> isAt(point, tolerance, values))
        .findFirst()
        .orElseGet(() -> fail("no " + type + Arrays.toString(values) + " in " + summary(diagram)));
  }

  static void assertAt(SpecialPoint point, double tolerance, double... values) {
    assertTrue(isAt(point, tolerance, values), Arrays.toString(point.position().parameters()));
  }

  static List<String> summary(Diagram diagram) {
    return diagram.points().stream()
        .map(p -> p.verdict().type().label() + Arrays.toString(p.position().parameters()))
        .toList();
  }

  private static boolean isAt(SpecialPoint point, double tolerance, double... values) {
    double[] found = point.position().parameters();
    return IntStream.range(0, values.length)
        .allMatch(
            j ->
                Math.abs(found[j] - values[j])
                    <= tolerance * (values[j] == 0 ? 1 : Math.abs(values[j])));
  }

  private static int[] first(int count) {
    return IntStream.range(0, count).toArray();
  }

  private double[] all(ToDoubleFunction<Range> part) {
    return ranges.stream().mapToDouble(part).toArray();
  }
}
