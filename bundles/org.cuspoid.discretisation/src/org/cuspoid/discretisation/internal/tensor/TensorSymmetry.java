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
  public double[] image(double[] state, int generator, double amount) {
    Axis axis = space.axes().get(uniform[generator]);
    int stride = space.freeNodes().stride(uniform[generator]);
    double[] targets =
        Arrays.stream(axis.freeNodes()).map(x -> x + amount - Math.floor(x + amount)).toArray();
    // Interpolation needs the end node, which repeats the first.
    double[] closed = new double[state.length / axis.freeCount() * axis.nodes().length];
    int line = stride * axis.freeCount();
    Arrays.setAll(closed, i -> state[i / (line + stride) * line + i % (line + stride) % line]);
    return new Transfer(axis.nodes(), axis.degree(), targets).apply(closed, stride);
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
