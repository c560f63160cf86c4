package org.cuspoid.linalg.internal.sparse;

import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.internal.dense.Pencil;
import org.cuspoid.linalg.provisional.Vectors;

/** A sparse Hessian, solved by factorisation. */
public final class SparseHessian implements Pencil {
  private final Structure structure;
  private final double[] values;
  private final double[] mass;
  private Factorisation factors;

  /** Keeps the arrays. The mass has a value per slot or, if it is diagonal, per unknown. */
  public SparseHessian(Structure structure, double[] values, double[] mass) {
    this.structure = structure;
    this.values = values;
    this.mass = mass;
  }

  @Override
  public int size() {
    return structure.graph().size();
  }

  @Override
  public void apply(double[] x, double[] product) {
    structure.graph().multiply(values, x, product);
  }

  @Override
  public void applyMass(double[] x, double[] product) {
    if (mass.length == size()) {
      Vectors.multiply(mass, x, product);
    } else {
      structure.graph().multiply(mass, x, product);
    }
  }

  @Override
  public BorderedSolver border(double[]... columns) {
    SchurSolver solver = new SchurSolver(factors(), columns);
    solver.requireRegular();
    return solver;
  }

  @Override
  public Spectrum spectrum(int count, double[][] start, double tolerance) {
    Vectors.requireFinite("The Hessian", values);
    if (Math.min(count, size()) <= 0) {
      return new Spectrum(shifted(0).negatives(), new double[0], new double[0][]);
    }
    return new InverseIteration(this, Math.min(count, size()), tolerance).find(start);
  }

  /** Returns the solver of H − shift W. */
  SchurSolver shifted(double shift) {
    if (shift == 0) {
      return new SchurSolver(factors());
    }
    double[] shifted = values.clone();
    if (mass.length == size()) {
      structure.addDiagonal(-shift, mass, shifted);
    } else {
      Vectors.add(-shift, mass, shifted);
    }
    return new SchurSolver(new Factorisation(structure, shifted));
  }

  /** Returns about |x|ᵀ |H| |x|: an eigenvalue's rounding error is this times epsilon. */
  double magnitude(double[] x) {
    double[] scale = factors().scale();
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      double entry = x[i] / scale[i];
      sum += entry * entry;
    }
    return sum;
  }

  /** Returns the natural size of each unknown. */
  double[] scale() {
    return factors().scale();
  }

  private Factorisation factors() {
    if (factors == null) {
      factors = new Factorisation(structure, values.clone());
    }
    return factors;
  }
}
