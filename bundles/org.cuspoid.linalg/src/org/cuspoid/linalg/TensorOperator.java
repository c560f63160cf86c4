package org.cuspoid.linalg;

import java.util.List;
import java.util.function.Consumer;
import org.cuspoid.linalg.internal.tensor.Axis;
import org.cuspoid.linalg.internal.tensor.Stencil;
import org.cuspoid.linalg.internal.tensor.TensorGrid;

/**
 * The stiffness K and the diagonal mass W of a tensor grid: W is the product of the axes' masses,
 * and K sums, over the axes, one's stiffness times the others' masses. The first axis runs fastest.
 * Build it once per grid: it keeps what the solvers of its Hessians share.
 */
public final class TensorOperator {
  private final TensorGrid grid;
  private final Stencil stencil;

  private TensorOperator(TensorGrid grid, Stencil stencil) {
    this.grid = grid;
    this.stencil = stencil;
  }

  /**
   * Returns the operator of one to three axes.
   *
   * @param notices hears when the fast solver stalls and the direct one takes over
   */
  public static TensorOperator of(List<TensorAxis> axes, Consumer<String> notices) {
    if (axes.isEmpty() || axes.size() > Stencil.AXES) {
      throw new IllegalArgumentException("A grid has 1 to 3 axes, not " + axes.size());
    }
    Axis[] parts = new Axis[axes.size()];
    for (int a = 0; a < parts.length; a++) {
      TensorAxis axis = axes.get(a);
      parts[a] = new Axis(axis.pattern().structure().graph(), axis.stiffness(), axis.mass());
    }
    Stencil stencil = Stencil.of(parts);
    return new TensorOperator(new TensorGrid(stencil, notices), stencil);
  }

  /** Returns this operator with each axis's term of K, and W, multiplied by a positive factor. */
  public TensorOperator scaled(double[] stiffnessFactors, double massFactor) {
    return new TensorOperator(grid, stencil.scaled(stiffnessFactors, massFactor));
  }

  /** Returns the number of unknowns. */
  public int size() {
    return stencil.size();
  }

  /** Writes K x to {@code product}. */
  public void apply(double[] x, double[] product) {
    stencil.apply(x, product, false);
  }

  /** Writes |K| |x|, the size of the terms summed in K x, to {@code product}. */
  public void applyMagnitude(double[] x, double[] product) {
    stencil.apply(x, product, true);
  }

  /** Returns the diagonal of W. The array is shared and must not be changed. */
  public double[] mass() {
    return stencil.mass();
  }

  /** Returns K plus a diagonal, which is kept and must not change afterwards. */
  public Hessian hessian(double[] diagonal) {
    Hessians.requireLength("diagonal", diagonal, size());
    return grid.hessian(stencil, diagonal);
  }
}
