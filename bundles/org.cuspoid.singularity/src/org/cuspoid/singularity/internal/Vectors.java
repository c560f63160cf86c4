package org.cuspoid.singularity.internal;

import java.util.Arrays;
import org.cuspoid.singularity.Energy;

/** Arithmetic on arrays that leaves its arguments alone. */
public final class Vectors {
  private Vectors() {}

  /** Returns aᵀ b. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Returns Σ |aᵢ bᵢ|. */
  public static double absoluteDot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += Math.abs(a[i] * b[i]);
    }
    return sum;
  }

  /** Returns Σ |aᵢ|. */
  public static double absoluteSum(double[] a) {
    double sum = 0;
    for (double entry : a) {
      sum += Math.abs(entry);
    }
    return sum;
  }

  /** Returns the Euclidean norm. */
  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** Returns a + factor · b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  /** Returns factor · a. */
  public static double[] times(double factor, double[] a) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = factor * a[i];
    }
    return product;
  }

  /** Returns the unit vector along one axis. */
  public static double[] axis(int length, int index) {
    double[] unit = new double[length];
    unit[index] = 1;
    return unit;
  }

  /** Returns the squared L² norm of the state that is 1 everywhere. */
  public static double volume(Energy energy, double[] parameters) {
    double[] ones = new double[energy.size()];
    Arrays.fill(ones, 1);
    return dot(ones, energy.mass(ones, parameters));
  }

  /** Tells whether no entry is NaN or infinite. */
  public static boolean isFinite(double[] a) {
    return Double.isFinite(absoluteSum(a));
  }

  /** Returns a or −a, whichever has its largest component positive; the first, if several tie. */
  public static double[] largestPositive(double[] a) {
    double largest = 0;
    for (double entry : a) {
      if (Math.abs(entry) > (1 + 1e-7) * Math.abs(largest)) {
        largest = entry;
      }
    }
    return largest < 0 ? times(-1, a) : a;
  }

  /** Returns the L² norm of a state or variation. */
  public static double l2Norm(double[] x, Energy energy, double[] parameters) {
    return Math.sqrt(dot(x, energy.mass(x, parameters)));
  }
}
