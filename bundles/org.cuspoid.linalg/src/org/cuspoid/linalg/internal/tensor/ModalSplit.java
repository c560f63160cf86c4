package org.cuspoid.linalg.internal.tensor;

import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.internal.dense.Rows;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * A Hessian in the {@link ModalBasis}: Λ + Q, where Q is multiplication by a function q. On the few
 * low modes, which hold all that is unstable or singular, it is kept as a dense block. On the high
 * ones Λ dominates, and Λ plus the mean of q is a close approximation on any grid.
 *
 * @param count the number of low modes
 */
record ModalSplit(
    ModalBasis basis, double[] diagonal, Range range, int count, double[][] projected) {
  /** The extremes of q, and its mean over the domain. */
  record Range(double least, double mean, double most) {
    double variation() {
      return Math.max(most - mean, mean - least);
    }
  }

  /** Splits off at least the given number of low modes, and more if q asks for them. */
  static ModalSplit of(ModalBasis basis, double[] diagonal, int leastLow) throws StallException {
    Range range = measure(basis.stencil(), diagonal);
    int affordable =
        (int)
            Math.min(
                Tolerances.MOST_LOW_MODES,
                Tolerances.CHEAP_LOW_MODES + 4 * Math.cbrt(diagonal.length));
    int low = Math.min(basis.listed(), leastLow);
    while (low < Math.min(basis.listed(), affordable)
        && basis.value(low) + 2 * range.mean <= Tolerances.DOMINANCE * range.variation()) {
      low++;
    }
    if (!(basis.value(low) + range.least > 0)) {
      throw new StallException("the solution is too sharp or has too many unstable modes");
    }
    return new ModalSplit(basis, diagonal, range, low, basis.project(diagonal, low));
  }

  private static Range measure(Stencil stencil, double[] diagonal) {
    double[] mass = stencil.mass();
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double integral = 0;
    double volume = 0;
    for (int i = 0; i < mass.length; i++) {
      double q = diagonal[i] / mass[i];
      least = q < least ? q : least;
      most = q > most ? q : most;
      integral += diagonal[i];
      volume += mass[i];
    }
    Vectors.requireFinite("The Hessian", new double[] {least, integral, most});
    double factor = stencil.massFactor();
    return new Range(factor * least, factor * integral / volume, factor * most);
  }

  /** Returns a lower bound on the eigenvalues of the block of the high modes. */
  double highFloor() {
    return basis.value(count) + range.least;
  }

  /** Returns the low block in the corner of a new square matrix of the given size. */
  double[][] lowBlock(int size) {
    double[][] block = new double[size][size];
    for (int r = 0; r < count; r++) {
      System.arraycopy(projected[r], 0, block[r], 0, count);
      block[r][r] += basis.value(r);
    }
    return block;
  }

  /** Returns Cᵀ C, where C couples the low modes to the high ones: Q² less its low part. */
  double[][] couplingSquared() {
    double[] mass = basis.stencil().mass();
    double factor = basis.stencil().massFactor();
    double[] squares = new double[mass.length];
    for (int i = 0; i < mass.length; i++) {
      // A constant couples nothing, and would only cost digits.
      double varying = diagonal[i] - range.mean / factor * mass[i];
      squares[i] = factor * varying * varying / mass[i];
    }
    double[][] square = basis.project(squares, count);
    double[][] varying = new double[count][];
    double[][] negated = new double[count][];
    for (int r = 0; r < count; r++) {
      varying[r] = projected[r].clone();
      varying[r][r] -= range.mean;
      negated[r] = Vectors.times(-1, varying[r]);
    }
    Rows.addProduct(negated, varying, square, count);
    return square;
  }

  /** Returns (Λ + Q + shift) x, for coefficients x. */
  double[] multiply(double shift, double[] x, double[] work) {
    double[] product = x.clone();
    basis.synthesise(product, work);
    Vectors.multiply(diagonal, product, product);
    basis.analyse(product, work);
    basis.addProduct(shift, x, product);
    return product;
  }

  /** Returns the low coefficients. */
  double[] low(double[] x) {
    double[] low = new double[count];
    for (int r = 0; r < count; r++) {
      low[r] = x[basis.place(r)];
    }
    return low;
  }

  /** Sets the low coefficients to the first entries of an array. */
  void setLow(double[] low, double[] x) {
    for (int r = 0; r < count; r++) {
      x[basis.place(r)] = low[r];
    }
  }

  /** Clears the low coefficients, and solves approximately with the high block plus a shift. */
  void solveHigh(double shift, double[] x) {
    basis.divide(range.mean + shift, x);
    setLow(new double[count], x);
  }
}
