package org.cuspoid.continuation.provisional;

import java.util.Arrays;
import java.util.Optional;
import org.cuspoid.continuation.internal.solve.NaturalUnits;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.L2;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Uncertainty;

/**
 * The one measure of lengths, in which nothing depends on the user's units or on the grid: ‖(δu,
 * δp)‖² = δuᵀ M δu / a² + Σ (δpⱼ / wⱼ)². M is the mass, with unlike fields weighted to match, or
 * else the energy's {@link Energy#stepWeights}.
 *
 * @param energy the one that is solved, whose mass carries the weights
 * @param fieldWeights absent where the plain L² norm serves
 * @param amplitude a
 * @param offset the norm of a level that the state varies about, such as a temperature in kelvin
 * @param widths w
 */
public record Metric(
    Energy energy,
    Optional<double[]> fieldWeights,
    double amplitude,
    double offset,
    double[] widths) {
  /**
   * Returns the metric that an energy has at a start, as the free parameters sweep their widths.
   *
   * @param maxNorm no state of interest has a larger max |u|
   */
  public static Metric natural(
      Energy energy, Position start, double[] widths, int[] free, double maxNorm)
      throws NoConvergence {
    try {
      return new NaturalUnits(widths, free).metric(energy, start, maxNorm);
    } catch (SolverException | NotSmoothException cause) {
      throw new NoConvergence(cause);
    }
  }

  /** Returns the metric at a position: a state larger than the amplitude is its own unit. */
  public Metric at(Position position) {
    double norm = Math.abs(stateNorm(position.state(), position) - offset);
    return norm > amplitude ? new Metric(energy, fieldWeights, norm, offset, widths) : this;
  }

  /** Returns the same metric for another resolution of the problem. */
  public Metric on(Energy plain) {
    return new Metric(
        fieldWeights.map(plain::weighted).orElse(plain), fieldWeights, amplitude, offset, widths);
  }

  /** Returns the norm in M of a state or variation, on the domain of a position. */
  public double stateNorm(double[] state, Position where) {
    return Math.sqrt(Vectors.dot(state, weigh(state, where)));
  }

  /** Returns the inner product of two directions at a position. */
  public double dot(Position a, Position b, Position where) {
    double sum = Vectors.dot(a.state(), weigh(b.state(), where)) / amplitude / amplitude;
    for (int j = 0; j < widths.length; j++) {
      sum += a.parameters()[j] / widths[j] * (b.parameters()[j] / widths[j]);
    }
    return sum;
  }

  /** Returns the length of a direction at a position. */
  public double norm(Position direction, Position where) {
    return Math.sqrt(dot(direction, direction, where));
  }

  /** Returns the distance between two positions. */
  public double distance(Position a, Position b) {
    return norm(b.minus(a), a);
  }

  /** Returns the scaled distance in the parameters alone, which needs no common resolution. */
  public static double parameterDistance(double[] widths, double[] a, double[] b) {
    double[] apart = Vectors.plus(a, -1, b);
    Arrays.setAll(apart, j -> apart[j] / widths[j]);
    return Vectors.norm(apart);
  }

  /** Returns the unit direction along one parameter. */
  public Position alongParameter(int index) {
    return new Position(
        new double[energy.size()],
        Vectors.times(widths[index], Vectors.axis(widths.length, index)));
  }

  /** Returns the unit direction along a mode of unit mass. */
  public Position alongMode(double[] mode) {
    return new Position(Vectors.times(stride(mode), mode), new double[widths.length]);
  }

  /** Returns the multiple of a mode of unit mass that has length one. */
  public double stride(double[] mode) {
    Optional<double[]> weighted =
        energy.stepWeights().map(weights -> Vectors.product(weights, mode));
    return amplitude / weighted.map(each -> Math.sqrt(Vectors.dot(mode, each))).orElse(1.0);
  }

  /** Returns a bound on the terms that make the work of a force along a mode. */
  public double workBound(double[] mode, double[] force) {
    // Where the weights of the nodes differ by many orders, norms would overstate the terms.
    return energy.stepWeights().isEmpty()
        ? Vectors.norm(mode) * Vectors.norm(force)
        : Vectors.absoluteDot(mode, force);
  }

  /** Returns the uncertainty of a position that is known to within a distance. */
  public Uncertainty uncertainty(double distance, int[] free, Position position, double[] mode) {
    double[] parameters = new double[widths.length];
    for (int j : free) {
      parameters[j] = distance * widths[j];
    }
    return new Uncertainty(distance * stride(mode), parameters, 0)
        .plus(Uncertainty.ofRounding(energy, position));
  }

  /** Returns a point with its jets and leading derivative in the norm of the unweighted energy. */
  public SpecialPoint inL2(SpecialPoint point, Energy plain) {
    L2 l2 = new L2(plain, point.position().parameters());
    return fieldWeights.isEmpty()
        ? point
        : new SpecialPoint(
            point.root(), point.verdict().rescaled(mode -> 1 / l2.norm(mode)), point.branchPoint());
  }

  private double[] weigh(double[] x, Position where) {
    return energy.stepWeights().isEmpty()
        ? energy.mass(x, where.parameters())
        : Vectors.product(energy.stepWeights().get(), x);
  }
}
