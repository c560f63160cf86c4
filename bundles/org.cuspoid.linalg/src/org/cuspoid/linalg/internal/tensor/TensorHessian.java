package org.cuspoid.linalg.internal.tensor;

import java.util.Optional;
import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.internal.dense.Pencil;
import org.cuspoid.linalg.internal.dense.Rows;
import org.cuspoid.linalg.provisional.Estimates;
import org.cuspoid.linalg.provisional.Vectors;

/** A Hessian solved by iterating on fast Poisson solves or, where they stall, by factorisation. */
public final class TensorHessian implements Pencil, Estimates.Rough {
  private final TensorGrid grid;
  private final Stencil stencil;
  private final double[] diagonal;
  private ModalSplit split;
  private double[] work;
  private boolean iterative;
  private Hessian direct;

  public TensorHessian(TensorGrid grid, Stencil stencil, double[] diagonal, boolean iterative) {
    this.iterative = iterative;
    this.grid = grid;
    this.stencil = stencil;
    this.diagonal = diagonal;
  }

  @Override
  public int size() {
    return diagonal.length;
  }

  @Override
  public void apply(double[] x, double[] product) {
    stencil.apply(x, product, false);
    for (int i = 0; i < x.length; i++) {
      product[i] += diagonal[i] * x[i];
    }
  }

  @Override
  public void applyMass(double[] x, double[] product) {
    Vectors.multiply(stencil.mass(), x, product);
  }

  @Override
  public BorderedSolver border(double[]... columns) {
    try {
      return iterative ? new Solver(columns) : direct().border(columns);
    } catch (StallException stall) {
      return direct(stall).border(columns);
    }
  }

  @Override
  public Spectrum spectrum(int count, double[][] start, double tolerance) {
    if (!iterative) {
      return direct().spectrum(count, start, tolerance);
    }
    try {
      return new Davidson(split(), tolerance, work).find(this, Math.clamp(count, 1, size()));
    } catch (StallException stall) {
      return direct(stall).spectrum(count, start, tolerance);
    }
  }

  @Override
  public BorderedSolver roughBorder(double[]... columns) {
    Optional<ModalSplit> wide = wideSplit();
    return wide.isPresent()
        ? new Preconditioner(wide.get(), columns, new double[size()])
        : border(columns);
  }

  @Override
  public Optional<Estimates.Eigenvalues> enclose(int count) {
    return wideSplit().flatMap(wide -> new EigenvalueBounds(wide).nearestZero(count));
  }

  /** There is none unless the high modes are all stable. */
  private Optional<ModalSplit> wideSplit() {
    try {
      return Optional.of(
          ModalSplit.of(grid.basis(stencil), diagonal, Tolerances.ESTIMATE_LOW_MODES));
    } catch (StallException unsuitable) {
      return Optional.empty();
    }
  }

  private ModalSplit split() throws StallException {
    if (split == null) {
      int leastLow = Math.max(Tolerances.LEAST_LOW_MODES, (int) Math.cbrt(size()));
      split = ModalSplit.of(grid.basis(stencil), diagonal, leastLow);
      work = new double[size()];
    }
    return split;
  }

  private Hessian direct(StallException stall) {
    iterative = false;
    grid.report(stall);
    return direct();
  }

  private Hessian direct() {
    if (direct == null) {
      direct = grid.direct(stencil, diagonal);
    }
    return direct;
  }

  private final class Solver implements BorderedSolver {
    private final double[][] columns;
    private final Gmres gmres;
    private BorderedSolver fallback;

    Solver(double[][] given) throws StallException {
      columns = Rows.copy(given);
      gmres = new Gmres(TensorHessian.this, columns, new Preconditioner(split(), columns, work));
    }

    @Override
    public double[] solve(double[] f, double[] g, double[] x) {
      double[] right = f == x ? f.clone() : f;
      if (fallback == null) {
        try {
          return gmres.solve(right, g, x);
        } catch (StallException stall) {
          fallback = direct(stall).border(columns);
        }
      }
      return fallback.solve(right, g, x);
    }
  }
}
