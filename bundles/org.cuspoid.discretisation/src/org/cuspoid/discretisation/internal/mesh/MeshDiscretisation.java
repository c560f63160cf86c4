package org.cuspoid.discretisation.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Moments;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.discretisation.internal.Tolerances;
import org.cuspoid.discretisation.internal.energy.Extent;
import org.cuspoid.discretisation.internal.energy.Formulas;
import org.cuspoid.discretisation.internal.energy.IntegralEnergy;
import org.cuspoid.discretisation.internal.energy.Integrand;
import org.cuspoid.discretisation.internal.energy.NodeMap;
import org.cuspoid.discretisation.internal.energy.Quadrature;
import org.cuspoid.discretisation.internal.energy.SymmetricEnergy;
import org.cuspoid.discretisation.internal.energy.Term;
import org.cuspoid.discretisation.internal.problem.Condition;
import org.cuspoid.discretisation.internal.problem.Equation;
import org.cuspoid.discretisation.internal.problem.Snapshots;
import org.cuspoid.discretisation.internal.problem.Symbols;
import org.cuspoid.formula.Input;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;

/** Finite elements of degree 1 or 2 on one level of a mesh. */
final class MeshDiscretisation implements Discretisation, Extent {
  private final Symbols symbols;
  private final Hierarchy hierarchy;
  private final Mesh mesh;
  private final int degree;
  private final NodeMap nodes;
  private final Geometry geometry;
  private final Quadrature rule;
  private final Energy energy;

  MeshDiscretisation(
      Equation equation, Hierarchy hierarchy, int level, int degree, Condition[] onFacets) {
    symbols = equation.symbols();
    this.hierarchy = hierarchy;
    mesh = hierarchy.mesh(level);
    this.degree = degree;
    nodes =
        new NodeMap(symbols, fixedBy(onFacets), mesh.coordinates(degree), UnaryOperator.identity());
    geometry = geometry();
    rule = new Elements(mesh, mesh.dimension(), degree).quadrature(mesh.cells(), nodes);
    Integrand integrand = Integrand.of(equation, UnaryOperator.identity());
    List<Term> terms = boundaryTerms(onFacets);
    terms.add(new Term(symbols, rule, integrand.fluxes()));
    terms.add(new Term(symbols, rule, integrand.forces()));
    energy =
        new SymmetricEnergy(
            new IntegralEnergy(nodes, symbols.fields().size(), terms, rule, this),
            () -> Tolerances.MESH_SPLITTING);
  }

  @Override
  public Energy energy() {
    return energy;
  }

  @Override
  public String label() {
    return "degree " + degree + " on " + mesh.cells().length + " cells";
  }

  @Override
  public double spacing() {
    return Math.pow(mesh.cells().length, -1.0 / mesh.dimension());
  }

  @Override
  public double[] state(Map<String, String> formulas, double[] parameters) {
    Input[] inputs = symbols.inputs(parameters);
    symbols.place(inputs, mesh.coordinates());
    Formulas guess = new Formulas(symbols.guess(formulas));
    return Symbols.finiteGuess(nodes.state(guess.values(inputs, nodes.total())));
  }

  @Override
  public double[] state(Snapshot snapshot) {
    Snapshots.require(snapshot.values().length == symbols.fields().size());
    return nodes.state(hierarchy.interpolate(snapshot, nodes.total()));
  }

  @Override
  public Moments moments(double[] state, double[] parameters) {
    return rule.moments(nodes, state, parameters);
  }

  @Override
  public Snapshot snapshot(double[] state, double[] parameters) {
    return new Snapshot(geometry, symbols.fields(), nodes.nodal(state, parameters));
  }

  @Override
  public Snapshot variationSnapshot(double[] variation, double[] parameters) {
    return new Snapshot(geometry, symbols.fields(), nodes.nodal(variation, null));
  }

  @Override
  public double roughness(Snapshot snapshot) {
    return 0;
  }

  @Override
  public List<String> notices() {
    return List.of();
  }

  @Override
  public double stretch(double[] parameters) {
    return 1;
  }

  @Override
  public double maxNorm(double[] state, double[] parameters) {
    return Snapshots.largest(nodes.nodal(state, parameters));
  }

  private Condition[] fixedBy(Condition[] onFacets) {
    Condition[] fixedBy = new Condition[mesh.nodes(degree)];
    for (int facet = 0; facet < onFacets.length; facet++) {
      if (onFacets[facet] != null && onFacets[facet].fixes()) {
        for (int node : mesh.facets()[facet]) {
          if (node < fixedBy.length) {
            fixedBy[node] = onFacets[facet].orLater(fixedBy[node]);
          }
        }
      }
    }
    return fixedBy;
  }

  private List<Term> boundaryTerms(Condition[] onFacets) {
    Map<Condition, List<int[]>> natural = new LinkedHashMap<>();
    for (int facet = 0; facet < onFacets.length; facet++) {
      if (onFacets[facet] != null && onFacets[facet].isNatural()) {
        natural
            .computeIfAbsent(onFacets[facet], key -> new ArrayList<>())
            .add(mesh.facets()[facet]);
      }
    }
    Elements elements = new Elements(mesh, mesh.dimension() - 1, degree);
    List<Term> terms = new ArrayList<>();
    natural.forEach(
        (condition, facets) -> {
          Quadrature facetRule = elements.quadrature(facets.toArray(new int[0][]), nodes);
          terms.add(new Term(symbols, facetRule, condition.outflow(symbols)));
        });
    return terms;
  }

  private Geometry geometry() {
    double[][] points = Vectors.transpose(mesh.coordinates(degree));
    int width = new Simplex(mesh.dimension()).nodes(degree);
    int[][] cells = new int[mesh.cells().length][];
    Arrays.setAll(cells, cell -> Arrays.copyOf(mesh.cells()[cell], width));
    return new Geometry.Simplices(points, cells, degree);
  }
}
