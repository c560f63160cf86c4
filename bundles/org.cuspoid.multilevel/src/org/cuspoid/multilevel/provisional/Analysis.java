package org.cuspoid.multilevel.provisional;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cuspoid.continuation.provisional.Exploration.Plan;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Region.Stop;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.multilevel.internal.CurveAnalysis;
import org.cuspoid.multilevel.internal.GridRefinement;
import org.cuspoid.multilevel.internal.Log;
import org.cuspoid.multilevel.internal.PointAnalysis;
import org.cuspoid.multilevel.internal.Settings;
import org.cuspoid.multilevel.internal.SolutionAnalysis;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.DefiningSystem;

/**
 * Finds the solutions, singular points and curves of a problem, and says how accurate they are. It
 * chooses the resolutions itself, unless it is given a grid or a mesh. Settings hold for all later
 * calls. A computation that fails or is cancelled is no exception: it is the status of its outcome.
 * Bad input throws an {@link IllegalArgumentException} or a {@code ProblemException}.
 */
public final class Analysis {
  private final Problem problem;
  private final Settings settings;
  private Listener listener = new Listener() {};

  /** Which way a curve is followed, by the first of its parameters. */
  public enum Direction {
    BOTH,
    INCREASING,
    DECREASING
  }

  /** Begins with every parameter at 0 and unbounded, and with the guess 0. */
  public Analysis(Problem problem) {
    this.problem = problem;
    settings = new Settings(problem);
  }

  /** Sets the value of a parameter that has no range. */
  public Analysis parameter(String name, double value) {
    return parameter(name, value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Sets the value of a parameter, and the range in which curves may vary it. */
  public Analysis parameter(String name, double value, double min, double max) {
    require(Double.isFinite(value) && min <= max, name + " needs a finite value, and min ≤ max");
    int j = indices(List.of(name))[0];
    settings.values[j] = value;
    settings.lower[j] = min;
    settings.upper[j] = max;
    settings.start =
        settings.start.state().isEmpty() ? Start.guess(settings.values) : settings.start;
    return this;
  }

  /** Sets the formula of a field's starting state. */
  public Analysis guess(String field, String formula) {
    require(problem.fields().contains(field), field + " is none of the fields " + problem.fields());
    settings.guess.put(field, formula);
    return this;
  }

  /** Starts somewhere else. The start's parameters, and its grid if it has one, prevail. */
  public Analysis from(Start other) {
    require(other.parameters().length == settings.values.length, "the start is another problem's");
    settings.start = other;
    return this;
  }

  /**
   * Works on central differences, with these numbers of interior nodes: one for all, or per axis.
   */
  public Analysis grid(int... nodes) {
    settings.grid = Optional.of(perAxis(nodes));
    return this;
  }

  /** Sets the relative error in the parameters to which the continuous problem is solved. */
  public Analysis tolerance(double relativeError) {
    require(relativeError > 0, "the tolerance must be positive, not " + relativeError);
    settings.tolerance = relativeError;
    return this;
  }

  /** Ends curves, and leaves out solutions, where max |u| passes a limit. */
  public Analysis maxNorm(double limit) {
    require(limit > 0, "the limit on max |u| must be positive, not " + limit);
    settings.maxNorm = limit;
    return this;
  }

  /** Limits the steps in each direction of each curve. */
  public Analysis maxSteps(int limit) {
    settings.maxSteps = positive("steps", limit);
    return this;
  }

  /** Also lists the points at which curves pass a value of a parameter. */
  public Analysis stopAt(String name, double value) {
    require(Double.isFinite(value), "a stop needs a finite value of " + name);
    settings.stops.add(new Stop(indices(List.of(name))[0], value));
    return this;
  }

  /** Sets who is told of progress. */
  public Analysis listener(Listener other) {
    listener = other;
    return this;
  }

  /** Finds all that connects to the start inside the ranges, up to A_(k+1) for k parameters. */
  public Outcome explore(String... vary) {
    return explore(List.of(vary), vary.length + 1, Plan.DEFAULT_CURVES, false);
  }

  /**
   * Finds curves and points inside the ranges, releasing the parameters in the given order.
   *
   * @param upTo the highest n for which A_n is sought
   * @param disconnected whether deflation adds further starts
   */
  public Outcome explore(List<String> vary, int upTo, int maxCurves, boolean disconnected) {
    int[] free = indices(vary);
    boolean bounded = free.length > 0 && Arrays.stream(free).allMatch(settings::hasRange);
    require(bounded, "a search needs parameters with finite ranges, not " + vary);
    Plan plan = new Plan(free, Math.clamp(upTo - 1, 1, free.length), positive("curves", maxCurves));
    return run(AnalysisKind.NO_SOLUTION, log -> new CurveAnalysis(log).explore(plan, disconnected));
  }

  /** Follows the curve of A_k points in k parameters through the start. */
  public Outcome trace(List<String> vary, Direction direction) {
    require(!vary.isEmpty(), "a curve needs a parameter");
    var curve = new ExtendedSystem(DefiningSystem.cuspoid(vary.size()), indices(vary));
    return run(AnalysisKind.NO_CURVE, log -> new CurveAnalysis(log).trace(curve, direction));
  }

  /** Follows the other branches of solutions through the branch point at the start. */
  public Outcome switchBranches(String vary) {
    int parameter = indices(List.of(vary))[0];
    return run(AnalysisKind.NO_BRANCH_POINT, log -> new CurveAnalysis(log).switchAt(parameter));
  }

  /** Cuts the fold surface beside the swallowtail at the start; see {@code Continuation.slice}. */
  public Outcome slice(Optional<String> held, OptionalDouble offset) {
    OptionalInt parameter = Arrays.stream(indices(held.stream().toList())).findFirst();
    return run(AnalysisKind.NO_CUSP, log -> new CurveAnalysis(log).slice(parameter, offset));
  }

  /** Converges from the start to a point of one of some types, which share their equations. */
  public Outcome locate(List<Singularity> types, List<String> vary) {
    require(!types.isEmpty(), "there is no type to locate");
    Singularity type = types.getFirst();
    var system = DefiningSystem.of(type);
    int needed = system.codimension();
    require(vary.size() == needed, type.label() + " takes " + needed + " parameters, not " + vary);
    var extended = new ExtendedSystem(system, indices(vary));
    return run(AnalysisKind.NO_POINT, log -> new PointAnalysis(log).locate(extended, types));
  }

  /** Names the singularity at the start, trying A_n up to an order. */
  public Outcome classify(int maxOrder) {
    positive("the order", maxOrder);
    return run(AnalysisKind.POINT_LOST, log -> new PointAnalysis(log).classify(maxOrder));
  }

  /** Locates the point at the start for the continuous problem, to the tolerance. */
  public Outcome refine() {
    require(problem.offersGrids(), "only a box or a ball has a continuous problem to refine to");
    return run(AnalysisKind.POINT_LOST, log -> new PointAnalysis(log).refine());
  }

  /** Locates it on some grids, or numbers of subdivisions of a mesh, and extrapolates. */
  public Outcome refine(List<int[]> grids) {
    require(!grids.isEmpty(), "there is no grid to refine on");
    List<int[]> all = problem.offersGrids() ? grids.stream().map(this::perAxis).toList() : grids;
    return run(AnalysisKind.POINT_LOST, log -> new GridRefinement(log).over(all));
  }

  /** Lists up to so many distinct solutions at the parameters of the start. */
  public Outcome solutions(int maxCount) {
    positive("solutions", maxCount);
    return run(AnalysisKind.NO_SOLUTION, log -> new SolutionAnalysis(log, maxCount).list());
  }

  private Outcome run(AnalysisKind failure, Log.Work work) {
    return new Log(settings, listener).run(failure, work);
  }

  private int[] perAxis(int[] nodes) {
    problem.unknownsOnGrid(nodes);
    return IntStream.range(0, problem.dimension())
        .map(axis -> nodes[axis % nodes.length])
        .toArray();
  }

  private int[] indices(List<String> names) {
    List<String> all = problem.parameters();
    int[] indices = names.stream().mapToInt(all::indexOf).filter(j -> j >= 0).distinct().toArray();
    require(indices.length == names.size(), names + " must be different ones of " + all);
    return indices;
  }

  private static int positive(String what, int limit) {
    require(limit > 0, "the limit on " + what + " must be positive, not " + limit);
    return limit;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }
}
