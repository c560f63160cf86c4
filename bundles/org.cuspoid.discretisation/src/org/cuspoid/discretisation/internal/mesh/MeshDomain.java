package org.cuspoid.discretisation.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cuspoid.discretisation.Boundary;
import org.cuspoid.discretisation.Boundary.Kind;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.discretisation.ProblemException.Part;
import org.cuspoid.discretisation.internal.problem.Capacity;
import org.cuspoid.discretisation.internal.problem.Condition;
import org.cuspoid.discretisation.internal.problem.Equation;
import org.cuspoid.discretisation.internal.problem.Resolutions;

/** An equation on a mesh, whose levels are uniform subdivisions. */
public final class MeshDomain implements Resolutions {
  private static final long CELL_LIMIT = 10_000_000;

  // Fitted to the least heap in which a curve through a fold is followed, in 2D and 3D.
  private static final double BYTES_PER_FIELD_ENTRY = 45;
  private static final double BYTES_PER_COUPLED_ENTRY = 65;
  private static final double BYTES_PER_NODAL_VALUE = 1600;

  /** In a solid, the factors of n unknowns have about n^(4/3) entries, and outgrow the rest. */
  private static final double BYTES_PER_FILL = 300;

  private final Equation equation;
  private final int degree;
  private final List<String> names;
  private final Hierarchy hierarchy;
  private final SimplexCounts all;
  private final SimplexCounts fixed;

  /** The condition on each facet of the mesh as read; null for none, inside the domain. */
  private final Condition[] conditions;

  /** Creates the domain, with elements of degree 1 or 2; 0 takes the degree of the file. */
  public MeshDomain(Equation equation, MeshFile file, int degree, List<Boundary> boundaries) {
    if (degree < 0 || degree > 2) {
      throw new ProblemException(
          Part.DOMAIN, "elements of degree " + degree + " are not offered; use 1 or 2");
    }
    this.equation = equation;
    this.degree = degree == 0 ? file.degree() : degree;
    file.requireValidCells(this.degree);
    names = List.copyOf(file.groups().keySet());
    hierarchy = new Hierarchy(file.mesh());
    conditions = new Condition[file.mesh().facets().length];
    BitSet outside = file.groups().getOrDefault(Condition.EVERYWHERE, new BitSet());
    assign(outside, Condition.standard(equation.symbols()));
    for (int rank = 0; rank < boundaries.size(); rank++) {
      requireKnown(boundaries.get(rank).where(), rank, file);
      Condition condition = Condition.read(boundaries.get(rank), rank, names, equation.symbols());
      if (condition.kind() == Kind.PERIODIC) {
        throw Condition.fault(rank, "a mesh cannot be periodic; use a box");
      }
      assign(file.groups().get(boundaries.get(rank).where()), condition);
    }
    List<int[]> fixedFacets = new ArrayList<>();
    for (int facet = 0; facet < conditions.length; facet++) {
      if (conditions[facet] != null && conditions[facet].fixes()) {
        fixedFacets.add(file.mesh().facets()[facet]);
      }
    }
    all = SimplexCounts.of(file.mesh(), outside.cardinality());
    fixed = SimplexCounts.ofFacets(file.mesh(), fixedFacets);
    Capacity.requireCount("the mesh", all.cells(), "cells", CELL_LIMIT);
  }

  @Override
  public int levels() {
    int levels = 1;
    while (all.after(levels).cells() <= CELL_LIMIT) {
      levels++;
    }
    return levels;
  }

  @Override
  public long unknownsAt(int level) {
    if (level >= levels()) {
      return Long.MAX_VALUE;
    }
    return fields() * (long) (all.after(level).nodes(degree) - fixed.after(level).nodes(degree));
  }

  @Override
  public Discretisation level(int level) {
    if (unknownsAt(level) == 0) {
      throw new ProblemException(
          Part.RESOLUTION, "the boundary fixes every node of the mesh; use a finer one");
    }
    int dimension = equation.symbols().dimension();
    double entries = new Elements(hierarchy.mesh(0), dimension, degree).entries();
    double perEntry = fields() * (BYTES_PER_FIELD_ENTRY + BYTES_PER_COUPLED_ENTRY * fields());
    double fill = dimension == 3 ? Math.pow(unknownsAt(level), 4.0 / 3) : 0;
    SimplexCounts counts = all.after(level);
    Capacity.requireMemory(
        level == 0 ? "the mesh" : "the mesh after " + level + " subdivisions",
        counts.cells() * entries * perEntry
            + counts.nodes(degree) * fields() * BYTES_PER_NODAL_VALUE
            + fill * BYTES_PER_FILL);
    Condition[] onFacets = new Condition[hierarchy.mesh(level).facets().length];
    Arrays.setAll(onFacets, facet -> conditions[facet >> (level * (dimension - 1))]);
    return new MeshDiscretisation(equation, hierarchy, level, degree, onFacets);
  }

  @Override
  public List<String> boundaryNames() {
    return names;
  }

  /** Names the causes of a missing boundary that lie in the file. */
  private void requireKnown(String where, int rank, MeshFile file) {
    if (file.emptyGroups().contains(where)) {
      throw Condition.fault(
          rank,
          "the mesh names a group '"
              + where
              + "', but it has no elements on a cell; write the mesh without -save_all, or with"
              + " -format msh41, and embed an inner curve or surface in the domain");
    }
    if (!names.contains(where) && !String.join("", names).matches("\\p{ASCII}*")) {
      throw Condition.fault(
          rank,
          Condition.unknownPlace(where, names)
              + ". Names are read as UTF-8, or else as Windows-1252; if these look garbled, save"
              + " the .geo file as UTF-8 and mesh it again");
    }
  }

  private int fields() {
    return equation.symbols().fields().size();
  }

  private void assign(BitSet facets, Condition condition) {
    facets.stream().forEach(facet -> conditions[facet] = condition);
  }
}
