package org.cuspoid.discretisation.internal.gmsh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the MSH formats 2.2 and 4.1, as text or binary. */
public final class GmshReader {
  private static final int[] NO_GROUPS = {};
  private static final int DIMENSIONS = 4;

  private final Cursor in;
  private final GmshFile file = new GmshFile();

  /** The physical groups of each entity of format 4.1, by its dimension and number. */
  private final Map<List<Integer>, int[]> entities = new HashMap<>();

  /** The partitions that own anything in this file. */
  private final Set<Integer> partitions = new HashSet<>();

  private boolean legacy;
  private boolean severalPartitions;
  private boolean solid;

  private GmshReader(byte[] bytes) {
    in = new Cursor(bytes);
  }

  /**
   * Reads a whole file.
   *
   * @throws MalformedMeshException if it is damaged, or holds other elements than simplices
   */
  public static GmshFile read(byte[] bytes) {
    Encoding.requirePlain(bytes);
    GmshReader reader = new GmshReader(bytes);
    reader.format();
    for (String word = reader.in.word(); !word.isEmpty(); word = reader.in.word()) {
      reader.section(word);
    }
    reader.file.requireSupported();
    reader.requireWhole();
    return reader.file;
  }

  private void requireWhole() {
    // Format 2.2 does not count its partitions, but Gmsh names them only if there are several.
    if (partitions.size() == 1 && (legacy || severalPartitions)) {
      throw new MalformedMeshException(
          "it holds only partition "
              + partitions.iterator().next()
              + " of a larger mesh; write the whole mesh to one file, without -part_split");
    }
    if (solid && file.elements(3).isEmpty()) {
      throw new MalformedMeshException(
          "its model has a volume, but it holds "
              + file.contents()
              + " and no tetrahedra; mesh it with gmsh -3, and if it has physical groups, add a"
              + " physical volume. For a plane problem, delete the volume from the model");
    }
  }

  private void format() {
    String first = in.word();
    while ("$Comments".equals(first)) {
      section(first);
      first = in.word();
    }
    if (!"$MeshFormat".equals(first)) {
      throw new MalformedMeshException(
          "it does not start with $MeshFormat, so it is no Gmsh mesh; write one with gmsh -2 or -3");
    }
    String version = in.word();
    legacy = version.matches("2(\\.[012])?");
    if (!legacy && !"4.1".equals(version)) {
      throw in.unexpected("the format 2.2 or 4.1 (gmsh -format msh41)", version);
    }
    boolean binary = in.textNumber() != 0;
    long width = in.textNumber();
    if (binary) {
      if (width != Long.BYTES && (legacy || width != Integer.BYTES)) {
        throw in.damaged("numbers of " + width + " bytes are not supported");
      }
      in.startBinary((int) width);
    }
    in.expect("$EndMeshFormat");
  }

  private void section(String name) {
    if (!name.startsWith("$")) {
      throw in.unexpected("a section such as $Nodes", name);
    }
    in.restOfLine();
    String end = "$End" + name.substring(1);
    switch (name) {
      case "$PhysicalNames" -> physicalNames();
      case "$Entities" -> entities(false);
      case "$PartitionedEntities" -> partitionedEntities();
      case "$ParametricNodes" -> legacyNodes(true);
      case "$Nodes" -> nodes();
      case "$Elements" -> elements();
      default -> in.skipTo(end);
    }
    in.expect(end);
  }

  private void physicalNames() {
    for (int left = in.count(in.textNumber()); left > 0; left--) {
      int dimension = (int) in.textNumber();
      int group = (int) in.textNumber();
      String name = in.restOfLine().replaceAll("^\"|\"$", "").strip();
      if (!name.isEmpty()) {
        file.addName(dimension, Math.abs(group), name);
      }
    }
  }

  private void partitionedEntities() {
    severalPartitions = in.size() > 1;
    integers(2L * in.count(in.size()));
    entities(true);
  }

  private void entities(boolean partitioned) {
    int[] counts = new int[DIMENSIONS];
    Arrays.setAll(counts, dimension -> in.count(in.size()));
    solid |= counts[3] > 0;
    for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
      for (int i = 0; i < counts[dimension]; i++) {
        entity(dimension, partitioned);
      }
    }
  }

  private void entity(int dimension, boolean partitioned) {
    int number = in.integer();
    // A cut between partitions carries the groups of the region that it cuts.
    boolean cut = false;
    if (partitioned) {
      cut = integers(2)[0] != dimension;
      int[] owners = integers(in.size());
      if (owners.length == 1) {
        partitions.add(owners[0]);
      }
    }
    skipReals(dimension == 0 ? 3 : 6);
    int[] groups = integers(in.size());
    Arrays.setAll(groups, i -> Math.abs(groups[i]));
    if (dimension > 0) {
      integers(in.size());
    }
    entities.put(List.of(dimension, number), cut ? NO_GROUPS : groups);
  }

  private void nodes() {
    if (legacy) {
      legacyNodes(false);
      return;
    }
    for (int blocks = blockCount(); blocks > 0; blocks--) {
      int[] header = integers(3);
      for (long number : sizes(in.count(in.size()))) {
        node(number);
        skipReals(header[2] == 0 ? 0 : header[0]);
      }
    }
  }

  private void legacyNodes(boolean parametric) {
    for (int left = legacyCount(); left > 0; left--) {
      node(in.integer());
      int dimension = parametric ? integers(2)[0] : 0;
      skipReals(dimension == 3 ? 0 : dimension);
    }
  }

  private void node(long number) {
    double[] position = {in.real(), in.real(), in.real()};
    if (!Double.isFinite(position[0] + position[1] + position[2])) {
      throw in.damaged("node " + number + " is not at a finite place");
    }
    if (!file.addNode(number, position)) {
      throw in.damaged("two nodes have the number " + number);
    }
  }

  private void elements() {
    if (legacy) {
      legacyElements();
      return;
    }
    for (int blocks = blockCount(); blocks > 0; blocks--) {
      int[] groups = entities.getOrDefault(List.of(in.integer(), in.integer()), NO_GROUPS);
      ElementType type = type();
      for (int left = in.count(in.size()); left > 0; left--) {
        file.addElement(in.size(), type, sizes(type.nodes()), groups);
      }
    }
  }

  private void legacyElements() {
    int left = legacyCount();
    while (left > 0) {
      if (in.isBinary()) {
        ElementType type = type();
        int count = in.count(in.integer());
        int tags = in.integer();
        for (int i = 0; i < count; i++) {
          legacyElement(in.integer(), type, tags);
        }
        left -= count;
      } else {
        legacyElement(in.integer(), type(), in.integer());
        left--;
      }
    }
  }

  private void legacyElement(int number, ElementType type, int tagCount) {
    int[] tags = integers(tagCount);
    long[] nodes = new long[type.nodes()];
    Arrays.setAll(nodes, i -> in.integer());
    // After the group and the entity come a count of partitions, and the owner first.
    if (tags.length > 3 && tags[2] > 0 && tags[3] > 0) {
      partitions.add(tags[3]);
    }
    boolean grouped = tags.length > 0 && tags[0] != 0;
    file.addElement(number, type, nodes, grouped ? new int[] {Math.abs(tags[0])} : NO_GROUPS);
  }

  private ElementType type() {
    int number = in.integer();
    ElementType type = ElementType.of(number);
    if (type == null) {
      throw in.damaged(
          "after %s comes the element type %s, but %s"
              .formatted(file.contents(), number, ElementType.SUPPORTED));
    }
    return type;
  }

  private int legacyCount() {
    int count = in.count(in.textNumber());
    in.restOfLine();
    return count;
  }

  /** Reads the head of a section of format 4.1: its blocks, items, and least and last number. */
  private int blockCount() {
    long[] head = sizes(4);
    in.count(head[1]);
    return in.count(head[0]);
  }

  private int[] integers(long count) {
    int[] values = new int[in.count(count)];
    Arrays.setAll(values, i -> in.integer());
    return values;
  }

  private long[] sizes(int count) {
    long[] values = new long[count];
    Arrays.setAll(values, i -> in.size());
    return values;
  }

  private void skipReals(int count) {
    for (int i = 0; i < count; i++) {
      in.real();
    }
  }
}
