package org.cuspoid.linalg.internal.tensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.internal.dense.Eigenpairs;
import org.cuspoid.linalg.internal.dense.Pencil;
import org.cuspoid.linalg.internal.dense.Subspace;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * Davidson's method on a space that always holds all low modes of a {@link ModalSplit}, so that no
 * symmetry class can be absent. Ritz values bound the eigenvalues from above, and {@link
 * EigenvalueBounds} from below; together they prove the count.
 */
final class Davidson {
  private final ModalSplit split;
  private final double[] work;
  private final double tolerance;
  private final EigenvalueBounds bounds;

  /** Orthonormal vectors of high modes, and their rows of the projected matrix. */
  private final List<double[]> high = new ArrayList<>();

  private final List<double[]> rows = new ArrayList<>();

  Davidson(ModalSplit split, double tolerance, double[] work) {
    this.split = split;
    this.tolerance =
        Math.clamp(tolerance, Tolerances.TIGHTEST_DAVIDSON, Tolerances.LOOSEST_EIGENVECTOR);
    this.work = work;
    bounds = new EigenvalueBounds(split);
  }

  Spectrum find(Pencil pencil, int count) throws StallException {
    if (count > split.count()) {
      throw new StallException("too many eigenvalues were asked for");
    }
    int extra = 0;
    for (int round = 0;
        round < Tolerances.DAVIDSON_ITERATIONS && extra <= Tolerances.MOST_EXTRA_EIGENVALUES;
        round++) {
      Eigenpairs ritz = ritzPairs();
      int first = ritz.firstNearestZero(count);
      int wanted = count + extra;
      if (first + wanted > split.count()
          || ritz.values()[first + wanted - 1] >= split.highFloor()) {
        break;
      }
      double[][] vectors = new double[wanted][];
      double[][] corrections = new double[wanted][];
      if (!correct(ritz, first, vectors, corrections)) {
        extend(vectors, corrections);
        continue;
      }
      double radius = Math.max(-ritz.values()[first], ritz.values()[first + wanted - 1]);
      int unaccounted = bounds.mostUpTo(radius) - first - wanted;
      if (unaccounted <= 0) {
        return atNodes(pencil, first, vectors, corrections);
      }
      extra += Math.min(unaccounted, count);
    }
    throw new StallException("it could not prove its count of eigenvalues");
  }

  private Eigenpairs ritzPairs() {
    int low = split.count();
    double[][] matrix = split.lowBlock(low + rows.size());
    for (int i = low; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = rows.get(i - low)[j];
        matrix[j][i] = matrix[i][j];
      }
    }
    return Eigenpairs.of(matrix);
  }

  /** Writes the wanted Ritz vectors and their corrections; tells whether all those are small. */
  private boolean correct(Eigenpairs ritz, int first, double[][] vectors, double[][] corrections) {
    double[] values = ritz.values();
    int end = first + vectors.length;
    boolean converged = true;
    for (int k = 0; k < vectors.length; k++) {
      double value = values[first + k];
      vectors[k] = expand(ritz.vectors()[first + k]);
      corrections[k] = split.multiply(-value, vectors[k], work);
      split.solveHigh(-value, corrections[k]);
      // An error in the high modes feeds back into the low ones, the more the nearer a neighbour.
      double gap = end < values.length ? values[end] - value : Double.POSITIVE_INFINITY;
      gap = first > 0 ? Math.min(gap, value - values[first - 1]) : gap;
      double variation = split.range().variation();
      double feedback =
          variation < Tolerances.MOST_FEEDBACK * gap ? variation / gap : Tolerances.MOST_FEEDBACK;
      converged &= Vectors.norm(corrections[k]) * Math.max(1, feedback) <= tolerance;
    }
    return converged;
  }

  private double[] expand(double[] coordinates) {
    double[] vector = new double[work.length];
    for (int i = 0; i < high.size(); i++) {
      Vectors.add(coordinates[split.count() + i], high.get(i), vector);
    }
    split.setLow(coordinates, vector);
    return vector;
  }

  private void extend(double[][] vectors, double[][] corrections) {
    if (high.size() >= 4 * vectors.length) {
      high.clear();
      rows.clear();
      for (double[] vector : vectors) {
        split.setLow(new double[split.count()], vector);
        addHigh(vector);
      }
    }
    for (double[] correction : corrections) {
      if (Vectors.norm(correction) * Tolerances.MOST_FEEDBACK > tolerance) {
        addHigh(correction);
      }
    }
  }

  private void addHigh(double[] vector) {
    double before = Vectors.norm(vector);
    for (int pass = 0; pass < 2; pass++) {
      for (double[] other : high) {
        Vectors.add(-Vectors.dot(other, vector), other, vector);
      }
    }
    double length = Vectors.norm(vector);
    if (length > Tolerances.LEAST_DAVIDSON_SHARE * before) {
      Vectors.scale(1 / length, vector);
      high.add(vector);
      double[] product = split.multiply(0, vector, work);
      double[] row = Arrays.copyOf(split.low(product), split.count() + high.size());
      for (int i = 0; i < high.size(); i++) {
        row[split.count() + i] = Vectors.dot(high.get(i), product);
      }
      rows.add(row);
    }
  }

  private Spectrum atNodes(Pencil pencil, int first, double[][] vectors, double[][] corrections) {
    high.clear();
    for (int k = 0; k < vectors.length; k++) {
      Vectors.add(-1, corrections[k], vectors[k]);
      split.basis().synthesise(vectors[k], work);
    }
    Eigenpairs pairs = Subspace.pairsIn(pencil, vectors);
    return new Spectrum(first, pairs.values(), pairs.vectors());
  }
}
