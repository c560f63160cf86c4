package org.cuspoid.multilevel.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Region;
import org.cuspoid.continuation.provisional.Region.Stop;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.multilevel.provisional.Start;
import org.cuspoid.singularity.provisional.Position;

/** What an {@code Analysis} has been told; it documents and checks each value. */
public final class Settings {
  public final Problem problem;
  public final double[] values;
  public final double[] lower;
  public final double[] upper;
  public final Map<String, String> guess = new HashMap<>();
  public final List<Stop> stops = new ArrayList<>();
  public Start start;
  public Optional<int[]> grid = Optional.empty();
  public double tolerance = Tolerances.DEFAULT_TOLERANCE;
  public double maxNorm = Double.POSITIVE_INFINITY;
  public int maxSteps = Region.DEFAULT_STEPS;

  /** Takes the defaults. */
  public Settings(Problem problem) {
    this.problem = problem;
    values = new double[problem.parameters().size()];
    upper = Region.noBounds(values.length);
    lower = Vectors.times(-1, upper);
    start = Start.guess(values);
  }

  /** Tells whether the bounds of a parameter give it a unit. */
  public boolean hasRange(int j) {
    return upper[j] > lower[j] && Double.isFinite(upper[j] - lower[j]);
  }

  /**
   * A parameter's unit is its range; without one its size, unless that is zero but for rounding.
   */
  double[] widths() {
    double[] widths = new double[values.length];
    for (int j = 0; j < widths.length; j++) {
      double size = Math.max(Math.abs(values[j]), Math.abs(start.parameters()[j]));
      boolean zero = values[j] == 0 && size < Tolerances.ZERO_PARAMETER;
      widths[j] = hasRange(j) ? upper[j] - lower[j] : zero ? 1 : size;
    }
    return widths;
  }

  Region region(int... varied) {
    double[] highest = Region.noBounds(values.length);
    double[] lowest = Vectors.times(-1, highest);
    for (int j : varied) {
      lowest[j] = lower[j];
      highest[j] = upper[j];
    }
    return new Region(lowest, highest, maxNorm, maxSteps, List.copyOf(stops));
  }

  Position startOn(Discretisation level) {
    double[] at = start.parameters().clone();
    return new Position(
        start.state().map(level::state).orElseGet(() -> level.state(guess, at)), at);
  }

  /** Returns the equations that the start solves. */
  ExtendedSystem located() {
    return start
        .extended()
        .orElseThrow(() -> new Log.Failure(AnalysisKind.START_NOT_LOCATED.with()));
  }
}
