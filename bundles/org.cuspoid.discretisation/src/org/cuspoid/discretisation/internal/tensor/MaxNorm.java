package org.cuspoid.discretisation.internal.tensor;

import java.util.ArrayList;
import java.util.List;
import org.cuspoid.discretisation.internal.Tolerances;
import org.cuspoid.linalg.provisional.Vectors;

/** Finds max |u| of a high-order interpolant, by a coordinate search from its highest nodes. */
final class MaxNorm {
  private final List<Axis> axes;
  private final Lattice nodes;
  private final double[] values;
  private final int[] strides;
  private final int[] firstNodes;
  private final double[][] basis;

  MaxNorm(TensorSpace space, double[] values) {
    axes = space.axes();
    nodes = space.nodes();
    this.values = values;
    strides = new int[axes.size()];
    for (int a = 0; a < strides.length; a++) {
      strides[a] = nodes.stride(a);
    }
    firstNodes = new int[axes.size()];
    basis = new double[axes.size()][space.degree() + 1];
  }

  double height() {
    double highest = Vectors.maxNorm(values);
    if (!(highest > 0 && Double.isFinite(highest))) {
      return highest;
    }
    List<Integer> peaks = new ArrayList<>();
    for (int node = 0; node < values.length; node++) {
      if (Math.abs(values[node]) >= Tolerances.LEAST_PEAK_SHARE * highest && isLocalMaximum(node)) {
        peaks.add(node);
      }
    }
    peaks.sort((a, b) -> Double.compare(Math.abs(values[b]), Math.abs(values[a])));
    double last = Double.POSITIVE_INFINITY;
    int searches = 0;
    for (int node : peaks) {
      // Peaks of equal height are mirror images, or lie along one ridge.
      if (Math.abs(values[node]) < last * (1 - Tolerances.PEAK_HEIGHT_ERROR)
          && searches++ < Tolerances.MOST_PEAKS) {
        last = Math.abs(values[node]);
        highest = Math.max(highest, maximise(node));
      }
    }
    return highest;
  }

  private boolean isLocalMaximum(int node) {
    double height = Math.abs(values[node]);
    for (int a = 0; a < strides.length; a++) {
      int index = nodes.index(node, a);
      if (index > 0 && Math.abs(values[node - strides[a]]) > height
          || index < axes.get(a).endNode(1) && Math.abs(values[node + strides[a]]) > height) {
        return false;
      }
    }
    return true;
  }

  /** Moves along one axis at a time to the top of a parabola through three samples. */
  private double maximise(int node) {
    double[] position = new double[strides.length];
    double[] steps = new double[strides.length];
    for (int a = 0; a < position.length; a++) {
      position[a] = axes.get(a).nodes()[nodes.index(node, a)];
      steps[a] = 0.5 / axes.get(a).nodes().length;
      moveTo(a, position[a]);
    }
    double height = Math.abs(values[node]);
    int idle = 0;
    for (int sweep = 0; sweep < Tolerances.PEAK_SWEEPS && idle < 2; sweep++) {
      double before = height;
      for (int a = 0; a < position.length; a++) {
        height = improve(a, position, steps, height);
      }
      idle = height <= before * (1 + Tolerances.PEAK_HEIGHT_ERROR) ? idle + 1 : 0;
    }
    return height;
  }

  private double improve(int axis, double[] position, double[] steps, double height) {
    double step = steps[axis];
    double centre = Math.clamp(position[axis], step, 1 - step);
    double middle = centre == position[axis] ? height : heightAt(axis, centre);
    double left = heightAt(axis, centre - step);
    double right = heightAt(axis, centre + step);
    double bend = left - 2 * middle + right;
    double shift = bend < 0 ? (left - right) / (2 * bend) : Math.signum(right - left);
    double target = Math.clamp(centre + step * Math.clamp(shift, -2, 2), 0, 1);
    double reached = heightAt(axis, target);
    steps[axis] *= Tolerances.LEAST_PEAK_STEP_RATIO;
    if (reached <= height) {
      moveTo(axis, position[axis]);
      return height;
    }
    steps[axis] = Math.clamp(Math.abs(target - position[axis]), steps[axis], step);
    position[axis] = target;
    return reached;
  }

  private double heightAt(int axis, double coordinate) {
    moveTo(axis, coordinate);
    return Math.abs(sum(strides.length - 1, 0));
  }

  private void moveTo(int a, double coordinate) {
    Axis axis = axes.get(a);
    double scaled = coordinate * axis.elementCount();
    int element = Math.clamp((long) scaled, 0, axis.elementCount() - 1);
    firstNodes[a] = element * axis.degree();
    axis.element(element).basis().values(scaled - element, basis[a], 0);
  }

  private double sum(int axis, int offset) {
    double sum = 0;
    for (int i = 0; i < basis[axis].length; i++) {
      int node = offset + (firstNodes[axis] + i) * strides[axis];
      sum += basis[axis][i] * (axis == 0 ? values[node] : sum(axis - 1, node));
    }
    return sum;
  }
}
