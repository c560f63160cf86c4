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
import org.cuspoid.discretisation.internal.Tolerances;
import org.cuspoid.discretisation.internal.gmsh.GmshFile;
import org.cuspoid.discretisation.internal.gmsh.GmshFile.Element;
import org.cuspoid.discretisation.internal.gmsh.GmshReader;
import org.cuspoid.discretisation.internal.gmsh.MalformedMeshException;
import org.cuspoid.discretisation.internal.problem.Capacity;
import org.cuspoid.discretisation.internal.problem.Condition;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * The mesh in a Gmsh file, renumbered without gaps, unused nodes or repeated cells.
 *
 * @param groups the facets of each name
 * @param emptyGroups the names that the file declares for a boundary, but gives no facet of a cell
 * @param degree the order of the file's own elements
 */
public record MeshFile(
    Path path,
    Mesh mesh,
    Map<String, BitSet> groups,
    Set<String> emptyGroups,
    long[] cellNumbers,
    int degree) {
  private static final long BYTE_LIMIT = 500_000_000;
  private static final double MEMORY_PER_BYTE = 20;

  /** Where Gmsh puts the midpoint of each edge, after the corners: it swaps the last two. */
  private static final int[] GMSH_EDGES = {0, 1, 2, 3, 5, 4};

  private static MeshFile of(Path path, GmshFile file) {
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
    long[] cellNumbers = cells.stream().mapToLong(Element::number).toArray();
    int degree = cells.get(0).nodes().length > dimension + 1 ? 2 : 1;
    int[][] cellCorners = corners.toArray(new int[0][]);
    Facets facets = facets(file, cellCorners, indices);
    Set<String> emptyGroups = file.groupNames(dimension - 1);
    emptyGroups.removeAll(facets.groups().keySet());
    facets.nameSides(vertices);
    facets.groups().keySet().removeAll(emptyGroups);
    Mesh.Midpoints midpoints = (c, edge) -> midpoint(file, cells.get(c), edge);
    Mesh mesh = Mesh.complete(vertices, cellCorners, facets.corners(), midpoints);
    return new MeshFile(path, mesh, facets.groups(), emptyGroups, cellNumbers, degree);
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
      return of(path, GmshReader.read(Files.readAllBytes(path)));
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

  /** Refuses cells on which elements of this degree have no proper map. */
  void requireValidCells(int elementDegree) {
    Elements elements = new Elements(mesh, dimension(), elementDegree);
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
    double[][] vertices = Vectors.transpose(positions.toArray(new double[0][]));
    double[] extents = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      DoubleSummaryStatistics range = Arrays.stream(vertices[axis]).summaryStatistics();
      extents[axis] = range.getMax() - range.getMin();
    }
    if (dimension == 2 && extents[2] > Tolerances.OFF_PLANE * Math.max(extents[0], extents[1])) {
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
