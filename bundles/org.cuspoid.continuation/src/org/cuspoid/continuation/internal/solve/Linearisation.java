package org.cuspoid.continuation.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cuspoid.continuation.internal.solve.Conditions.Condition;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.Path;
import org.cuspoid.singularity.provisional.Linearised;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Reduction;
import org.cuspoid.singularity.provisional.Reduction.Response;
import org.cuspoid.singularity.provisional.Uncertainty;
import org.cuspoid.singularity.provisional.symmetry.HiddenSymmetry;

/**
 * A minimally augmented system, linearised at one position: G = 0 and a few conditions c = 0.
 *
 * <pre>
 * [ H    G_p ] [δu]     [G]        [ H   B ] [x]   [f]
 * [ c_u  c_p ] [δp] = − [c]   by   [ Bᵀ  0 ] [y] = [g],   B = W V
 * </pre>
 *
 * The bordered Hessian eliminates all but the moves along the bordering vectors V and in the free
 * parameters, which leaves a few equations in a few scaled unknowns.
 */
public final class Linearisation {

  private final Reduction reduction;
  private final Metric metric;
  private final int modes;
  private final ExtendedSystem extended;
  private final Position balance;
  private final List<Position> columns = new ArrayList<>();
  private final List<Condition> conditions;
  private final SmallSystem equations;

  /** Linearises in the state and the free parameters. */
  public Linearisation(ExtendedSystem extended, Reduction reduction, int modes, Metric metric) {
    this.reduction = reduction;
    this.metric = metric;
    this.modes = modes;
    this.extended = extended;
    Energy energy = reduction.energy();
    Path here = reduction.position().atRest();
    int[] free = extended.free();
    Response residual = reduction.respond(energy.gradientSeries(here, 0)[0]);
    balance = new Position(residual.variation(), new double[metric.widths().length]);
    List<double[]> forces = new ArrayList<>();
    for (int i = 0; i < modes; i++) {
      columns.add(metric.alongMode(reduction.mode(i).variation()));
      forces.add(
          Vectors.times(metric.stride(reduction.mode(i).variation()), reduction.mode(i).reduced()));
    }
    double[][][] byParameter = energy.parameterSeries(here, 0, free);
    for (int j = 0; j < free.length; j++) {
      Response drift =
          reduction.respond(Vectors.times(metric.widths()[free[j]], byParameter[j][0]));
      columns.add(new Position(drift.variation(), metric.alongParameter(free[j]).parameters()));
      forces.add(drift.reduced());
    }
    equations = new SmallSystem(columns.size());
    for (int i = 0; i < modes; i++) {
      int mode = i;
      equations.add(forces.stream().mapToDouble(f -> f[mode]).toArray(), residual.reduced()[i]);
    }
    conditions = Conditions.of(extended.system(), reduction, free, metric);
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
    // Along a continuous family of solutions no step is determined.
    boolean family = extended.kernel() == 0 && HiddenSymmetry.mayRotate(modes);
    boolean redundant =
        family || (plane.isPresent() ? !extended.definesCurve() : extended.isRedundant());
    SmallSystem system = equations.normalised(!redundant);
    Position here = reduction.position();
    if (plane.isPresent()) {
      Position normal = plane.get().normal();
      double[] row = row(column -> metric.dot(normal, column, here));
      double gap = metric.dot(normal, here.plus(1, balance).minus(plane.get().through()), here);
      double length = Vectors.norm(row);
      system.add(Vectors.times(1 / length, row), gap / length);
    }
    if (columns.isEmpty()) {
      return balance;
    }
    double cut = redundant ? Tolerances.REDUNDANT_CUT : Tolerances.SINGULAR_CUT;
    return balance.plus(1, combine(system.solve(family ? Tolerances.NULL_CUT : cut)));
  }

  /**
   * Returns the unit tangent of the curve through here that points along a hint, if there is a
   * curve; where several cross, the direction between them that is nearest the hint.
   */
  public Optional<Position> tangent(Position hint) {
    boolean redundant = !extended.definesCurve();
    double cut = redundant ? Tolerances.NULL_CUT : Tolerances.TANGENT_CUT;
    List<double[]> basis = equations.normalised(!redundant).nullSpace(cut);
    if (basis.isEmpty()) {
      return Optional.empty();
    }
    Position here = reduction.position();
    double[] overlaps = row(column -> metric.dot(hint, column, here));
    double[] nearest = new double[columns.size()];
    for (double[] vector : basis) {
      nearest = Vectors.plus(nearest, Vectors.dot(vector, overlaps), vector);
    }
    Position tangent =
        combine(Vectors.norm(nearest) > Tolerances.TANGENT_CUT ? nearest : basis.getLast());
    return Optional.of(tangent.times(1 / metric.norm(tangent, here)));
  }

  /** Tells whether the equations fix every unknown, with digits to spare. */
  boolean isWellConditioned() {
    return columns.isEmpty()
        || equations.normalised(false).nullSpace(Tolerances.NULL_CUT).isEmpty();
  }

  /** Returns the dimension of the set of roots through here, to first order. */
  public int nullity() {
    double cut = extended.definesCurve() ? Tolerances.NULLITY_CUT : Tolerances.NULL_CUT;
    return equations.normalised(false).nullSpace(cut).size();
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
    double allowed =
        (Tolerances.LARGEST_FORCE_LEFT + Tolerances.SAME_POINT_PER_ERROR * stepLength)
            * equations.largestRow();
    for (int i = 0; i < modes; i++) {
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
    for (int i = modes; i < equations.size(); i++) {
      largest = Math.max(largest, Math.abs(equations.constant(i)));
    }
    return largest == 0 ? 0 : largest / equations.largestRow();
  }

  /** Returns how far the rounding of the equations could move each parameter of their root. */
  public double[] roundingErrors() {
    double[] errors = new double[metric.widths().length];
    for (Position move : roundingMoves()) {
      Arrays.setAll(errors, j -> errors[j] + Math.abs(move.parameters()[j]));
    }
    return Vectors.times(Tolerances.ROUNDING_TO_NOISE, errors);
  }

  /** Tells whether Newton's step leaves out a direction, because the equations do not see it. */
  boolean isBlind() {
    boolean redundant = extended.isRedundant();
    double cut = redundant ? Tolerances.REDUNDANT_CUT : Tolerances.TANGENT_CUT;
    return !equations.normalised(!redundant).nullSpace(cut).isEmpty();
  }

  /** Returns the length of the longest Newton step that rounding alone could cause. */
  double roundingStep() {
    return roundingMoves().stream()
        .mapToDouble(move -> metric.norm(move, reduction.position()))
        .sum();
  }

  private List<Position> roundingMoves() {
    List<Position> moves = new ArrayList<>();
    for (int i = 0; i < equations.size(); i++) {
      double noise = i < modes ? rounding(i) : conditions.get(i - modes).scaledNoise();
      SmallSystem pushed = equations.withOnlyConstant(i, noise).normalised(!extended.isRedundant());
      double cut = extended.isRedundant() ? Tolerances.REDUNDANT_CUT : Tolerances.SINGULAR_CUT;
      moves.add(combine(pushed.solve(cut)));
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
