package org.cuspoid.discretisation.internal.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** The contents of a Gmsh file, under its own numbers. */
public final class GmshFile {
  private final Map<Long, double[]> nodes = new HashMap<>();
  private final Map<Integer, List<Element>> simplices = new HashMap<>();
  private final Map<List<Integer>, String> names = new HashMap<>();
  private final Map<ElementType, int[]> counts = new LinkedHashMap<>();

  /**
   * A simplex.
   *
   * @param nodes in Gmsh's order
   * @param groups the numbers of its physical groups
   */
  public record Element(long number, int dimension, long[] nodes, int[] groups) {}

  GmshFile() {}

  /** Returns the simplices of one dimension. */
  public List<Element> elements(int dimension) {
    return simplices.computeIfAbsent(dimension, key -> new ArrayList<>());
  }

  /** Returns the three coordinates of one of an element's nodes. */
  public double[] position(Element element, int local) {
    double[] position = nodes.get(element.nodes()[local]);
    if (position == null) {
      throw new MalformedMeshException(
          "element %s uses node %s, which is not in the file; write it again with Gmsh"
              .formatted(element.number(), element.nodes()[local]));
    }
    return position;
  }

  /** Returns the name of a physical group, or its number if it has none. */
  public String groupName(int dimension, int group) {
    return names.getOrDefault(List.of(dimension, group), Integer.toString(group));
  }

  /** Returns the names that the file declares for groups of one dimension. */
  public Set<String> groupNames(int dimension) {
    Set<String> declared = new HashSet<>();
    for (Map.Entry<List<Integer>, String> name : names.entrySet()) {
      if (name.getKey().getFirst() == dimension) {
        declared.add(name.getValue());
      }
    }
    return declared;
  }

  /** Lists how many elements there are of each type. */
  public String contents() {
    StringJoiner list = new StringJoiner(", ").setEmptyValue("no elements");
    counts.forEach((type, count) -> list.add(type.describe(count[0])));
    return list.toString();
  }

  /** Adds a node, and tells whether it agrees with any earlier one of that number. */
  boolean addNode(long number, double[] position) {
    double[] earlier = nodes.put(number, position);
    return earlier == null || Arrays.equals(earlier, position);
  }

  void addElement(long number, ElementType type, long[] elementNodes, int[] groups) {
    counts.computeIfAbsent(type, key -> new int[1])[0]++;
    if (type.isSupported()) {
      elements(type.dimension()).add(new Element(number, type.dimension(), elementNodes, groups));
    }
  }

  void addName(int dimension, int group, String name) {
    names.put(List.of(dimension, group), name);
  }

  void requireSupported() {
    for (ElementType type : counts.keySet()) {
      if (!type.isSupported()) {
        throw new MalformedMeshException(
            "it holds %s, but %s; mesh it without Recombine, and with -order 1 or 2"
                .formatted(contents(), ElementType.SUPPORTED));
      }
    }
  }
}
