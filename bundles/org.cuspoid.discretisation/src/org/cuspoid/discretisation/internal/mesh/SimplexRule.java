package org.cuspoid.discretisation.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A symmetric quadrature rule with positive weights on the reference simplex. For elements of
 * degree 1 it is exact to degree 2, and for degree 2 to degree 5.
 *
 * @param weights which add up to the volume 1 / dimension! of the simplex
 */
record SimplexRule(Simplex simplex, List<double[]> points, List<Double> weights) {
  SimplexRule(Simplex simplex, int degree) {
    this(simplex, new ArrayList<>(), new ArrayList<>());
    int corners = simplex.corners();
    double root = Math.sqrt(15);
    if (degree == 1) {
      towardsCorners((1 - 1 / Math.sqrt(corners + 1)) / corners, 1.0 / corners);
    } else if (corners == 2) {
      centre(4.0 / 9);
      towardsCorners((5 - root) / 10, 5.0 / 18);
    } else if (corners == 3) {
      centre(9.0 / 40);
      towardsCorners((6 - root) / 21, (155 - root) / 1200);
      towardsCorners((6 + root) / 21, (155 + root) / 1200);
    } else {
      centre(16.0 / 135);
      towardsCorners((7 - root) / 34, (2665 + 14 * root) / 37_800);
      towardsCorners((7 + root) / 34, (2665 - 14 * root) / 37_800);
      towardsEdges((5 - root) / 20, 10.0 / 189);
    }
  }

  int size() {
    return points.size();
  }

  private void centre(double weight) {
    add(1.0 / simplex.corners(), weight);
  }

  private void towardsCorners(double others, double weight) {
    for (int corner = 0; corner < simplex.corners(); corner++) {
      add(others, weight)[corner] = 1 - simplex.dimension() * others;
    }
  }

  private void towardsEdges(double others, double weight) {
    for (int edge = 0; edge < simplex.edges(); edge++) {
      double[] point = add(others, weight);
      point[Simplex.end(edge, 0)] = 0.5 - others;
      point[Simplex.end(edge, 1)] = 0.5 - others;
    }
  }

  private double[] add(double coordinate, double weight) {
    double[] point = new double[simplex.corners()];
    Arrays.fill(point, coordinate);
    points.add(point);
    weights.add(weight / Math.max(1, simplex.dimension() * (simplex.dimension() - 1)));
    return point;
  }
}
