package org.cuspoid.singularity.provisional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.Path;
import org.cuspoid.singularity.internal.Tolerances;
import org.cuspoid.singularity.provisional.Reduction.Response;

/**
 * The path w(s) = s α + F(s) on which the gradient stays along the modes, G(u + w(s)) − G(u) = B
 * g(s), and with it the reduced energy, r′(s) = g(s). Taylor coefficients are computed on demand.
 *
 * <p>Coefficient j of the gradient is H wⱼ + Nⱼ, where Nⱼ holds the Bell sum of w₁ … wⱼ₋₁, so each
 * order costs one bordered solve. Because r is stationary in F, its derivatives in the position
 * need no further solves.
 */
public final class Jets {
  private final Reduction reduction;
  private final double[] direction;
  private final List<Response> terms = new ArrayList<>();
  private final List<double[]> bellSums = new ArrayList<>();

  Jets(Reduction reduction, double[] direction, Response first) {
    this.reduction = reduction;
    this.direction = direction;
    terms.add(first);
  }

  /** Returns the k-th derivative of the path at 0: α for k = 1, then v = F″(0), F‴(0), …. */
  public double[] jet(int k) {
    return Vectors.times(CombinatoricsUtils.factorialDouble(k), term(k).variation());
  }

  /** Returns r⁽ᵏ⁾(0) for k ≥ 2. */
  public double derivative(int k) {
    return CombinatoricsUtils.factorialDouble(k - 1) * coefficient(k - 1);
  }

  /** Returns gⱼ = r⁽ʲ⁺¹⁾(0) / j! for j ≥ 1. */
  public double coefficient(int j) {
    return j == 1
        ? Vectors.dot(direction, term(1).reduced())
        : Vectors.dot(term(1).variation(), bellSum(j));
  }

  /** Returns g₁ … g_last with their gradients, those in the parameters for the given ones. */
  public List<Linearised> linearised(int last, int[] parameters) {
    double[][][] series =
        reduction.energy().parameterSeries(polynomial(last).path(), last, parameters);
    List<Linearised> all = new ArrayList<>();
    for (int j = 1; j <= last; j++) {
      int power = j;
      double[] byParameter =
          Arrays.stream(series).mapToDouble(each -> polynomial(power).work(each, power)).toArray();
      all.add(new Linearised(coefficient(j), Vectors.times(j + 1, bellSum(j + 1)), byParameter));
    }
    return all;
  }

  /**
   * Bounds the error of gⱼ. An error e(s) in the gradient changes g(s) by w′(s)ᵀ e(s), and e is
   * what the solves left unbalanced plus the rounding of the formulas.
   */
  public double noise(int j, Uncertainty uncertainty) {
    Energy energy = reduction.energy();
    double[][] gradient = energy.gradientSeries(polynomial(j).path(), j);
    double[][] magnitude = energy.magnitudeSeries(polynomial(j).path(), j);
    double noise = 0;
    for (int i = 0; i <= j; i++) {
      double[] reduced = (i == 0 ? reduction.respond(gradient[0]) : term(i)).reduced();
      double[] weight = term(j - i + 1).variation();
      double unbalanced = Vectors.absoluteDot(weight, reduction.imbalance(gradient[i], reduced));
      double rounding = uncertainty.rounding() * Vectors.absoluteDot(weight, magnitude[i]);
      noise += (j - i + 1) * (Tolerances.SAFETY_FACTOR * unbalanced + rounding);
    }
    int[] moved = uncertainty.movedParameters();
    double[] byParameter = linearised(j, moved).getLast().byParameter();
    return noise + uncertainty.effect((j + 1) * Vectors.norm(term(j + 1).reduced()), byParameter);
  }

  private Response term(int j) {
    while (terms.size() < j) {
      terms.add(reduction.respond(bellSum(terms.size() + 1)));
    }
    return terms.get(j - 1);
  }

  private double[] bellSum(int j) {
    while (bellSums.size() < j - 1) {
      int next = bellSums.size() + 2;
      Path known = polynomial(next - 1).path();
      bellSums.add(reduction.energy().gradientSeries(known, next)[next]);
    }
    return bellSums.get(j - 2);
  }

  private Jet polynomial(int degree) {
    double[][] state = new double[degree + 1][];
    state[0] = reduction.position().state();
    for (int j = 1; j <= degree; j++) {
      state[j] = term(j).variation();
    }
    return new Jet(state, reduction.position().parameters());
  }
}
