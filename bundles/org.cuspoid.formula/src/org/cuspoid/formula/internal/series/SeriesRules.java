package org.cuspoid.formula.internal.series;

import java.util.Arrays;
import org.cuspoid.formula.Input;
import org.cuspoid.formula.internal.graph.Operation;

/** The recurrences of truncated series arithmetic, each over one block of points. */
final class SeriesRules {
  private SeriesRules() {}

  /** Computes one coefficient of a slot, from its arguments' up to k and all others below k. */
  static void coefficient(Slot slot, int k, Registers in, Input[] inputs, int from, int count) {
    double[][] series = in.values(slot);
    double[] out = series[k];
    double[][] a = slot.arguments.length > 0 ? in.values(slot.arguments[0]) : null;
    double[][] b = slot.arguments.length > 1 ? in.values(slot.arguments[1]) : null;
    switch (slot.operation) {
      case CONSTANT -> out[0] = slot.node.number();
      case VARIABLE -> inputs[(int) slot.node.number()].read(k, from, count, out);
      case ADD -> sum(a, 1, b, k, out, count);
      case SUBTRACT -> sum(a, -1, b, k, out, count);
      case NEGATE -> Blocks.scale(-1, a[k], out, count);
      case MULTIPLY -> product(a, b, k, out, count);
      case SCALE -> guardedProduct(a, b, k, out, count);
      case DIVIDE -> quotient(a, b, k, series, count);
      default -> {
        if (k == 0) {
          Blocks.apply(
              slot.operation, a[0], b == null ? a[0] : b[0], slot.node.number(), out, count);
        } else {
          chain(slot, k, in, count);
        }
      }
    }
  }

  /** Computes all magnitudes of a slot: Σ |∂f/∂a| ∗ magnitude(a), and at least |f|. */
  static void magnitudes(Slot slot, Registers in, Input[] inputs, int from, int count) {
    double[][] magnitudes = in.magnitudes(slot);
    for (int k = 0; k < magnitudes.length; k++) {
      double[] out = magnitudes[k];
      if (slot.operation == Operation.VARIABLE) {
        inputs[(int) slot.node.number()].readMagnitude(k, from, count, out);
        continue;
      }
      Arrays.fill(out, 0, count, 0);
      for (int i = 0; i < slot.arguments.length; i++) {
        double[][] argument = in.magnitudes(slot.arguments[i]);
        double[][] partial = in.values(slot.partials[i]);
        for (int j = Math.max(0, k - partial.length + 1); j <= k && j < argument.length; j++) {
          Blocks.addFiniteMagnitude(argument[j], partial[k - j], out, count);
        }
      }
      Blocks.raiseToMagnitude(in.values(slot)[k], out, count);
    }
  }

  private static void sum(double[][] a, int sign, double[][] b, int k, double[] out, int count) {
    if (k >= b.length) {
      System.arraycopy(a[k], 0, out, 0, count);
    } else if (k >= a.length) {
      Blocks.scale(sign, b[k], out, count);
    } else {
      Blocks.add(a[k], sign, b[k], out, count);
    }
  }

  private static void product(double[][] a, double[][] b, int k, double[] out, int count) {
    int first = Math.max(0, k - b.length + 1);
    Blocks.multiply(a[first], b[k - first], out, count);
    for (int j = first + 1; j <= k && j < a.length; j++) {
      Blocks.addProduct(1, a[j], b[k - j], out, count);
    }
  }

  private static void guardedProduct(double[][] a, double[][] b, int k, double[] out, int count) {
    Arrays.fill(out, 0, count, 0);
    for (int j = Math.max(0, k - b.length + 1); j <= k && j < a.length; j++) {
      for (int i = 0; i < count; i++) {
        out[i] += a[j][i] == 0 ? 0 : a[j][i] * b[k - j][i];
      }
    }
  }

  private static void quotient(double[][] a, double[][] b, int k, double[][] q, int count) {
    if (k < a.length) {
      System.arraycopy(a[k], 0, q[k], 0, count);
    } else {
      Arrays.fill(q[k], 0, count, 0);
    }
    for (int j = 1; j <= k && j < b.length; j++) {
      Blocks.addProduct(-1, b[j], q[k - j], q[k], count);
    }
    Blocks.divide(b[0], q[k], count);
  }

  /** From f' = Σ (∂f/∂a) a': k fₖ = Σ j aⱼ (∂f/∂a)ₖ₋ⱼ. */
  private static void chain(Slot slot, int k, Registers in, int count) {
    double[] out = in.values(slot)[k];
    Arrays.fill(out, 0, count, 0);
    for (int i = 0; i < slot.arguments.length; i++) {
      double[][] argument = in.values(slot.arguments[i]);
      if (argument.length > 1) {
        double[][] partial = in.values(slot.partials[i]);
        for (int j = Math.max(1, k - partial.length + 1); j <= k && j < argument.length; j++) {
          Blocks.addProduct((double) j / k, argument[j], partial[k - j], out, count);
        }
      }
    }
  }
}
