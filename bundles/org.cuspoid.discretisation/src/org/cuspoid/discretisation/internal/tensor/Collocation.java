package org.cuspoid.discretisation.internal.tensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuspoid.discretisation.internal.energy.IntegralEnergy;
import org.cuspoid.discretisation.internal.energy.Integrand;
import org.cuspoid.discretisation.internal.energy.NodeMap;
import org.cuspoid.discretisation.internal.energy.Quadrature;
import org.cuspoid.discretisation.internal.energy.Sampling;
import org.cuspoid.discretisation.internal.energy.Term;
import org.cuspoid.discretisation.internal.problem.Condition;
import org.cuspoid.discretisation.internal.problem.Equation;
import org.cuspoid.discretisation.internal.problem.Symbols;
import org.cuspoid.formula.Expression;
import org.cuspoid.singularity.Energy;

/**
 * Integrates any Lagrangian at the nodes of each element. A derivative there needs only one line of
 * nodes. At degree 1 every edge of a cell counts, so there are no hourglass modes.
 */
final class Collocation {
  private static final double BYTES_PER_POINT = 120;
  private static final double BYTES_PER_SAMPLE = 16;
  private static final double BYTES_PER_ENTRY = 60;

  /** Elimination fills most of the triangle of an element's inner nodes. */
  private static final double BYTES_PER_FILLED_ENTRY = 3;

  private final TensorSpace space;
  private final List<Axis> axes;

  /** The nodes without those that a periodic axis repeats. */
  private final Lattice distinct;

  private final NodeMap nodes;

  Collocation(TensorSpace space) {
    this.space = space;
    axes = space.axes();
    distinct = new Lattice(new double[axes.size()][]);
    for (int a = 0; a < axes.size(); a++) {
      double[] all = axes.get(a).nodes();
      distinct.axes()[a] = Arrays.copyOf(all, all.length - (axes.get(a).ends().periodic() ? 1 : 0));
    }
    nodes = new NodeMap(space.symbols(), fixedBy(), distinct.coordinates(), space.box()::pullBack);
  }

  /** Returns the least memory that a computation on such elements needs. */
  static double bytes(int[] elements, int degree, Equation equation) {
    int fields = equation.symbols().fields().size();
    double interior = fields * Math.pow(degree - 1, elements.length);
    double factor = BYTES_PER_FILLED_ENTRY * interior * interior;
    double points = 1;
    double count = 1;
    for (int along : elements) {
      factor *= along;
      points *= along * (degree + 1.0);
      count *= (double) along * degree + 1;
    }
    double line = elements.length * (degree + 2.0);
    double planes = elements.length * (elements.length - 1) / 2;
    double row = line + (equation.mixesDirections() ? planes * degree * degree : 0);
    return factor
        + points * (BYTES_PER_POINT * fields + BYTES_PER_SAMPLE * line)
        + count * BYTES_PER_ENTRY * fields * fields * row;
  }

  Energy energy(Equation equation) {
    Symbols symbols = space.symbols();
    Integrand integrand = Integrand.of(equation, space.box()::density);
    int[] free = new int[nodes.free()];
    Arrays.setAll(free, column -> column);
    Quadrature pointwise = atNodes(space.freeNodes(), space.freeWeights(), free);
    List<Term> terms = new ArrayList<>();
    terms.add(new Term(symbols, withGradients(), integrand.fluxes()));
    terms.add(new Term(symbols, pointwise, integrand.forces()));
    for (int a = 0; a < axes.size(); a++) {
      for (int side = 0; side < 2; side++) {
        if (axes.get(a).ends().at(side).isNatural()) {
          terms.add(boundaryTerm(a, side));
        }
      }
    }
    return new IntegralEnergy(nodes, symbols.fields().size(), terms, pointwise, space);
  }

  private Term boundaryTerm(int normal, int side) {
    Axis axis = axes.get(normal);
    Quadrature rule =
        atNodes(
            space.freeNodes().face(normal, side),
            space.freeWeights().face(normal, axis.endArea()),
            space.freeNodes().facePoints(normal, axis.free(axis.endNode(side))));
    List<Expression> outflow = axis.ends().at(side).outflow(space.symbols());
    outflow.replaceAll(flux -> space.box().faceDensity(flux, normal));
    return new Term(space.symbols(), rule, outflow);
  }

  private static Quadrature atNodes(Lattice points, Lattice weights, int[] columns) {
    return new Quadrature(weights.products(), points.coordinates(), List.of(selection(columns)));
  }

  private static Sampling selection(int[] columns) {
    double[] ones = new double[columns.length];
    Arrays.fill(ones, 1);
    return new Sampling(1, columns, ones);
  }

  /** Returns the rule whose points are the nodes of each element, shared ones once for each. */
  private Quadrature withGradients() {
    int width = space.degree() + 1;
    Lattice points = new Lattice(new double[axes.size()][]);
    Lattice weights = new Lattice(new double[axes.size()][]);
    for (int a = 0; a < axes.size(); a++) {
      Axis axis = axes.get(a);
      points.axes()[a] = new double[axis.elementCount() * width];
      weights.axes()[a] = new double[axis.elementCount() * width];
      Arrays.setAll(points.axes()[a], i -> axis.nodes()[i - i / width]);
      Arrays.setAll(weights.axes()[a], i -> axis.element(i / width).weights()[i % width]);
    }
    int[] at = new int[points.size()];
    for (int point = 0; point < at.length; point++) {
      for (int a = 0; a < axes.size(); a++) {
        int i = points.index(point, a);
        at[point] += axes.get(a).representative(i - i / width) * distinct.stride(a);
      }
    }
    List<Sampling> samplings = new ArrayList<>();
    samplings.add(selection(Arrays.stream(at).map(nodes::column).toArray()));
    for (int a = 0; a < axes.size(); a++) {
      samplings.add(derivative(a, points, at));
    }
    return new Quadrature(weights.products(), points.coordinates(), samplings);
  }

  private Sampling derivative(int a, Lattice points, int[] at) {
    Axis axis = axes.get(a);
    int width = axis.degree() + 1;
    int stride = distinct.stride(a);
    int[] columns = new int[Math.multiplyExact(at.length, width)];
    double[] values = new double[columns.length];
    for (int point = 0; point < at.length; point++) {
      int i = points.index(point, a);
      int element = i / width;
      int line = at[point] - distinct.index(at[point], a) * stride;
      for (int j = 0; j < width; j++) {
        int node = axis.representative(element * axis.degree() + j);
        columns[point * width + j] = nodes.column(line + node * stride);
        values[point * width + j] = axis.element(element).derivatives()[i % width][j];
      }
    }
    return new Sampling(width, columns, values);
  }

  private Condition[] fixedBy() {
    Condition[] fixedBy = new Condition[distinct.size()];
    for (int a = 0; a < axes.size(); a++) {
      for (int side = 0; side < 2; side++) {
        Condition condition = axes.get(a).ends().at(side);
        if (condition.fixes()) {
          for (int node : distinct.facePoints(a, axes.get(a).endNode(side))) {
            fixedBy[node] = condition.orLater(fixedBy[node]);
          }
        }
      }
    }
    return fixedBy;
  }
}
