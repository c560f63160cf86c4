package org.cuspoid.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.cuspoid.linalg.internal.tensor.Axis;
import org.cuspoid.linalg.internal.tensor.Stencil;
import org.cuspoid.linalg.internal.tensor.TensorGrid;
import org.cuspoid.linalg.internal.tensor.TensorHessian;
import org.junit.jupiter.api.Assertions;

/** Central differences on the unit interval, square and cube, whose spectra are known exactly. */
final class Grids {
  private Grids() {}

  /** The conditions at the two ends of an axis. */
  enum Ends {
    DIRICHLET,
    NEUMANN,
    MIXED,
    MIRRORED,
    PERIODIC
  }

  /** An axis with this many cells. */
  record Line(int cells, Ends ends) {
    int size() {
      return switch (ends) {
        case DIRICHLET -> cells - 1;
        case NEUMANN -> cells + 1;
        case MIXED, MIRRORED, PERIODIC -> cells;
      };
    }

    private int unknown(int node) {
      return switch (ends) {
        case DIRICHLET -> node == cells ? -1 : node - 1;
        case NEUMANN -> node;
        case MIXED -> node - 1;
        case MIRRORED -> node == cells ? -1 : node;
        case PERIODIC -> node % cells;
      };
    }

    TensorAxis axis() {
      int[][] elements = new int[cells][];
      Arrays.setAll(elements, cell -> new int[] {unknown(cell), unknown(cell + 1)});
      SparsePattern pattern = SparsePattern.of(size(), elements);
      double[] stiffness = new double[pattern.slotCount()];
      double[] mass = new double[size()];
      for (int[] element : elements) {
        int[] slots = pattern.slots(element);
        for (int k = 0; k < slots.length; k++) {
          if (slots[k] >= 0) {
            stiffness[slots[k]] += k % 3 == 0 ? cells : -cells;
          }
        }
        Arrays.stream(element).filter(i -> i >= 0).forEach(i -> mass[i] += 0.5 / cells);
      }
      return new TensorAxis(pattern, stiffness, mass);
    }

    /** Returns (2/h)² sin²(ω h/2), for the frequency ω of the mode. */
    double eigenvalue(int mode) {
      double halfWaves =
          switch (ends) {
            case DIRICHLET -> mode + 1;
            case NEUMANN -> mode;
            case MIXED, MIRRORED -> mode + 0.5;
            case PERIODIC -> 2 * Math.ceilDiv(mode, 2);
          };
      return Math.pow(2 * cells * Math.sin(halfWaves * Math.PI / (2 * cells)), 2);
    }
  }

  static List<TensorAxis> axes(List<Line> lines) {
    return lines.stream().map(Line::axis).toList();
  }

  static Stencil stencil(List<TensorAxis> axes) {
    return Stencil.of(
        axes.stream()
            .map(
                axis -> new Axis(axis.pattern().structure().graph(), axis.stiffness(), axis.mass()))
            .toArray(Axis[]::new));
  }

  /** Returns the Hessian with the direct solver, whatever the size of the grid. */
  static Hessian direct(List<TensorAxis> axes, double[] diagonal) {
    Stencil stencil = stencil(axes);
    return new TensorGrid(stencil, Assertions::fail).direct(stencil, diagonal);
  }

  /** Returns the Hessian with the fast solver, whatever the size of the grid. */
  static Hessian fast(List<TensorAxis> axes, double[] diagonal, Consumer<String> notices) {
    Stencil stencil = stencil(axes);
    return new TensorHessian(new TensorGrid(stencil, notices), stencil, diagonal, true);
  }

  /** Returns all sums of one eigenvalue of each axis, in ascending order. */
  static double[] eigenvalues(List<Line> lines) {
    double[] sums = {0};
    for (Line line : lines) {
      double[] earlier = sums;
      sums = new double[earlier.length * line.size()];
      Arrays.setAll(sums, i -> earlier[i % earlier.length] + line.eigenvalue(i / earlier.length));
    }
    Arrays.sort(sums);
    return sums;
  }

  static double[] random(int size, long seed) {
    return new Random(seed).doubles(size, -1, 1).toArray();
  }

  static double[] times(double factor, double[] x) {
    return Arrays.stream(x).map(entry -> factor * entry).toArray();
  }

  static double[] times(double[] factors, double[] x) {
    double[] product = new double[x.length];
    Arrays.setAll(product, i -> factors[i] * x[i]);
    return product;
  }
}
