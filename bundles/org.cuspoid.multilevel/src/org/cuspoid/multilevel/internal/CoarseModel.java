package org.cuspoid.multilevel.internal;

import java.util.Arrays;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.provisional.Estimates;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.Jet;
import org.cuspoid.singularity.provisional.L2;

/**
 * The Jacobian of a {@link Residual} on a coarse grid. It supplies what Poisson solves on a fine
 * grid leave out: how the terms of the path act on one another, and the moves along the kernel and
 * in the parameters. It only steers the iteration, so differences are accurate enough for it.
 */
final class CoarseModel {

  private final Discretisation grid;
  private final Energy energy;
  private final Metric metric;
  private final int order;
  private final Jet base;
  private final Residual atBase;
  private final BorderedSolver solver;
  private final double volume;
  private final double[] termSizes;

  /** The responses to a unit move along the kernel, and then in each free parameter. */
  private final Jet[] columns;

  /** The inverse of the slopes of g₀ … gₙ₋₁ along the columns. */
  private final RealMatrix inverse;

  CoarseModel(Discretisation grid, Jet base, ExtendedSystem extended, Metric metric) {
    this.grid = grid;
    this.base = base;
    energy = metric.energy();
    this.metric = metric.at(base.position());
    order = extended.order();
    atBase = Residual.of(energy, base, order, order - 1);
    double[][] terms = base.terms();
    solver =
        Estimates.border(
            energy.hessian(terms[0], base.parameters()), energy.mass(terms[1], base.parameters()));
    volume = new L2(energy, base.parameters()).volume();
    termSizes = new double[terms.length];
    for (int k = 0; k < terms.length; k++) {
      termSizes[k] =
          Math.max(
              Math.pow(this.metric.amplitude(), 1 - k),
              this.metric.stateNorm(terms[k], base.position()));
    }
    columns = new Jet[order];
    RealMatrix slopes = MatrixUtils.createRealMatrix(order, order);
    for (int c = 0; c < order; c++) {
      columns[c] = base.zero();
      if (c > 0) {
        int parameter = extended.free()[c - 1];
        columns[c].parameters()[parameter] = metric.widths()[parameter];
      }
      slopes.setColumn(
          c, Arrays.copyOf(complete(columns[c], base.zero(), c == 0 ? termSizes[0] : 0), order));
    }
    DecompositionSolver lu = new LUDecomposition(slopes, Double.MIN_NORMAL).getSolver();
    if (!lu.isNonSingular()) {
      throw new SolverException("the coarse Jacobian is singular");
    }
    inverse = lu.getInverse();
  }

  Discretisation grid() {
    return grid;
  }

  /** Returns the scaled length of a change on any grid, weighing all nodes alike. */
  double length(Jet change) {
    double sum = 0;
    for (int k = 0; k < termSizes.length; k++) {
      double[] term = change.terms()[k];
      sum += volume / term.length * Math.pow(Vectors.norm(term) / termSizes[k], 2);
    }
    for (int j = 0; j < change.parameters().length; j++) {
      sum += Math.pow(change.parameters()[j] / metric.widths()[j], 2);
    }
    return Math.sqrt(sum);
  }

  /**
   * Returns the rest of Newton's step.
   *
   * @param partial the step that balances each term's own force, taken to this grid
   * @param conditions the gⱼ of the fine grid, before that step
   */
  Jet correction(Jet partial, double[] conditions) {
    Jet step = base.zero();
    double[] right = complete(step, partial, 0);
    for (int j = 0; j < order; j++) {
      right[j] += conditions[j];
    }
    double[] weights = inverse.operate(Arrays.copyOf(right, order));
    for (int c = 0; c < order; c++) {
      step.add(-weights[c], columns[c]);
    }
    return step.add(-1, partial);
  }

  /**
   * Fills in the terms of a step that has its parameters set: each is its given part, plus the
   * response to the terms before it. Returns the change of each gⱼ along the whole step.
   */
  private double[] complete(Jet step, Jet given, double alongKernel) {
    for (int k = 0; k < termSizes.length; k++) {
      double probe = probe(step);
      Residual moved = residualAlong(step, probe, k);
      double[] force = Vectors.plus(atBase.forces()[k], -1, moved.forces()[k]);
      Vectors.scale(1 / probe, force);
      double overlap = k == 0 ? alongKernel : (atBase.overlaps()[k] - moved.overlaps()[k]) / probe;
      solver.solve(force, new double[] {overlap}, step.terms()[k]);
      Vectors.add(1, given.terms()[k], step.terms()[k]);
    }
    double probe = probe(step);
    double[] change =
        Vectors.plus(residualAlong(step, probe, order - 1).conditions(), -1, atBase.conditions());
    Vectors.scale(1 / probe, change);
    return change;
  }

  private double probe(Jet step) {
    double length = length(step);
    return length > Double.MIN_NORMAL ? Tolerances.DIFFERENCE_STEP / length : 1;
  }

  private Residual residualAlong(Jet step, double probe, int last) {
    return Residual.of(energy, base.zero().add(1, base).add(probe, step), order, last);
  }
}
