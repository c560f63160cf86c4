package org.cuspoid.continuation.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cuspoid.continuation.internal.solve.Conditions.Condition;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.Path;
import org.cuspoid.singularity.provisional.Linearised;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Reduction;
import org.cuspoid.singularity.provisional.Reduction.Response;
import org.cuspoid.singularity.provisional.Uncertainty;

/**
 * A defining system linearised at one position. The bordered Hessian eliminates all but the active
 * modes and the free parameters, which leaves a few equations in a few scaled unknowns.
 */
public final class Linearisation {
  private static final double REGULAR_CUT = 1e-14;
  private static final double REDUNDANT_CUT = 1e-9;
  private static final double NULL_CUT = 1e-7;
  private static final double LARGEST_IMPERFECTION = 1e-11;

  private final Reduction reduction;
  private final Scales scales;
  private final int active;
  private final Target target;
  private final Position balance;
  private final List<Position> columns = new ArrayList<>();
  private final List<Condition> conditions;
  private final SmallSystem equations;

  /** Linearises in the state and the free parameters. */
  public Linearisation(Target target, Reduction reduction, int active, Scales scales) {
    this.reduction = reduction;
    this.scales = scales;
    this.active = active;
    this.target = target;
    Energy energy = reduction.energy();
    Path here = reduction.position().atRest();
    int[] free = target.free();
    Response residual = reduction.respond(energy.gradientSeries(here, 0)[0]);
    balance = new Position(residual.variation(), new double[scales.widths().length]);
    List<double[]> forces = new ArrayList<>();
    for (int i = 0; i < active; i++) {
      columns.add(scales.alongMode(reduction.mode(i).variation()));
      forces.add(
          Vectors.times(scales.stride(reduction.mode(i).variation()), reduction.mode(i).reduced()));
    }
    double[][][] byParameter = energy.parameterSeries(here, 0, free);
    for (int j = 0; j < free.length; j++) {
      Response drift =
          reduction.respond(Vectors.times(scales.widths()[free[j]], byParameter[j][0]));
      columns.add(new Position(drift.variation(), scales.alongParameter(free[j]).parameters()));
      forces.add(drift.reduced());
    }
    equations = new SmallSystem(columns.size());
    for (int i = 0; i < active; i++) {
      int mode = i;
      equations.add(forces.stream().mapToDouble(f -> f[mode]).toArray(), residual.reduced()[i]);
    }
    conditions = Conditions.of(target.system(), reduction, free, scales);
    for (Condition condition : conditions) {
      Linearised equation = condition.equation();
      equations.add(
          row(column -> condition.unit() * equation.slope(column, free)),
          condition.unit() * (equation.value() + equation.slope(balance, free)));
    }
  }

  /** Returns the Newton step for the part of the gradient that is not along the modes. */
  public Position balancingStep() {
    return balance;
  }

  /** Returns the Gauss-Newton step, which ends in the plane if one is given. */
  public Position step(Optional<Plane> plane) {
    // Solutions with several soft modes may come in a circle, along which no step is determined.
    boolean maybeCircle = target.system().kernel() == 0 && active > 1;
    boolean redundant =
        maybeCircle || (plane.isPresent() ? !target.definesCurve() : target.isRedundant());
    SmallSystem system = equations.normalised(!redundant);
    Position here = reduction.position();
    if (plane.isPresent()) {
      Position normal = plane.get().normal();
      double[] row = row(column -> scales.dot(normal, column, here));
      double gap = scales.dot(normal, here.plus(1, balance).minus(plane.get().through()), here);
      double length = Vectors.norm(row);
      system.add(Vectors.times(1 / length, row), gap / length);
    }
    if (columns.isEmpty()) {
      return balance;
    }
    double cut = redundant ? REDUNDANT_CUT : REGULAR_CUT;
    return balance.plus(1, combine(system.solve(maybeCircle ? NULL_CUT : cut)));
  }

  /**
   * Returns the unit tangent of the curve through here that points along a hint, if there is a
   * curve; where several cross, the direction between them that is nearest the hint.
   */
  public Optional<Position> tangent(Position hint) {
    boolean redundant = !target.definesCurve();
    List<double[]> basis =
        equations.normalised(!redundant).nullSpace(redundant ? NULL_CUT : 100 * REGULAR_CUT);
    if (basis.isEmpty()) {
      return Optional.empty();
    }
    Position here = reduction.position();
    double[] overlaps = row(column -> scales.dot(hint, column, here));
    double[] nearest = new double[columns.size()];
    for (double[] vector : basis) {
      nearest = Vectors.plus(nearest, Vectors.dot(vector, overlaps), vector);
    }
    Position tangent = combine(Vectors.norm(nearest) > 1e-12 ? nearest : basis.getLast());
    return Optional.of(tangent.times(1 / scales.norm(tangent, here)));
  }

  /** Tells whether the equations fix every unknown, with digits to spare. */
  boolean isWellConditioned() {
    return columns.isEmpty() || equations.normalised(false).nullSpace(NULL_CUT).isEmpty();
  }

  /** Returns the dimension of the set of roots through here, to first order. */
  public int nullity() {
    return equations.normalised(false).nullSpace(target.definesCurve() ? 1e-11 : NULL_CUT).size();
  }

  /** Returns the directions that keep the gradient zero at a branch point, where all of them do. */
  public List<Position> directions() {
    return List.copyOf(columns);
  }

  /**
   * Tells whether the gradient vanishes along the modes once Gauss-Newton has settled with a step
   * of this length. It is held to rounding, so that a near miss is not taken for a branch point.
   */
  public boolean isCritical(double stepLength) {
    double allowed = (LARGEST_IMPERFECTION + 10 * stepLength) * equations.largestRow();
    for (int i = 0; i < active; i++) {
      double excess = Math.abs(equations.constant(i)) - allowed;
      if (excess > 0 && excess > rounding(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns by how much the other equations fail, as a scaled distance. */
  public double mismatch() {
    double largest = 0;
    for (int i = active; i < equations.size(); i++) {
      largest = Math.max(largest, Math.abs(equations.constant(i)));
    }
    return largest == 0 ? 0 : largest / equations.largestRow();
  }

  /** Returns how far the rounding of the equations could move each parameter of their root. */
  public double[] roundingErrors() {
    double[] errors = new double[scales.widths().length];
    for (Position move : roundingMoves()) {
      Arrays.setAll(errors, j -> errors[j] + Math.abs(move.parameters()[j]));
    }
    // The noise levels allow for sixteen ulps in every term, all with the same sign.
    return Vectors.times(1.0 / 64, errors);
  }

  /** Tells whether Newton's step leaves out a direction, because the equations do not see it. */
  boolean isBlind() {
    boolean redundant = target.isRedundant();
    return !equations
        .normalised(!redundant)
        .nullSpace(redundant ? REDUNDANT_CUT : 100 * REGULAR_CUT)
        .isEmpty();
  }

  /** Returns the length of the longest Newton step that rounding alone could cause. */
  double roundingStep() {
    return roundingMoves().stream()
        .mapToDouble(move -> scales.norm(move, reduction.position()))
        .sum();
  }

  private List<Position> roundingMoves() {
    List<Position> moves = new ArrayList<>();
    for (int i = 0; i < equations.size(); i++) {
      double noise = i < active ? rounding(i) : conditions.get(i - active).scaledNoise();
      SmallSystem pushed = equations.withOnlyConstant(i, noise).normalised(!target.isRedundant());
      moves.add(combine(pushed.solve(target.isRedundant() ? REDUNDANT_CUT : REGULAR_CUT)));
    }
    return moves;
  }

  private double rounding(int mode) {
    double[] magnitude = reduction.energy().magnitudeSeries(reduction.position().atRest(), 0)[0];
    return Uncertainty.ROUNDING * Vectors.absoluteDot(reduction.mode(mode).variation(), magnitude);
  }

  private double[] row(ToDoubleFunction<Position> entry) {
    return columns.stream().mapToDouble(entry).toArray();
  }

  private Position combine(double[] weights) {
    Position sum = columns.getFirst().times(weights[0]);
    for (int j = 1; j < weights.length; j++) {
      sum = sum.plus(weights[j], columns.get(j));
    }
    return sum;
  }
}
