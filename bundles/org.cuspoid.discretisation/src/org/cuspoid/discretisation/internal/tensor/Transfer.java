package org.cuspoid.discretisation.internal.tensor;

import java.util.Arrays;
import org.cuspoid.linalg.Parallel;

/** Interpolates along one axis, from the nodes of a snapshot to the free nodes of an axis. */
final class Transfer {
  private static final int GRID_DEGREE = 5;
  private static final int VALUES_PER_TASK = 1 << 16;

  private final int sourceCount;
  private final int[] firsts;
  private final int width;
  private final double[] weights;

  Transfer(double[] source, int degree, Axis target) {
    this(
        source,
        degree,
        target.freeNodes(),
        degree == target.degree() && source.length == target.nodes().length
            ? target.firstFree()
            : -1);
  }

  /** Interpolates to any points between 0 and 1. */
  Transfer(double[] source, int degree, double[] targets) {
    this(source, degree, targets, -1);
  }

  /** If the targets are the source's own nodes from {@code firstSame} on, they are copied. */
  private Transfer(double[] source, int degree, double[] targets, int firstSame) {
    sourceCount = source.length;
    firsts = new int[targets.length];
    width = firstSame >= 0 ? 1 : Math.min(source.length, (degree == 1 ? GRID_DEGREE : degree) + 1);
    weights = new double[Math.multiplyExact(firsts.length, width)];
    if (firstSame >= 0) {
      Arrays.fill(weights, 1);
      Arrays.setAll(firsts, i -> firstSame + i);
    } else if (degree == 1) {
      fromGrid(targets);
    } else {
      fromElements(source, targets);
    }
  }

  int targetCount() {
    return firsts.length;
  }

  /** Interpolates values whose index along this axis advances every {@code inner} entries. */
  double[] apply(double[] values, int inner) {
    int rows = values.length / inner / sourceCount * firsts.length;
    double[] result = new double[Math.multiplyExact(rows, inner)];
    Parallel.blocks(
        rows,
        Math.max(1, VALUES_PER_TASK / inner),
        (from, to) -> {
          for (int row = from; row < to; row++) {
            int target = row % firsts.length;
            int first = row / firsts.length * sourceCount + firsts[target];
            combine(target * width, values, first * inner, inner, result, row * inner);
          }
        });
    return result;
  }

  /** Sums the weighted runs of values, three at a time so that the result is rewritten less. */
  private void combine(int weight, double[] values, int start, int inner, double[] sum, int at) {
    int j = 0;
    for (; j + 3 <= width; j += 3) {
      double a = weights[weight + j];
      double b = weights[weight + j + 1];
      double c = weights[weight + j + 2];
      for (int i = 0, from = start + j * inner; i < inner; i++, from++) {
        sum[at + i] += a * values[from] + b * values[from + inner] + c * values[from + 2 * inner];
      }
    }
    for (; j < width; j++) {
      for (int i = 0; i < inner; i++) {
        sum[at + i] += weights[weight + j] * values[start + j * inner + i];
      }
    }
  }

  private void fromGrid(double[] targets) {
    double[] stencil = new double[width];
    for (int j = 0; j < width; j++) {
      stencil[j] = j;
    }
    Lagrange basis = new Lagrange(stencil);
    for (int i = 0; i < targets.length; i++) {
      double position = targets[i] * (sourceCount - 1);
      firsts[i] = Math.clamp((long) position - (width / 2 - 1), 0, sourceCount - width);
      basis.values(position - firsts[i], weights, i * width);
    }
  }

  private void fromElements(double[] source, double[] targets) {
    int degree = width - 1;
    int elements = (sourceCount - 1) / degree;
    double length = source[sourceCount - 1] - source[0];
    Lagrange basis = null;
    for (int i = 0; i < targets.length; i++) {
      firsts[i] = Math.min((int) (targets[i] * elements), elements - 1) * degree;
      if (basis == null || firsts[i] != firsts[i - 1]) {
        basis = new Lagrange(Arrays.copyOfRange(source, firsts[i], firsts[i] + width));
      }
      basis.values(source[0] + length * targets[i], weights, i * width);
    }
  }
}
