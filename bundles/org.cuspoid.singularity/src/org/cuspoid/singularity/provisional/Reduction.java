package org.cuspoid.singularity.provisional;

import java.util.Arrays;
import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;

/**
 * The Lyapunov-Schmidt reduction of an energy onto a few modes V, through the bordered Hessian [H,
 * B; Bᵀ, 0] with B = W V. It is regular whenever the modes are not orthogonal to any vector of the
 * kernel, so they need only be near it.
 */
public final class Reduction {
  private final Energy energy;
  private final Position position;
  private final double[][] border;
  private final BorderedSolver solver;
  private final Response[] modes;

  /** A variation x with H x + force = B · reduced. */
  public record Response(double[] variation, double[] reduced) {}

  /** Reduces onto modes that are W-orthonormal, or nearly so. */
  public Reduction(Energy energy, Position position, Hessian hessian, double[][] basis) {
    this.energy = energy;
    this.position = position;
    border = new double[basis.length][];
    Arrays.setAll(border, i -> energy.mass(basis[i], position.parameters()));
    solver = hessian.border(border);
    modes = new Response[basis.length];
  }

  /** Reduces with a Hessian of its own. */
  public Reduction(Energy energy, Position position, double[]... basis) {
    this(energy, position, position.hessian(energy), basis);
  }

  /** Returns the energy that is reduced. */
  public Energy energy() {
    return energy;
  }

  /** Returns where it is reduced. */
  public Position position() {
    return position;
  }

  /** Returns the number of modes. */
  public int width() {
    return border.length;
  }

  /** Returns the unit move along one mode, whose reduced force is a row of the reduced Hessian. */
  public Response mode(int index) {
    if (modes[index] == null) {
      modes[index] = solve(new double[energy.size()], Vectors.axis(width(), index));
    }
    return modes[index];
  }

  /** Returns the move, orthogonal to the modes, that balances all of a force that can be. */
  public Response respond(double[] force) {
    return solve(Vectors.times(-1, force), new double[width()]);
  }

  /** Returns force − B · reduced. */
  public double[] imbalance(double[] force, double[] reduced) {
    double[] rest = force;
    for (int i = 0; i < border.length; i++) {
      rest = Vectors.plus(rest, -reduced[i], border[i]);
    }
    return rest;
  }

  /** Returns the jets along a unit combination of the modes. */
  public Jets jets(double[] direction) {
    double[] variation = new double[energy.size()];
    double[] reduced = new double[width()];
    for (int i = 0; i < direction.length; i++) {
      if (direction[i] != 0) {
        variation = Vectors.plus(variation, direction[i], mode(i).variation());
        reduced = Vectors.plus(reduced, direction[i], mode(i).reduced());
      }
    }
    return new Jets(this, direction, new Response(variation, reduced));
  }

  /** Returns the jets along the first mode. */
  public Jets jets() {
    return new Jets(this, Vectors.axis(width(), 0), mode(0));
  }

  /** Returns the first few modes after one step of inverse iteration, W-orthonormal again. */
  public double[][] improvedModes(int count) {
    L2 l2 = new L2(energy, position.parameters());
    double[][] basis = new double[count][];
    for (int i = 0; i < count; i++) {
      double[] vector = mode(i).variation();
      for (int j = 0; j < i; j++) {
        vector = Vectors.plus(vector, -l2.dot(vector, basis[j]), basis[j]);
      }
      basis[i] = Vectors.times(1 / l2.norm(vector), vector);
    }
    return basis;
  }

  private Response solve(double[] top, double[] bottom) {
    if (!Vectors.isFinite(top)) {
      throw new SolverException("the formula or one of its derivatives is not finite");
    }
    double[] variation = new double[energy.size()];
    return new Response(variation, Vectors.times(-1, solver.solve(top, bottom, variation)));
  }
}
