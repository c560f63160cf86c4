package org.cuspoid.linalg.internal.tensor;

import java.util.ArrayList;
import java.util.List;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * The products Φ of the axes' modes, in which a stencil is the diagonal Λ and its mass a multiple
 * of the identity. Coefficients are laid out like nodes.
 */
final class ModalBasis {
  private final Stencil stencil;
  private final AxisModes[] axes;
  private final List<Mode> lowest = new ArrayList<>();
  private double firstUnlisted = Double.POSITIVE_INFINITY;

  /** A mode, by its place among the coefficients and its number on each axis. */
  private record Mode(double value, int place, int[] numbers) implements Comparable<Mode> {
    @Override
    public int compareTo(Mode other) {
      return Double.compare(value, other.value);
    }
  }

  ModalBasis(Stencil stencil, AxisModes[] axes) {
    this.stencil = stencil;
    this.axes = axes;
    int listed =
        stencil.axis(2).size() > 1 ? Tolerances.MOST_AXIS_MODES / 2 : Tolerances.MOST_AXIS_MODES;
    int[] counts = new int[Stencil.AXES];
    for (int a = 0; a < counts.length; a++) {
      counts[a] = Math.min(listed, stencil.axis(a).size());
      if (counts[a] < stencil.axis(a).size()) {
        int[] numbers = new int[Stencil.AXES];
        numbers[a] = listed;
        firstUnlisted = Math.min(firstUnlisted, mode(numbers).value);
      }
    }
    for (int i = 0; i < counts[0] * counts[1] * counts[2]; i++) {
      Mode mode = mode(i % counts[0], i / counts[0] % counts[1], i / counts[0] / counts[1]);
      if (mode.value <= firstUnlisted) {
        lowest.add(mode);
      }
    }
    lowest.sort(null);
  }

  private Mode mode(int... numbers) {
    double value = 0;
    int place = 0;
    for (int a = Stencil.AXES - 1; a >= 0; a--) {
      value += term(a, numbers[a]);
      place = place * stencil.axis(a).size() + numbers[a];
    }
    return new Mode(value, place, numbers);
  }

  private double term(int axis, int number) {
    return stencil.factor(axis) * axes[axis].values()[number];
  }

  Stencil stencil() {
    return stencil;
  }

  /** Returns how many of the lowest modes can be projected on. */
  int listed() {
    return lowest.size();
  }

  /** Returns the eigenvalue of this rank; past those listed, the least of all the rest. */
  double value(int rank) {
    return rank < lowest.size() ? lowest.get(rank).value : firstUnlisted;
  }

  /** Returns the place among the coefficients of the mode of this rank. */
  int place(int rank) {
    return lowest.get(rank).place;
  }

  /** Replaces x by Φᵀ x. */
  void analyse(double[] x, double[] work) {
    transform(x, work, true);
  }

  /** Replaces x by Φ x. */
  void synthesise(double[] x, double[] work) {
    transform(x, work, false);
  }

  private void transform(double[] x, double[] work, boolean transposed) {
    double[] current = x;
    for (int a = Stencil.AXES - 1; a >= 0; a--) {
      if (stencil.axis(a) != Axis.POINT) {
        double[] next = current == x ? work : x;
        (transposed ? axes[a].analysis() : axes[a].synthesis()).apply(current, next);
        current = next;
      }
    }
    if (current != x) {
      System.arraycopy(current, 0, x, 0, x.length);
    }
  }

  /** Divides coefficients by Λ + shift. */
  void divide(double shift, double[] x) {
    double[] along = Vectors.times(stencil.factor(0), axes[0].values());
    for (int line = 0; line < stencil.lines(); line++) {
      double across = across(line) + shift;
      for (int i = 0, at = line * along.length; i < along.length; i++, at++) {
        x[at] /= along[i] + across;
      }
    }
  }

  /** Adds (Λ + shift) x to a sum. */
  void addProduct(double shift, double[] x, double[] sum) {
    double[] along = Vectors.times(stencil.factor(0), axes[0].values());
    for (int line = 0; line < stencil.lines(); line++) {
      double across = across(line) + shift;
      for (int i = 0, at = line * along.length; i < along.length; i++, at++) {
        sum[at] += (along[i] + across) * x[at];
      }
    }
  }

  private double across(int line) {
    int rows = stencil.axis(1).size();
    return term(1, line % rows) + term(2, line / rows);
  }

  /** Returns the block of Φᵀ diag(d) Φ on the lowest modes, summing one axis at a time. */
  double[][] project(double[] diagonal, int count) {
    int[] extent = new int[Stencil.AXES];
    for (Mode mode : lowest.subList(0, count)) {
      for (int a = 0; a < extent.length; a++) {
        extent[a] = Math.max(extent[a], mode.numbers[a] + 1);
      }
    }
    double[] sums = diagonal;
    for (int a = Stencil.AXES - 1; a >= 0; a--) {
      if (stencil.axis(a) != Axis.POINT) {
        double[] next = new double[axes[a].pairs(extent[a]).resultLength(sums.length)];
        axes[a].pairs(extent[a]).apply(sums, next);
        sums = next;
      }
    }
    double[][] block = new double[count][count];
    for (int r = 0; r < count; r++) {
      for (int c = 0; c <= r; c++) {
        block[r][c] = sums[pairPlace(lowest.get(r), lowest.get(c), extent)];
        block[c][r] = block[r][c];
      }
    }
    return block;
  }

  private static int pairPlace(Mode first, Mode second, int[] extent) {
    int place = 0;
    for (int a = Stencil.AXES - 1; a >= 0; a--) {
      place *= AxisModes.pair(extent[a], 0);
      place += AxisModes.pair(first.numbers[a], second.numbers[a]);
    }
    return place;
  }
}
