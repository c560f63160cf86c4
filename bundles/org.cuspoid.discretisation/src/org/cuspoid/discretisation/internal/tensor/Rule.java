package org.cuspoid.discretisation.internal.tensor;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.cuspoid.discretisation.internal.Tolerances;

/**
 * A quadrature rule on 0 … 1, with ascending nodes. Commons Math has no Lobatto rules and none for
 * other weights, so they are built on its tridiagonal eigensolver, after Golub and Welsch.
 */
record Rule(double[] nodes, double[] weights) {
  /** Returns the Gauss-Legendre rule with so many nodes. */
  static Rule legendre(int count) {
    double[] alpha = new double[count];
    double[] beta = new double[count + 1];
    Arrays.fill(alpha, 0.5);
    beta[0] = 1;
    for (int k = 1; k <= count; k++) {
      beta[k] = k / (2 * Math.sqrt(4.0 * k * k - 1));
    }
    return ofRecurrence(alpha, beta);
  }

  /** Returns the Gauss-Lobatto rule with degree + 1 nodes, exactly symmetric. */
  static Rule lobatto(int degree) {
    if (degree == 1) {
      return new Rule(new double[] {0, 1}, new double[] {0.5, 0.5});
    }
    Rule rule = legendre(degree + 1).toLobatto(degree);
    for (int i = 0; 2 * i <= degree; i++) {
      int mirror = degree - i;
      rule.nodes[mirror] = 0.5 + (rule.nodes[mirror] - rule.nodes[i]) / 2;
      rule.nodes[i] = 1 - rule.nodes[mirror];
      rule.weights[i] = (rule.weights[i] + rule.weights[mirror]) / 2;
      rule.weights[mirror] = rule.weights[i];
    }
    return rule;
  }

  /** Returns this rule for integrals with the factor (start + slope t)^power. */
  Rule weighted(double start, double slope, int power) {
    double[] scaled = new double[nodes.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = weights[i] * Math.pow(start + slope * nodes[i], power);
    }
    return new Rule(nodes, scaled);
  }

  /**
   * Returns the Lobatto rule for the measure that this rule integrates, which it must do exactly up
   * to degree 2 degree + 1. All weights are positive, also at an end where the measure vanishes.
   */
  Rule toLobatto(int degree) {
    double[] points = new double[degree + 1];
    double[] masses = new double[degree + 1];
    points[degree] = 1;
    if (degree > 1) {
      Rule inner = weighted(0, 1, 1).weighted(1, -1, 1).toGauss(degree - 1);
      for (int i = 1; i < degree; i++) {
        points[i] = inner.nodes[i - 1];
        masses[i] = inner.weights[i - 1] / (points[i] * (1 - points[i]));
      }
    }
    for (int q = 0; q < nodes.length; q++) {
      double low = 1;
      double high = 1;
      for (int i = 1; i < degree; i++) {
        low *= (nodes[q] - points[i]) / points[i];
        high *= (nodes[q] - points[i]) / (1 - points[i]);
      }
      masses[0] += weights[q] * (1 - nodes[q]) * low * low;
      masses[degree] += weights[q] * nodes[q] * high * high;
    }
    return new Rule(points, masses);
  }

  /** Finds the recurrence of the measure's orthonormal polynomials, by Stieltjes's procedure. */
  private Rule toGauss(int count) {
    double[] alpha = new double[count];
    double[] beta = new double[count + 1];
    double[] previous = new double[nodes.length];
    double[] current = new double[nodes.length];
    Arrays.fill(current, 1);
    for (int k = 0; k <= count; k++) {
      double square = 0;
      double moment = 0;
      for (int q = 0; q < nodes.length; q++) {
        square += weights[q] * current[q] * current[q];
        moment += weights[q] * current[q] * current[q] * nodes[q];
      }
      beta[k] = Math.sqrt(square);
      if (k < count) {
        alpha[k] = moment / square;
        for (int q = 0; q < nodes.length; q++) {
          double value = current[q] / beta[k];
          current[q] = (nodes[q] - alpha[k]) * value - beta[k] * previous[q];
          previous[q] = value;
        }
      }
    }
    return ofRecurrence(alpha, beta);
  }

  /** For beta[k+1] pₖ₊₁ = (t − alpha[k]) pₖ − beta[k] pₖ₋₁ and p₀ = 1 / beta[0]. */
  private static Rule ofRecurrence(double[] alpha, double[] beta) {
    int count = alpha.length;
    double[] points =
        new EigenDecomposition(alpha, Arrays.copyOfRange(beta, 1, count)).getRealEigenvalues();
    Arrays.sort(points);
    double[] masses = new double[count];
    for (int i = 0; i < count; i++) {
      for (int step = 0; step < Tolerances.NODE_NEWTON_STEPS; step++) {
        double[] p = {0, 1 / beta[0]};
        double[] slope = {0, 0};
        double squares = 0;
        for (int k = 0; k < count; k++) {
          squares += p[1] * p[1];
          double shift = points[i] - alpha[k];
          advance(slope, (p[1] + shift * slope[1] - beta[k] * slope[0]) / beta[k + 1]);
          advance(p, (shift * p[1] - beta[k] * p[0]) / beta[k + 1]);
        }
        points[i] -= p[1] / slope[1];
        // Christoffel's formula keeps tiny weights accurate, as eigenvectors would not.
        masses[i] = 1 / squares;
      }
    }
    return new Rule(points, masses);
  }

  private static void advance(double[] lastTwo, double next) {
    lastTwo[0] = lastTwo[1];
    lastTwo[1] = next;
  }
}
