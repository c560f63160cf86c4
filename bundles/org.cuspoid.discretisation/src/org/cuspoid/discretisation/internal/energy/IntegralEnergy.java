package org.cuspoid.discretisation.internal.energy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cuspoid.discretisation.internal.energy.Formulas.Mode;
import org.cuspoid.formula.Input;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.Hessians;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.Path;

/** An energy that is a sum of integrals, each taken by its own quadrature. */
public final class IntegralEnergy implements Energy {
  private final NodeMap nodes;
  private final int fields;
  private final List<Term> terms;
  private final Quadrature massRule;
  private final Extent extent;
  private double[] fieldWeights;
  private Assembler assembler;
  private double[] constantHessian;
  private double[] referenceMass;

  /** Creates the energy, with the rule that integrates u² over the reference domain. */
  public IntegralEnergy(
      NodeMap nodes, int fields, List<Term> terms, Quadrature massRule, Extent extent) {
    this.nodes = nodes;
    this.fields = fields;
    this.terms = List.copyOf(terms);
    this.massRule = massRule;
    this.extent = extent;
    fieldWeights = new double[fields];
    Arrays.fill(fieldWeights, 1);
  }

  @Override
  public int[] fieldStarts() {
    return IntStream.rangeClosed(0, fields).map(field -> field * nodes.free()).toArray();
  }

  @Override
  public Energy weighted(double[] weights) {
    if (fields == 1) {
      return this;
    }
    IntegralEnergy weighted = new IntegralEnergy(nodes, fields, terms, massRule, extent);
    weighted.fieldWeights = weights.clone();
    weighted.assembler = assembler();
    weighted.constantHessian = constantHessian;
    return weighted;
  }

  @Override
  public int size() {
    return fields * nodes.free();
  }

  @Override
  public double[][] gradientSeries(Path path, int order) {
    return series(Mode.VALUE, path, order);
  }

  @Override
  public double[][] magnitudeSeries(Path path, int order) {
    return series(Mode.MAGNITUDE, path, order);
  }

  @Override
  public double[][][] parameterSeries(Path path, int order, int[] parameters) {
    double[][][] nodal = nodes.extend(path, order);
    double[][][][] sums = new double[parameters.length][fields][order + 1][nodes.total()];
    for (Term term : terms) {
      Input[] inputs = term.inputs(path.parameters(), nodal);
      term.addRates(inputs, order, parameters, sums);
      for (int i = 0; i < parameters.length; i++) {
        if (nodes.dependsOn(parameters[i])) {
          term.addVariation(inputs, order, nodes.rate(path, order, parameters[i]), sums[i]);
        }
      }
    }
    double[][][] series = new double[parameters.length][][];
    for (int i = 0; i < series.length; i++) {
      series[i] = result(sums[i], path);
    }
    return series;
  }

  @Override
  public Hessian hessian(double[] state, double[] parameters) {
    Path point = Path.at(parameters, state);
    if (constantHessian == null) {
      constantHessian = assemble(couplings(point, true));
    }
    prepareMass();
    double[] values = assembler.add(couplings(point, false), constantHessian.clone());
    double[] mass = stretched(referenceMass, parameters);
    if (Double.isNaN(extent.stretch(parameters))) {
      Arrays.fill(values, Double.NaN);
    }
    return isLumped()
        ? Hessians.sparseLumped(assembler.pattern(), values, mass)
        : Hessians.sparse(assembler.pattern(), values, mass);
  }

  @Override
  public double[] mass(double[] x, double[] parameters) {
    prepareMass();
    double[] product = new double[size()];
    if (isLumped()) {
      Vectors.multiply(referenceMass, x, product);
    } else {
      assembler().pattern().multiply(referenceMass, x, product);
    }
    return stretched(product, parameters);
  }

  @Override
  public double maxNorm(double[] state, double[] parameters) {
    return extent.maxNorm(state, parameters);
  }

  private double[][] series(Mode mode, Path path, int order) {
    double[][][] nodal = nodes.extend(path, order);
    double[][][] sum = new double[fields][order + 1][nodes.total()];
    for (Term term : terms) {
      term.addGradient(mode, term.inputs(path.parameters(), nodal), order, sum);
    }
    return result(sum, path);
  }

  private double[][] result(double[][][] sum, Path path) {
    double[][] series = nodes.trimmed(sum);
    if (Double.isNaN(extent.stretch(path.parameters()[0]))) {
      for (double[] coefficient : series) {
        Arrays.fill(coefficient, Double.NaN);
      }
    }
    return series;
  }

  private List<Coupling> couplings(Path point, boolean constant) {
    double[][][] nodal = nodes.extend(point, 0);
    List<Coupling> couplings = new ArrayList<>();
    for (Term term : terms) {
      couplings.addAll(term.couplings(term.inputs(point.parameters(), nodal), constant));
    }
    return couplings;
  }

  private Assembler assembler() {
    if (assembler == null) {
      List<Coupling> shape = massCouplings();
      for (Term term : terms) {
        shape.addAll(term.shape());
      }
      assembler = new Assembler(nodes, fields, shape);
    }
    return assembler;
  }

  private double[] assemble(List<Coupling> couplings) {
    return assembler().add(couplings, new double[assembler().pattern().slotCount()]);
  }

  private List<Coupling> massCouplings() {
    Sampling values = massRule.samplings().get(0);
    List<Coupling> couplings = new ArrayList<>();
    for (int field = 0; field < fields; field++) {
      double[] weights = Vectors.times(fieldWeights[field], massRule.weights());
      couplings.add(new Coupling(field, values, field, values, weights));
    }
    return couplings;
  }

  private void prepareMass() {
    if (referenceMass != null) {
      return;
    }
    if (!isLumped()) {
      referenceMass = assemble(massCouplings());
      return;
    }
    referenceMass = new double[size()];
    int[] columns = massRule.samplings().get(0).columns();
    for (int field = 0; field < fields; field++) {
      for (int point = 0; point < columns.length; point++) {
        referenceMass[field * nodes.free() + columns[point]] +=
            fieldWeights[field] * massRule.weights()[point];
      }
    }
  }

  /** Tells whether the points of the mass rule are the free nodes themselves. */
  private boolean isLumped() {
    return massRule.samplings().get(0).width() == 1;
  }

  private double[] stretched(double[] values, double[] parameters) {
    double stretch = extent.stretch(parameters);
    return stretch == 1 ? values : Vectors.times(stretch, values);
  }
}
