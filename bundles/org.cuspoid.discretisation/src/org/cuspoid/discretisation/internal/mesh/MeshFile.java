package org.cuspoid.discretisation.internal.mesh;

import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.discretisation.ProblemException.Part;
import org.cuspoid.discretisation.internal.gmsh.GmshFile;
import org.cuspoid.discretisation.internal.gmsh.GmshFile.Element;
import org.cuspoid.discretisation.internal.gmsh.GmshReader;
import org.cuspoid.discretisation.internal.gmsh.MalformedMeshException;
import org.cuspoid.discretisation.internal.problem.Capacity;
import org.cuspoid.discretisation.internal.problem.Condition;

/** The mesh in a Gmsh file, renumbered without gaps, unused nodes or repeated cells. */
public final class MeshFile {
  private static final long BYTE_LIMIT = 500_000_000;
  private static final double MEMORY_PER_BYTE = 20;
  private static final double PLANE = 1e-9;

  /** Where Gmsh puts the midpoint of each edge, after the corners: it swaps the last two. */
  private static final int[] GMSH_EDGES = {0, 1, 2, 3, 5, 4};

  private final Path path;
  private final Mesh mesh;
  private final Map<String, BitSet> groups;
  private final Set<String> emptyGroups;
  private final long[] cellNumbers;
  private final boolean quadratic;

  private MeshFile(Path path, GmshFile file) {
    this.path = path;
    int dimension = file.elements(3).isEmpty() ? 2 : 3;
    Map<Long, Integer> indices = new HashMap<>();
    List<double[]> positions = new ArrayList<>();
    List<Element> cells = new ArrayList<>();
    List<int[]> corners = new ArrayList<>();
    Set<IntBuffer> seen = new HashSet<>();
    for (Element element : file.elements(dimension)) {
      for (int i = 0; i <= dimension; i++) {
        if (indices.putIfAbsent(element.nodes()[i], positions.size()) == null) {
          positions.add(file.position(element, i));
        }
      }
      // Format 2.2 repeats a cell for each physical group that holds it.
      if (seen.add(Facets.key(corners(element, indices)))) {
        cells.add(element);
        corners.add(corners(element, indices));
      }
    }
    double[][] vertices = vertices(positions, dimension, file);
    cellNumbers = cells.stream().mapToLong(Element::number).toArray();
    quadratic = cells.get(0).nodes().length > dimension + 1;
    int[][] cellCorners = corners.toArray(new int[0][]);
    Facets facets = facets(file, cellCorners, indices);
    emptyGroups = file.groupNames(dimension - 1);
    emptyGroups.removeAll(facets.groups().keySet());
    facets.nameSides(vertices);
    facets.groups().keySet().removeAll(emptyGroups);
    groups = facets.groups();
    mesh =
        Mesh.complete(
            vertices,
            cellCorners,
            facets.corners(),
            (c, edge) -> midpoint(file, cells.get(c), edge));
  }

  /** Reads a file, and reports any fault as one of the domain. */
  public static MeshFile read(Path path) {
    if (path == null || !Files.isRegularFile(path)) {
      throw fault(path, "there is no such file; check its path");
    }
    try {
      long size = Files.size(path);
      Capacity.requireCount("the mesh " + path, size, "bytes", BYTE_LIMIT);
      Capacity.requireMemory("the mesh " + path, MEMORY_PER_BYTE * size);
      return new MeshFile(path, GmshReader.read(Files.readAllBytes(path)));
    } catch (IOException e) {
      throw fault(path, "it cannot be read (" + e.getMessage() + "); check its permissions");
    } catch (MalformedMeshException e) {
      throw fault(path, e.getMessage());
    }
  }

  /** Returns 2 or 3. */
  public int dimension() {
    return mesh.dimension();
  }

  Mesh mesh() {
    return mesh;
  }

  /** Returns the facets of each name. */
  Map<String, BitSet> groups() {
    return groups;
  }

  /** Tells whether the file declares this name for a boundary, but gives it no facet of a cell. */
  boolean isEmptyGroup(String name) {
    return emptyGroups.contains(name);
  }

  /** Returns the order of the file's own elements. */
  int degree() {
    return quadratic ? 2 : 1;
  }

  /** Refuses cells on which elements of this degree have no proper map. */
  void requireValidCells(int degree) {
    Elements elements = new Elements(mesh, dimension(), degree);
    for (int cell = 0; cell < cellNumbers.length; cell++) {
      if (!elements.isValid(mesh.cells()[cell])) {
        throw fault(
            path,
            "element "
                + cellNumbers[cell]
                + " is flat or folded over; mesh it finer, or with Mesh.HighOrderOptimize = 1");
      }
    }
  }

  private static Facets facets(GmshFile file, int[][] cells, Map<Long, Integer> indices) {
    int dimension = cells[0].length - 2;
    Facets facets = new Facets(cells);
    BitSet outside = facets.groups().put(Condition.EVERYWHERE, new BitSet());
    for (Element element : file.elements(dimension)) {
      for (int group : element.groups()) {
        facets.name(corners(element, indices), file.groupName(dimension, group));
      }
    }
    BitSet namesake = facets.groups().get(Condition.EVERYWHERE);
    if (file.groupNames(dimension).contains(Condition.EVERYWHERE) && !namesake.equals(outside)) {
      throw new MalformedMeshException(
          "its physical group 'all' is not the whole outer boundary, for which that name stands"
              + " in boundary conditions; rename the group");
    }
    facets.groups().put(Condition.EVERYWHERE, outside == null ? new BitSet() : outside);
    return facets;
  }

  private static int[] corners(Element element, Map<Long, Integer> indices) {
    int[] corners = new int[element.dimension() + 1];
    Arrays.setAll(corners, i -> indices.getOrDefault(element.nodes()[i], -1));
    return corners;
  }

  private static double[][] vertices(List<double[]> positions, int dimension, GmshFile file) {
    if (positions.isEmpty()) {
      throw new MalformedMeshException(
          "it holds "
              + file.contents()
              + ", but no triangles or tetrahedra; mesh it with gmsh -2 or -3, and if it has"
              + " physical groups, add one for the surface or volume");
    }
    double[][] vertices = new double[3][positions.size()];
    double[] extents = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      for (int vertex = 0; vertex < positions.size(); vertex++) {
        vertices[axis][vertex] = positions.get(vertex)[axis];
      }
      DoubleSummaryStatistics range = Arrays.stream(vertices[axis]).summaryStatistics();
      extents[axis] = range.getMax() - range.getMin();
    }
    if (dimension == 2 && extents[2] > PLANE * Math.max(extents[0], extents[1])) {
      throw new MalformedMeshException(
          "it holds "
              + file.contents()
              + ", which do not lie in a plane of constant z; move a surface into the xy plane, or"
              + " mesh a solid with gmsh -3 and a physical volume");
    }
    return Arrays.copyOf(vertices, dimension);
  }

  private static double[] midpoint(GmshFile file, Element cell, int edge) {
    int corners = cell.dimension() + 1;
    if (cell.nodes().length > corners) {
      return file.position(cell, corners + GMSH_EDGES[edge]);
    }
    double[] a = file.position(cell, Simplex.end(edge, 0));
    double[] b = file.position(cell, Simplex.end(edge, 1));
    return new double[] {(a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2};
  }

  private static ProblemException fault(Path path, String reason) {
    return new ProblemException(Part.DOMAIN, "the mesh " + path + ": " + reason);
  }
}
