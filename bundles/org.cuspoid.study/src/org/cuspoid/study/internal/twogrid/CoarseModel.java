package org.cuspoid.study.internal.twogrid;

import static org.cuspoid.linalg.provisional.Vectors.absoluteDot;

import java.util.Arrays;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.internal.dense.DenseLu;
import org.cuspoid.linalg.provisional.Estimates;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.L2;

/**
 * The Jacobian of a {@link Defect} on a coarse grid. It supplies what Poisson solves on a fine grid
 * leave out: how the terms of the path act on one another, and the moves along the kernel and in
 * the parameters. It only steers the iteration, so differences are accurate enough for it.
 */
final class CoarseModel {
  private static final double PROBE = 1e-7;

  private final Discretisation grid;
  private final Energy energy;
  private final Scales scales;
  private final int order;
  private final Germ base;
  private final Defect atBase;
  private final BorderedSolver solver;
  private final double volume;
  private final double[] termSizes;

  /** The responses to a unit move along the kernel, and then in each free parameter. */
  private final Germ[] columns;

  /** The slope of each gⱼ, up to j = n, along each column. */
  private final double[][] slopes;

  private final DenseLu lu;

  CoarseModel(Discretisation grid, Germ base, Target target, Scales scales) {
    this.grid = grid;
    this.base = base;
    energy = grid.energy();
    this.scales = scales.on(energy).at(base.position());
    order = target.system().order();
    atBase = Defect.of(energy, base, order, order);
    double[][] terms = base.terms();
    solver =
        Estimates.border(
            energy.hessian(terms[0], base.parameters()), energy.mass(terms[1], base.parameters()));
    volume = new L2(energy, base.parameters()).volume();
    termSizes = new double[terms.length];
    for (int k = 0; k < terms.length; k++) {
      termSizes[k] =
          Math.max(
              Math.pow(this.scales.amplitude(), 1 - k),
              this.scales.stateNorm(terms[k], base.position()));
    }
    columns = new Germ[order];
    slopes = new double[order + 1][order];
    for (int c = 0; c < order; c++) {
      columns[c] = base.zero();
      if (c > 0) {
        int parameter = target.free()[c - 1];
        columns[c].parameters()[parameter] = scales.widths()[parameter];
      }
      double[] change = complete(columns[c], base.zero(), c == 0 ? termSizes[0] : 0);
      for (int j = 0; j <= order; j++) {
        slopes[j][c] = change[j];
      }
    }
    lu = DenseLu.of(Arrays.copyOf(slopes, order));
    lu.requireRegular();
  }

  Discretisation grid() {
    return grid;
  }

  Germ base() {
    return base;
  }

  Scales scales() {
    return scales;
  }

  /** Returns a bound on the change of gⱼ over a move of unit scaled length. */
  double slope(int j) {
    double slope = Vectors.norm(slopes[j]);
    for (int k = 1; k < termSizes.length && k <= j + 1; k++) {
      // A change of a term meets the forces that the terms of the path do not balance.
      double[] force = atBase.forces()[j + 1 - k];
      slope += k * absoluteDot(base.terms()[k], force);
    }
    return slope;
  }

  /** Returns the scaled length of a change on any grid, weighing all nodes alike. */
  double length(Germ change) {
    double sum = 0;
    for (int k = 0; k < termSizes.length; k++) {
      double[] term = change.terms()[k];
      sum += volume / term.length * Math.pow(Vectors.norm(term) / termSizes[k], 2);
    }
    for (int j = 0; j < change.parameters().length; j++) {
      sum += Math.pow(change.parameters()[j] / scales.widths()[j], 2);
    }
    return Math.sqrt(sum);
  }

  /**
   * Returns the rest of Newton's step.
   *
   * @param partial the step that balances each term's own force, taken to this grid
   * @param reduced the gⱼ of the fine grid, before that step
   */
  Germ correction(Germ partial, double[] reduced) {
    Germ step = base.zero();
    double[] right = complete(step, partial, 0);
    for (int j = 0; j < order; j++) {
      right[j] += reduced[j];
    }
    double[] weights = lu.solve(right);
    for (int c = 0; c < order; c++) {
      step.add(-weights[c], columns[c]);
    }
    return step.add(-1, partial);
  }

  /**
   * Fills in the terms of a step that has its parameters set: each is its given part, plus the
   * response to the terms before it. Returns the change of each gⱼ along the whole step.
   */
  private double[] complete(Germ step, Germ given, double alongKernel) {
    for (int k = 0; k < termSizes.length; k++) {
      double probe = probe(step);
      Defect moved = defectAlong(step, probe, k);
      double[] force = atBase.forces()[k].clone();
      Vectors.add(-1, moved.forces()[k], force);
      Vectors.scale(1 / probe, force);
      double overlap = k == 0 ? alongKernel : (atBase.overlaps()[k] - moved.overlaps()[k]) / probe;
      solver.solve(force, new double[] {overlap}, step.terms()[k]);
      Vectors.add(1, given.terms()[k], step.terms()[k]);
    }
    double probe = probe(step);
    double[] change = defectAlong(step, probe, order).reduced();
    Vectors.add(-1, atBase.reduced(), change);
    Vectors.scale(1 / probe, change);
    return change;
  }

  private double probe(Germ step) {
    double length = length(step);
    return length > Double.MIN_NORMAL ? PROBE / length : 1;
  }

  private Defect defectAlong(Germ step, double probe, int last) {
    return Defect.of(energy, base.zero().add(1, base).add(probe, step), order, last);
  }
}
