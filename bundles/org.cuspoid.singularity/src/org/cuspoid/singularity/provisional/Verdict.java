package org.cuspoid.singularity.provisional;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;

/**
 * What the detection algorithm found at a position.
 *
 * @param unstableModes leaves out the kernel
 * @param leadingDerivative r⁽ⁿ⁺¹⁾(0) at an A_n point with n ≥ 2
 * @param residual the largest nodal residual of the equation, max |Δu + f| on a grid
 * @param tests in the order in which they were made
 * @param jets α, F″(0), … for a kernel of dimension one, otherwise a basis of the kernel
 */
public record Verdict(
    Singularity type,
    int kernelDimension,
    int unstableModes,
    OptionalDouble leadingDerivative,
    double residual,
    List<TestValue> tests,
    List<double[]> jets) {
  /** Returns the tests that could have gone the other way. */
  public List<TestValue> closeTests() {
    return tests.stream().filter(TestValue::isClose).toList();
  }

  /** Returns the verdict for the path w(c s), or for each vector of a wider kernel times its c. */
  public Verdict rescaled(ToDoubleFunction<double[]> c) {
    if (kernelDimension != 1) {
      return withJets(
          jets.stream().map(v -> Vectors.times(c.applyAsDouble(v), v)).toList(), leadingDerivative);
    }
    double factor = c.applyAsDouble(jets.getFirst());
    return withJets(
        IntStream.range(0, jets.size())
            .mapToObj(k -> Vectors.times(Math.pow(factor, k + 1), jets.get(k)))
            .toList(),
        leadingDerivative.stream().map(r -> r * Math.pow(factor, type.order() + 1)).findFirst());
  }

  /** Returns this verdict with its jets in another form. */
  public Verdict withJets(List<double[]> others, OptionalDouble leading) {
    return new Verdict(type, kernelDimension, unstableModes, leading, residual, tests, others);
  }

  /** Returns a basis of the kernel. */
  public double[][] kernel() {
    return jets.subList(0, kernelDimension).toArray(double[][]::new);
  }
}
