package org.cuspoid.discretisation.internal.tensor;

import java.util.Arrays;
import org.cuspoid.discretisation.internal.Tolerances;
import org.cuspoid.singularity.provisional.symmetry.Symmetry;

/**
 * The shifts along the periodic axes of a box.
 *
 * @param uniform those periodic axes whose coordinate no formula uses
 */
record TensorSymmetry(TensorSpace space, int[] uniform) implements Symmetry {
  @Override
  public double imperfection() {
    return space.degree() > 1 ? Tolerances.ELEMENT_SPLITTING : 0;
  }

  @Override
  public int dimension() {
    return uniform.length;
  }

  @Override
  public double[][] generators(double[] state) {
    return Arrays.stream(uniform).mapToObj(axis -> slope(state, axis)).toArray(double[][]::new);
  }

  @Override
  public double[] average(double[] state) {
    double[] mean = state.clone();
    for (int along : uniform) {
      double[] weights = space.axes().get(along).freeWeights();
      int stride = space.freeNodes().stride(along);
      double[] sums = new double[state.length];
      for (int point = 0; point < state.length; point++) {
        int node = point / stride % weights.length;
        sums[point - node * stride] += weights[node] * mean[point];
      }
      Arrays.setAll(mean, point -> sums[point - point / stride % weights.length * stride]);
    }
    return mean;
  }

  /** Where two elements meet, their slopes are averaged. */
  private double[] slope(double[] state, int along) {
    Axis axis = space.axes().get(along);
    int stride = space.freeNodes().stride(along);
    int degree = axis.degree();
    double[] slope = new double[state.length];
    for (int point = 0; point < state.length; point++) {
      int node = point / stride % axis.freeCount();
      int line = point - node * stride;
      int element = node / degree;
      slope[point] = slopeIn(element, node % degree, axis, state, line, stride);
      if (node % degree == 0) {
        int before = Math.floorMod(element - 1, axis.elementCount());
        slope[point] = (slope[point] + slopeIn(before, degree, axis, state, line, stride)) / 2;
      }
    }
    return slope;
  }

  private static double slopeIn(
      int element, int node, Axis axis, double[] state, int line, int stride) {
    double[] weights = axis.element(element).derivatives()[node];
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * state[line + axis.free(element * axis.degree() + i) * stride];
    }
    return sum;
  }
}
