package org.cuspoid.linalg.internal.dense;

import java.util.Arrays;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.provisional.Vectors;

/** A growing W-orthonormal basis with H projected on it, for the Rayleigh-Ritz method. */
public final class Subspace {
  private final Pencil pencil;
  private final double[] work;
  private double[][] basis = new double[0][];
  private double[][] projection = new double[0][];

  public Subspace(Pencil pencil) {
    this.pencil = pencil;
    work = new double[pencil.size()];
  }

  /** Returns the number of vectors in the basis. */
  public int dimension() {
    return basis.length;
  }

  /**
   * Makes a vector orthogonal to the basis and of unit length, in place.
   *
   * @return the share of its length that was left; zero if nothing but rounding errors was
   */
  public double orthonormalise(double[] x) {
    Vectors.scale(Vectors.unitScale(Vectors.maxNorm(x)), x);
    double length = length(x);
    double share = 1;
    for (double kept = 0; kept < Tolerances.REORTHOGONALISE_BELOW; ) {
      double left = removeParts(basis, x);
      kept = left / length;
      share *= kept;
      length = left;
      if (!(share > Tolerances.LEAST_INDEPENDENT_SHARE) || basis.length == x.length) {
        return 0;
      }
    }
    Vectors.scale(1 / length, x);
    return share;
  }

  /** Takes from x its parts along W-orthonormal vectors, and returns the length that is left. */
  public double removeParts(double[][] vectors, double[] x) {
    pencil.applyMass(x, work);
    for (double[] vector : vectors) {
      Vectors.add(-Vectors.dot(vector, work), vector, x);
    }
    return length(x);
  }

  /** Returns the W-norm. */
  public double length(double[] x) {
    return Math.sqrt(innerProduct(x, x));
  }

  /** Returns xᵀ W y. */
  public double innerProduct(double[] x, double[] y) {
    pencil.applyMass(y, work);
    return Vectors.dot(x, work);
  }

  /** Adds and keeps what is new in a vector, if its share is above the least; returns the share. */
  public double add(double[] x, double leastShare) {
    double share = orthonormalise(x);
    if (share > leastShare) {
      int index = basis.length;
      basis = Arrays.copyOf(basis, index + 1);
      projection = Arrays.copyOf(projection, index + 1);
      basis[index] = x;
      projection[index] = new double[index + 1];
      pencil.apply(x, work);
      for (int j = 0; j <= index; j++) {
        projection[index][j] = Vectors.dot(basis[j], work);
      }
    }
    return share;
  }

  /** Returns the Ritz values, with the coordinates of their vectors. */
  public Eigenpairs ritzPairs() {
    double[][] matrix = new double[basis.length][basis.length];
    for (int i = 0; i < basis.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = projection[i][j];
        matrix[j][i] = projection[i][j];
      }
    }
    return Eigenpairs.of(matrix);
  }

  /** Returns the vectors of {@code count} Ritz pairs, starting with the given one. */
  public double[][] vectors(Eigenpairs ritz, int first, int count) {
    double[][] vectors = new double[count][];
    for (int i = 0; i < count; i++) {
      vectors[i] = Vectors.combine(ritz.vectors()[first + i], basis);
    }
    return vectors;
  }

  /** Shrinks the basis to {@code count} Ritz vectors, starting with the given one. */
  public void restart(Eigenpairs ritz, int first, int count) {
    double[][] kept = vectors(ritz, first, count);
    basis = new double[0][];
    projection = new double[0][];
    for (double[] vector : kept) {
      add(vector, 0);
    }
  }

  /** Returns the Ritz pairs in the span of independent vectors, which are used up. */
  public static Eigenpairs pairsIn(Pencil pencil, double[][] vectors) {
    Subspace span = new Subspace(pencil);
    for (double[] vector : vectors) {
      span.add(vector, 0);
    }
    Eigenpairs ritz = span.ritzPairs();
    return new Eigenpairs(ritz.values(), span.vectors(ritz, 0, vectors.length));
  }
}
