package org.cuspoid.linalg.internal.tensor;

import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.internal.dense.Pencil;
import org.cuspoid.linalg.internal.dense.Vectors;

/** A Hessian solved by iterating on fast Poisson solves or, where they stall, by factorisation. */
final class FastHessian implements Hessian, Pencil {
  private final TensorGrid grid;
  private final Stencil stencil;
  private final double[] diagonal;
  private ModalSplit split;
  private double[] work;
  private Hessian direct;

  FastHessian(TensorGrid grid, Stencil stencil, double[] diagonal) {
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
    stencil.apply(x, product);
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
      return direct == null ? new Solver(columns) : direct.border(columns);
    } catch (StallException stall) {
      return direct(stall).border(columns);
    }
  }

  @Override
  public Spectrum spectrum(int count, double[][] start, double tolerance) {
    if (direct != null) {
      return direct.spectrum(count, start, tolerance);
    }
    try {
      return new ModalSpectrum(split(), tolerance, work).find(this, Math.clamp(count, 1, size()));
    } catch (StallException stall) {
      return direct(stall).spectrum(count, start, tolerance);
    }
  }

  private ModalSplit split() throws StallException {
    if (split == null) {
      split = new ModalSplit(grid.basis(stencil), diagonal);
      work = new double[size()];
    }
    return split;
  }

  private Hessian direct(StallException stall) {
    if (direct == null) {
      grid.report(stall);
      direct = grid.direct(stencil, diagonal);
    }
    return direct;
  }

  private final class Solver implements BorderedSolver {
    private final double[][] columns;
    private final Gmres gmres;
    private BorderedSolver fallback;

    Solver(double[][] given) throws StallException {
      columns = new double[given.length][];
      for (int j = 0; j < columns.length; j++) {
        columns[j] = given[j].clone();
      }
      gmres = new Gmres(FastHessian.this, columns, new Preconditioner(split(), columns, work));
    }

    @Override
    public double[] solve(double[] f, double[] g, double[] x) {
      if (fallback == null) {
        double[] right = f == x ? f.clone() : f;
        try {
          return gmres.solve(right, g, x);
        } catch (StallException stall) {
          fallback = direct(stall).border(columns);
          return fallback.solve(right, g, x);
        }
      }
      return fallback.solve(f, g, x);
    }
  }
}
