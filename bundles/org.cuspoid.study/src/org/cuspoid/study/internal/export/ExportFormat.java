package org.cuspoid.study.internal.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.study.internal.store.Content;
import org.cuspoid.study.internal.store.FileNames;
import org.cuspoid.study.internal.store.Npy;
import org.cuspoid.study.internal.store.StateArrays;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;

/** The files of a result that other programs open. */
public enum ExportFormat {
  /** A VTK file for ParaView for each point that has a domain. */
  VTU,
  /** NumPy arrays of each point's state, jets and node coordinates. */
  NPY,
  /** A b.* file of AUTO for each step that has curves. */
  AUTO;

  /** Returns the files by their names, which are safe to use in any folder. */
  public Map<String, Content> files(StudyResult result) {
    Map<String, Content> files = new LinkedHashMap<>();
    for (StepResult step : result.steps()) {
      if (this == AUTO && !step.curves().isEmpty()) {
        String text = AutoBranches.text(result, step.curves());
        FileNames.putApart(files, "b." + FileNames.stem(step.id()), Content.of(text));
      }
      for (PointResult point : step.points()) {
        files(result.parameters(), point)
            .forEach((name, file) -> FileNames.putApart(files, name, file));
      }
    }
    return files;
  }

  /** Returns the files of one point by their names; there may be none. */
  public Map<String, Content> files(List<String> parameters, PointResult point) {
    String stem = FileNames.stem(point.id());
    boolean spatial = !(point.state().geometry() instanceof Geometry.Finite);
    return switch (this) {
      case VTU -> spatial ? Map.of(stem + ".vtu", new Vtu(parameters, point)) : Map.of();
      case NPY -> arrays(stem + "-", point);
      case AUTO -> Map.of();
    };
  }

  private static Map<String, Content> arrays(String stem, PointResult point) {
    Map<String, Content> files = new LinkedHashMap<>();
    for (Map.Entry<String, Snapshot> state : StateArrays.named(point).entrySet()) {
      files.put(stem + state.getKey() + ".npy", StateArrays.of(state.getValue()));
    }
    if (point.state().geometry() instanceof Geometry.Tensor grid) {
      for (int axis = 0; axis < grid.axes().length; axis++) {
        double[] nodes = grid.axes()[axis];
        files.put(stem + "xyz".charAt(axis) + ".npy", Npy.of(new int[] {nodes.length}, nodes));
      }
    } else if (point.state().geometry() instanceof Geometry.Simplices mesh) {
      double[][] nodes = mesh.coordinates();
      files.put(stem + "nodes.npy", Npy.of(new int[] {nodes.length, nodes[0].length}, nodes));
      files.put(stem + "cells.npy", Npy.of(mesh.cells()));
    }
    return files;
  }
}
