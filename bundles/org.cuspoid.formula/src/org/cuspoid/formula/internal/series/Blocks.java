package org.cuspoid.formula.internal.series;

import org.cuspoid.formula.internal.graph.Operation;

/** The inner loops, kept plain and apart so that the compiler turns each into vector code. */
final class Blocks {
  private Blocks() {}

  static void scale(double factor, double[] a, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = factor * a[i];
    }
  }

  static void add(double[] a, double factor, double[] b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] + factor * b[i];
    }
  }

  static void multiply(double[] a, double[] b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] * b[i];
    }
  }

  static void addProduct(double factor, double[] a, double[] b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] += factor * a[i] * b[i];
    }
  }

  static void divide(double[] divisor, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] /= divisor[i];
    }
  }

  /** Leaves out infinite derivatives, as of a root at zero: they say nothing of rounding. */
  static void addFiniteMagnitude(double[] magnitude, double[] partial, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      double term = magnitude[i] * Math.abs(partial[i]);
      out[i] += term < Double.POSITIVE_INFINITY ? term : 0;
    }
  }

  /** Leaves out what is not finite, which a limit may yet replace. */
  static void raiseToMagnitude(double[] value, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      double size = Math.abs(value[i]);
      out[i] = Math.max(out[i], size < Double.POSITIVE_INFINITY ? size : 0);
    }
  }

  static void apply(
      Operation function, double[] a, double[] b, double number, double[] out, int count) {
    switch (function) {
      case EXP -> exp(a, out, count);
      case SIN -> sin(a, out, count);
      case COS -> cos(a, out, count);
      case SQRT -> sqrt(a, out, count);
      default -> {
        for (int i = 0; i < count; i++) {
          out[i] = function.apply(a[i], b[i], number);
        }
      }
    }
  }

  private static void exp(double[] a, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Math.exp(a[i]);
    }
  }

  private static void sin(double[] a, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Math.sin(a[i]);
    }
  }

  private static void cos(double[] a, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Math.cos(a[i]);
    }
  }

  private static void sqrt(double[] a, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Math.sqrt(a[i]);
    }
  }
}
