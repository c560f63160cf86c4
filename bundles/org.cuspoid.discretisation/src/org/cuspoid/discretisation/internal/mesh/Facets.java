package org.cuspoid.discretisation.internal.mesh;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuspoid.discretisation.internal.Tolerances;
import org.cuspoid.discretisation.internal.gmsh.MalformedMeshException;
import org.cuspoid.discretisation.internal.problem.Condition;
import org.cuspoid.discretisation.internal.problem.Symbols;

/** Finds the boundary of some cells, and collects the facets that have names. */
final class Facets {
  private final Map<IntBuffer, Use> uses = new LinkedHashMap<>();
  private final List<int[]> kept = new ArrayList<>();
  private final Map<String, BitSet> groups = new LinkedHashMap<>();

  private static final class Use {
    private int cells;
    private int index = -1;
  }

  /** Finds the facets that only one of the cells has. */
  Facets(int[][] cells) {
    for (int[] cell : cells) {
      for (int omitted = 0; omitted < cell.length; omitted++) {
        int[] corners = new int[cell.length - 1];
        for (int i = 0; i < corners.length; i++) {
          corners[i] = cell[i < omitted ? i : i + 1];
        }
        if (++uses.computeIfAbsent(key(corners), key -> new Use()).cells > 2) {
          throw new MalformedMeshException(
              "more than two cells share a side, so some overlap; remove the duplicate regions");
        }
      }
    }
    uses.forEach(
        (corners, use) -> {
          if (use.cells == 1) {
            name(corners.array(), Condition.EVERYWHERE);
          }
        });
  }

  /** Returns a key that is equal for equal sets of vertices. */
  static IntBuffer key(int[] corners) {
    int[] sorted = corners.clone();
    Arrays.sort(sorted);
    return IntBuffer.wrap(sorted);
  }

  /** Puts a facet in a group, unless no cell has it. It may lie inside the domain. */
  void name(int[] corners, String group) {
    Use use = uses.get(key(corners));
    if (use != null) {
      if (use.index < 0) {
        use.index = kept.size();
        kept.add(corners);
      }
      groups.computeIfAbsent(group, key -> new BitSet()).set(use.index);
    }
  }

  /** Names the facets on the sides of the bounding box, where the mesh has no such name itself. */
  void nameSides(double[][] vertices) {
    List<String> sides = Symbols.sideNames(vertices.length);
    for (int side = 0; side < sides.size(); side++) {
      if (groups.containsKey(sides.get(side))) {
        continue;
      }
      double[] x = vertices[side / 2];
      double low = Arrays.stream(x).min().orElseThrow();
      double high = Arrays.stream(x).max().orElseThrow();
      double plane = side % 2 == 0 ? low : high;
      for (int[] corners : kept) {
        double distance = 0;
        for (int corner : corners) {
          distance = Math.max(distance, Math.abs(x[corner] - plane));
        }
        if (distance <= Tolerances.OFF_PLANE * (high - low)) {
          name(corners, sides.get(side));
        }
      }
    }
  }

  int[][] corners() {
    return kept.toArray(new int[0][]);
  }

  /** Returns the indices, in {@link #corners}, of the facets of each name. */
  Map<String, BitSet> groups() {
    return groups;
  }
}
