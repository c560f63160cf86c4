package org.cuspoid.study.internal.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.study.result.PointResult;

/** States as NumPy arrays, and the names of a point's states in file names. */
public final class StateArrays {
  private StateArrays() {}

  /** Returns the state, then the jets, as u, alpha, v, jet3, …, or u, kernel1, kernel2, …. */
  public static Map<String, Snapshot> named(PointResult point) {
    Map<String, Snapshot> states = new LinkedHashMap<>();
    states.put("u", point.state());
    for (int k = 1; k <= point.jets().size(); k++) {
      String jet = k == 1 ? "alpha" : k == 2 ? "v" : "jet" + k;
      states.put(point.kernelDimension() > 1 ? "kernel" + k : jet, point.jets().get(k - 1));
    }
    return states;
  }

  /** Returns the array [field, z, y, x] on a grid, [field, node] on a mesh, or [unknown]. */
  public static Content of(Snapshot state) {
    return Npy.of(shape(state, new ArrayList<>()), state.values());
  }

  /** Returns states of one shape as one array, whose first index counts them. */
  static Content stacked(List<Snapshot> states) {
    List<double[]> parts = new ArrayList<>();
    for (Snapshot state : states) {
      Collections.addAll(parts, state.values());
    }
    int[] shape = shape(states.get(0), new ArrayList<>(List.of(states.size())));
    return Npy.of(shape, parts.toArray(new double[0][]));
  }

  private static int[] shape(Snapshot state, List<Integer> leading) {
    leading.add(state.fields().size());
    if (state.geometry() instanceof Geometry.Tensor grid) {
      for (int axis = grid.axes().length - 1; axis >= 0; axis--) {
        leading.add(grid.axes()[axis].length);
      }
    } else if (state.geometry() instanceof Geometry.Simplices mesh) {
      leading.add(mesh.coordinates().length);
    }
    int[] shape = new int[leading.size()];
    for (int i = 0; i < shape.length; i++) {
      shape[i] = leading.get(i);
    }
    return shape;
  }
}
