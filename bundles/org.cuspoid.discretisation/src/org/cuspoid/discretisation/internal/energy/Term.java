package org.cuspoid.discretisation.internal.energy;

import java.util.ArrayList;
import java.util.List;
import org.cuspoid.discretisation.internal.energy.Formulas.Mode;
import org.cuspoid.discretisation.internal.problem.Symbols;
import org.cuspoid.formula.Expression;
import org.cuspoid.formula.Input;
import org.cuspoid.formula.Output;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * One integral of an energy. With components zᵢ = Bᵢ u and fluxes gᵢ = ∂L/∂zᵢ, its gradient is Σ
 * Bᵢᵀ w gᵢ and its Hessian Σ Bᵢᵀ w (∂gᵢ/∂zⱼ) Bⱼ. Nodal series are arrays [field][k][column].
 */
public final class Term {
  private final Symbols symbols;
  private final Quadrature rule;
  private final int fields;
  private final Formulas fluxes;
  private final Formulas fluxVariations;
  private final HessianPart constant;
  private final HessianPart varying;

  /** Some of the ∂gᵢ/∂zⱼ with j ≤ i, each with its i and j. */
  private record HessianPart(Formulas formulas, List<int[]> pairs) {}

  /** Creates the term with these fluxes, in the order of {@link Symbols#component}. */
  public Term(Symbols symbols, Quadrature rule, List<Expression> fluxes) {
    this.symbols = symbols;
    this.rule = rule;
    fields = symbols.fields().size();
    this.fluxes = new Formulas(fluxes);
    Expression[][] second = new Expression[fluxes.size()][fluxes.size()];
    for (int i = 0; i < second.length; i++) {
      for (int j = 0; j <= i; j++) {
        second[i][j] = fluxes.get(i).derivative(symbols.component(0, 0) + j);
        second[j][i] = second[i][j];
      }
    }
    fluxVariations = variations(second);
    constant = part(second, true);
    varying = part(second, false);
  }

  void addGradient(Mode mode, Input[] inputs, int order, double[][][] sum) {
    fluxes.evaluate(mode, inputs, order, 0, rule.size(), scattering(mode, sum));
  }

  /** Adds the derivatives in the parameters at fixed nodal values, to one sum for each. */
  void addRates(Input[] inputs, int order, int[] parameters, double[][][][] sums) {
    fluxes
        .derivatives(parameters)
        .evaluate(Mode.VALUE, inputs, order, 0, rule.size(), scattering(Mode.VALUE, sums));
  }

  /** Adds the Hessian times a series of nodal values. */
  void addVariation(Input[] inputs, int order, double[][][] variation, double[][][] sum) {
    sample(inputs, symbols.variation(0, 0), variation);
    fluxVariations.evaluate(Mode.VALUE, inputs, order, 0, rule.size(), scattering(Mode.VALUE, sum));
  }

  /** Returns the inputs for the parameters' series [k][index] and the nodal series. */
  Input[] inputs(double[][] parameters, double[][][] nodal) {
    Input[] inputs = symbols.inputs(parameters);
    symbols.place(inputs, rule.coordinates());
    sample(inputs, symbols.component(0, 0), nodal);
    return inputs;
  }

  /** Returns all parts of the Hessian, without their weights. */
  List<Coupling> shape() {
    List<Coupling> couplings = new ArrayList<>();
    for (HessianPart part : List.of(constant, varying)) {
      for (int[] pair : part.pairs()) {
        couple(pair, null, couplings);
      }
    }
    return couplings;
  }

  /** Returns the parts of the Hessian that never change, or the others. */
  List<Coupling> couplings(Input[] inputs, boolean wantConstant) {
    HessianPart part = wantConstant ? constant : varying;
    double[][] values = part.formulas().values(inputs, rule.size());
    List<Coupling> couplings = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      Vectors.multiply(rule.weights(), values[i], values[i]);
      couple(part.pairs().get(i), values[i], couplings);
    }
    return couplings;
  }

  private void couple(int[] pair, double[] weights, List<Coupling> couplings) {
    int i = pair[0];
    int j = pair[1];
    couplings.add(new Coupling(i % fields, sampling(i), j % fields, sampling(j), weights));
    if (i != j) {
      couplings.add(new Coupling(j % fields, sampling(j), i % fields, sampling(i), weights));
    }
  }

  private void sample(Input[] inputs, int first, double[][][] nodal) {
    for (int i = 0; i < fluxes.size(); i++) {
      inputs[first + i] = sampling(i).sample(nodal[i % fields]);
    }
  }

  private Output scattering(Mode mode, double[][][]... sums) {
    return (expression, k, from, count, block) -> {
      int i = expression % fluxes.size();
      double[] nodal = sums[expression / fluxes.size()][i % fields][k];
      sampling(i).scatter(mode, rule.weights(), from, count, block, nodal);
    };
  }

  private Sampling sampling(int component) {
    return rule.samplings().get(component / fields);
  }

  private Formulas variations(Expression[][] second) {
    List<Expression> variations = new ArrayList<>();
    for (Expression[] row : second) {
      Expression sum = symbols.constant(0);
      for (int j = 0; j < row.length; j++) {
        sum = sum.plus(row[j].times(symbols.variable(symbols.variation(0, 0) + j)));
      }
      variations.add(sum);
    }
    return new Formulas(variations);
  }

  private HessianPart part(Expression[][] second, boolean wantConstant) {
    List<Expression> entries = new ArrayList<>();
    List<int[]> pairs = new ArrayList<>();
    for (int i = 0; i < second.length; i++) {
      for (int j = 0; j <= i; j++) {
        if (!second[i][j].isZero() && isConstant(second[i][j]) == wantConstant) {
          entries.add(second[i][j]);
          pairs.add(new int[] {i, j});
        }
      }
    }
    return new HessianPart(new Formulas(entries), pairs);
  }

  private boolean isConstant(Expression entry) {
    return !Symbols.usesAny(entry, 0, symbols.coordinate(0))
        && !Symbols.usesAny(entry, symbols.component(0, 0), symbols.variation(0, 0));
  }
}
