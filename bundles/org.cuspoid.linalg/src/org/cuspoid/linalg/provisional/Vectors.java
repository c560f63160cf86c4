package org.cuspoid.linalg.provisional;

import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.internal.dense.Rows;

/** Operations on whole arrays. */
public final class Vectors {
  /** The distance from 1 to the next double. */
  public static final double EPSILON = Math.ulp(1.0);

  private Vectors() {}

  /** Returns xᵀ y. */
  public static double dot(double[] x, double[] y) {
    return dot(x, y, x.length);
  }

  /** Returns xᵀ y over the first entries. */
  public static double dot(double[] x, double[] y, int length) {
    // Four sums keep the additions from waiting for one another.
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      a += x[i] * y[i];
      b += x[i + 1] * y[i + 1];
      c += x[i + 2] * y[i + 2];
      d += x[i + 3] * y[i + 3];
    }
    for (; i < length; i++) {
      a += x[i] * y[i];
    }
    return (a + b) + (c + d);
  }

  /** Returns the Euclidean length, also where the squares overflow or underflow. */
  public static double norm(double[] x) {
    double square = dot(x, x);
    if (square > Double.MIN_NORMAL / EPSILON && square < Double.MAX_VALUE) {
      return Math.sqrt(square);
    }
    double unit = unitScale(maxNorm(x));
    double[] scaled = times(unit, x);
    return Math.sqrt(dot(scaled, scaled)) / unit;
  }

  /** Adds a multiple of x to y. */
  public static void add(double factor, double[] x, double[] y) {
    Rows.add(factor, x, y, y.length);
  }

  /** Multiplies x by a factor. */
  public static void scale(double factor, double[] x) {
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
  }

  /** Writes the products of the entries of x and y to {@code product}, which may be either. */
  public static void multiply(double[] x, double[] y, double[] product) {
    for (int i = 0; i < product.length; i++) {
      product[i] = x[i] * y[i];
    }
  }

  /** Returns the largest absolute entry; NaN if there is one. */
  public static double maxNorm(double[] x) {
    double norm = 0;
    for (double entry : x) {
      double size = Math.abs(entry);
      if (size > norm || Double.isNaN(size)) {
        norm = size;
      }
    }
    return norm;
  }

  /** Returns the sum of the vectors, each times its weight; there is at least one weight. */
  public static double[] combine(double[] weights, double[][] vectors) {
    double[] sum = new double[vectors[0].length];
    Rows.add(weights, vectors, sum, sum.length);
    return sum;
  }

  /** Returns the columns of a matrix that has at least one row. */
  public static double[][] transpose(double[]... rows) {
    double[][] columns = new double[rows[0].length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = rows[i][j];
      }
    }
    return columns;
  }

  /** Returns the power of two that brings a positive size to between 1 and 2; 1 for zero. */
  public static double unitScale(double size) {
    return size == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(size));
  }

  /** Throws a {@link SolverException} that starts with the name, unless all entries are finite. */
  public static void requireFinite(String name, double[] x) {
    if (!Double.isFinite(maxNorm(x))) {
      throw new SolverException(name + " is not finite");
    }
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

  /** Returns the products of the entries of a and b. */
  public static double[] product(double[] a, double[] b) {
    double[] product = new double[b.length];
    multiply(a, b, product);
    return product;
  }

  /** Returns the unit vector along one axis. */
  public static double[] axis(int length, int index) {
    double[] unit = new double[length];
    unit[index] = 1;
    return unit;
  }

  /** Tells whether no entry is NaN or infinite. */
  public static boolean isFinite(double[] a) {
    return Double.isFinite(absoluteSum(a));
  }

  /** Returns a or −a, whichever has its largest component positive; the first, if several tie. */
  public static double[] largestPositive(double[] a) {
    double largest = 0;
    for (double entry : a) {
      if (Math.abs(entry) > (1 + Tolerances.COMPONENT_TIE) * Math.abs(largest)) {
        largest = entry;
      }
    }
    return largest < 0 ? times(-1, a) : a;
  }
}
