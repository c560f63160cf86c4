package org.cuspoid.singularity.provisional;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;

/**
 * How far a position may be from the point that it stands for.
 *
 * @param state a distance in the L² norm
 * @param parameters a distance for each parameter
 * @param rounding the relative error of a sum of rounded terms
 */
public record Uncertainty(double state, double[] parameters, double rounding) {
  /** The relative error allowed for a sum of rounded terms. */
  public static final double ROUNDING = 16 * Math.ulp(1.0);

  /** Returns the uncertainty of a position that is exact but for its rounding to doubles. */
  public static Uncertainty ofRounding(Energy energy, Position position) {
    double norm = new L2(energy, position.parameters()).norm(position.state());
    return new Uncertainty(
        ROUNDING * norm,
        Arrays.stream(position.parameters()).map(value -> ROUNDING * Math.abs(value)).toArray(),
        ROUNDING);
  }

  /** Returns the two uncertainties together. */
  public Uncertainty plus(Uncertainty other) {
    return new Uncertainty(
        state + other.state,
        Vectors.plus(parameters, 1, other.parameters),
        Math.max(rounding, other.rounding));
  }

  /** Returns this uncertainty with the parameters exact that only rounding moves. */
  public Uncertainty beyondRounding(Position position) {
    double[] moves = parameters.clone();
    Arrays.setAll(
        moves, j -> moves[j] <= ROUNDING * Math.abs(position.parameters()[j]) ? 0 : moves[j]);
    return new Uncertainty(state, moves, rounding);
  }

  /** Returns the indices of the parameters that are not exact. */
  public int[] movedParameters() {
    return IntStream.range(0, parameters.length).filter(j -> parameters[j] > 0).toArray();
  }

  /** Returns the change of a function with these slopes in the state and the moved parameters. */
  public double effect(double byState, double[] byParameter) {
    double[] moves = Arrays.stream(movedParameters()).mapToDouble(j -> parameters[j]).toArray();
    // The slope of uᵖ in p is 0 · log 0 at u = 0, which says nothing against a typed exponent.
    double[] slopes =
        Arrays.stream(byParameter).map(slope -> Double.isFinite(slope) ? slope : 0).toArray();
    return Math.abs(byState) * state + Vectors.absoluteDot(slopes, moves);
  }
}
